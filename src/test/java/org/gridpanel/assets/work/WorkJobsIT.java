package org.gridpanel.assets.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.RegisterServiceTest;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.archive.RecordImports;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.UnconfirmedEdit;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Jobs from their approval to their erasure, through the services. */
@Tag("any-database")
class WorkJobsIT extends RegisterServiceTest {
  private static final LocalDate DAY = LocalDate.of(2020, 3, 4);

  @Inject private WorkJobs jobs;
  @Inject private JobFinder finder;
  @Inject private JobYields yields;
  @Inject private StudyLinks links;
  @Inject private Archive archive;
  @Inject private RecordImports imports;
  @Inject private Erasures erasures;
  @Inject private Overtakings overtakings;

  private String subject(int index) {
    return models.get(lead, study).model().questions().stream()
        .map(Question::subjectId)
        .distinct()
        .toList()
        .get(index);
  }

  /** The first subjects get one action each, owned by ann and bob. */
  private void approve(int result, String... actions) {
    List<Decision.Item> items =
        IntStream.range(0, actions.length)
            .mapToObj(
                i ->
                    new Decision.Item(
                        subject(i),
                        actions[i],
                        i == 0 ? "Ann" : "bob",
                        DAY.plusDays(i),
                        "Agreed.",
                        100.0))
            .toList();
    decisions.change(lead, study, result, plan -> new Decision(null, null, items, "GBP"));
    approvals.submit(lead, study, result, "", null);
    approvals.approve(lead, study, result, "Agreed.");
  }

  private void approveTwo() {
    createStudy();
    int round = open();
    answer(ann, round, "9", "5");
    approve(close(round), "Inspect", "Paint");
  }

  private List<JobSummary> all() {
    return finder.find(lead, JobFilter.ALL.ofStudy(study));
  }

  private JobChange change(int index, UnaryOperator<JobStatus> change) {
    return new JobChange(all().get(index).id(), null, change);
  }

  private void requireSound() {
    assertThat(archive.verify(lead, study)).matches(Verification::sound);
  }

  @Test
  void anOwnerSeesAndProgressesOnlyTheirOwnAndABatchIsWholeOrAbsent() {
    approveTwo();
    JobSummary first = all().get(0);

    assertThat(finder.find(ann, JobFilter.ALL)).map(JobSummary::id).containsExactly(first.id());
    assertThat(finder.find(cem, JobFilter.ALL.ofStudy(study))).isEmpty();
    assertThat(
            finder.find(
                lead, JobFilter.ALL.ownedBy("BOB").in(JobState.OPEN).due(DAY, DAY.plusDays(1))))
        .map(JobSummary::subject)
        .containsExactly("B");
    refused(
        Refusal.Kind.NOT_FOUND,
        "no such job",
        () -> jobs.change(ann, change(1, job -> job.issue("1"))));
    refused(
        Refusal.Kind.FORBIDDEN,
        "Only a coordinator",
        () -> jobs.change(ann, change(0, job -> job.cancel("No."))));
    refused(
        Refusal.Kind.INVALID,
        "Give a reason",
        () ->
            jobs.change(
                lead, List.of(change(0, job -> job.issue("1")), change(1, job -> job.defer("")))));
    refused(
        Refusal.Kind.INVALID,
        "in the future",
        () -> jobs.change(ann, change(0, job -> job.finish(DAY.plusYears(100)))));

    jobs.change(ann, change(0, job -> job.finish(DAY).withActualCost(new Money(120, "GBP"))));
    Narration last = lastEntry();
    assertThat(jobs.change(lead, List.of(change(0, job -> job.finish(DAY))))).isZero();
    assertThat(lastEntry()).isEqualTo(last);
    refused(
        Refusal.Kind.CONFLICT,
        "changed elsewhere",
        () ->
            jobs.change(
                lead, new JobChange(first.id(), first.version(), job -> job.withOwner("cem"))));
    assertThat(overtakings.of(lead, study, 1)).isEmpty();

    approve(decisions.rework(lead, study, 1).number(), "Inspect", "Wash");
    assertThat(all())
        .map(job -> job.action() + " " + job.state().key())
        .containsExactly("Inspect done", "Paint cancelled", "Wash planned");
    requireSound();
  }

  @Test
  void jobsTravelInTheBundleAndLoseWhatIsErased() throws Exception {
    approveTwo();
    jobs.change(ann, change(0, job -> job.defer("My van broke down.")));
    jobs.change(lead, change(1, job -> job.withOwner("ann").issue("WO-7")));

    Caller importer = person("importer", Role.COORDINATOR);
    String copy =
        imports
            .take(importer, "b.zip", Bundles.stream(archive.export(lead, study)), List.of())
            .id();
    assertThat(finder.find(importer, JobFilter.ALL.ofStudy(copy)))
        .map(JobSummary::status)
        .isEqualTo(all().stream().map(JobSummary::status).toList());
    assertThat(finder.find(importer, JobFilter.ALL)).isEmpty();
    assertThat(archive.verify(importer, copy)).matches(Verification::sound);

    erasures.erase(lead, study, pseudonym(ann));
    assertThat(all()).map(job -> job.status().owner()).containsOnly("[erased]");
    assertThat(all().get(0).status().reason()).isEqualTo("[erased]");
    assertThat(trail.read(lead, study, TrailFilter.ALL, new Paging(0, 3)).items().toString())
        .doesNotContain("=ann", "van");
    requireSound();

    inTransaction(() -> sql("update work_job set work_order = 'WO-8'"));
    assertThat(archive.verify(lead, study).toString()).contains("differs from the trail");
    inTransaction(
        () -> sql("delete from work_job") + sql("update study_result set yielded = false"));
    Narration last = lastEntry();
    race(
            () -> yields.catchUp(study),
            () -> {
              yields.catchUp(study);
              return true;
            })
        .get();
    assertThat(all()).map(job -> job.status().workOrder()).containsExactly("", "WO-7");
    assertThat(lastEntry()).isEqualTo(last);
    requireSound();
  }

  @Test
  void aRegisterReachesTheJobsOnItsAssetsAndMissesNoChange() throws Exception {
    approveTwo();
    createRegister("register-six.csv");
    Access token = new Access(register, Role.COORDINATOR, "Coordinator X11");
    links.change(lead, study, register, none -> none.with(Map.of(subject(0), List.of(2))));
    refused(
        Refusal.Kind.NOT_FOUND,
        "no such job",
        () -> jobs.changeInRegister(token, List.of(change(1, job -> job.issue("1")))));
    links.change(lead, study, register, some -> some.with(Map.of(subject(1), List.of(3, 4))));
    assertThat(finder.changedSince(token, 0, 10))
        .map(JobSummary::changeNumber)
        .containsExactly(1L, 2L);
    assertThat(finder.inRegister(token, JobFilter.ALL.ofAsset(register, 4)))
        .map(JobSummary::subject)
        .containsExactly("B");

    JobChange second = change(0, job -> job.issue("WO-2"));
    JobChange first = change(1, job -> job.issue("WO-1"));
    race(() -> jobs.changeInRegister(token, List.of(first)), () -> jobs.change(lead, second)).get();

    assertThat(finder.changedSince(token, 2, 10))
        .map(job -> job.status().workOrder())
        .containsExactly("WO-1", "WO-2");
    links.unlink(lead, study, register);
    assertThat(finder.inRegister(token, JobFilter.ALL)).isEmpty();
    requireSound();
  }

  @Test
  void aRowsTickAndItsJobAlwaysAgree() {
    Map<String, String> cells =
        Map.of("failure_mode", "Flashover", "severity", "9", "occurrence", "4", "detection", "3");
    study =
        studies
            .create(
                lead,
                new StudySettings("Worksheet", "", false, false),
                Model.empty("fmea").put("modes", null, cells))
            .id();
    join(ann, Role.EXPERT);
    int first = open();
    answer(ann, first, "9", "4", "3");
    approve(close(first), "Wash it");
    Supplier<Boolean> ticked =
        () -> models.get(lead, study).model().actions().get(subject(0)).get(0).done();

    jobs.change(ann, change(0, job -> job.finish(DAY)));
    assertThat(ticked.get()).isTrue();
    jobs.change(lead, change(0, job -> job.reopen("The wrong bay.")));
    assertThat(ticked.get()).isFalse();
    String row = subject(0);
    // As after an approval under release 0.1.0, the row does not have the action.
    models.edit(lead, study, null, model -> model.put("modes", row, Map.of("action", "")));
    jobs.change(ann, change(0, job -> job.finish(DAY)));
    assertThat(ticked.get()).isTrue();
    models.edit(lead, study, null, model -> model.put("modes", row, Map.of("action_done", "no")));
    assertThat(all().get(0).state()).isEqualTo(JobState.PLANNED);
    models.edit(lead, study, null, model -> model.put("modes", row, Map.of("action_done", "yes")));
    ModelEdit oldSheet =
        ModelEdit.of(
            ModelEdit.Reach.TABLE,
            null,
            model -> model.put("modes", row, Map.of("action_done", "no")));
    assertThatThrownBy(() -> models.edit(lead, study, oldSheet))
        .isInstanceOf(UnconfirmedEdit.class)
        .hasMessageContaining("1 finished job would be open again");
    assertThat(all().get(0).state()).isEqualTo(JobState.DONE);

    int again = open();
    answer(ann, again, "9", "2", "3");
    close(again);
    refused(
        Refusal.Kind.CONFLICT,
        "rate again",
        () -> jobs.change(lead, change(0, job -> job.reopen("Oops."))));
    requireSound();
  }

  private int sql(String statement) {
    return database
        .createNativeQuery(statement + " where study_id = :study")
        .setParameter("study", study)
        .executeUpdate();
  }
}
