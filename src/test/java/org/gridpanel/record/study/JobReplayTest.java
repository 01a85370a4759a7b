package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.result.Result;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.ExamplePlans;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobEntries;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.job.RowActions;
import org.gridpanel.record.job.WorkKind;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Snapshot;
import org.junit.jupiter.api.Test;

class JobReplayTest {
  /** Entries as release 0.1.0 wrote them: none is about a job. */
  private static final class OldTrail {
    private final List<ChainLink> links = new ArrayList<>();
    private final Map<String, String> documents = new HashMap<>();
    private Model<?> model;
    private int results;

    OldTrail(Model<?> first) {
      model = first;
      append(TrailEvent.of(SetupHistory.STUDY_CREATED).fact("model", store(model.json())));
    }

    void edit(UnaryOperator<Model<?>> change) {
      model = change.apply(model);
      append(TrailEvent.of(SetupHistory.MODEL_CHANGED).fact("model", store(model.json())));
    }

    Result solved() {
      return model.solve(new Panel(List.of(), List.of()), model.settings(Map.of()), done -> {});
    }

    void approve(int round, Map<String, String> actions) {
      var inputs =
          new AnalysisInputs(
              model.method().key(), round, 0, 0, store(model.json()), "", Map.of(), null);
      Snapshot snapshot =
          new Snapshot(inputs, model.method().engineVersion(), store(Json.write(solved())));
      append(
          TrailEvent.of(ResultHistory.RESULT_COMPUTED)
              .fact("result", ++results)
              .fact("snapshot", snapshot));
      List<?> items =
          actions.entrySet().stream()
              .map(each -> Map.of("subjectId", each.getKey(), "action", each.getValue()))
              .toList();
      append(
          TrailEvent.of(ResultHistory.RESULT_APPROVED)
              .fact("result", results)
              .fact("plan", store(Json.write(Map.of("items", items)))));
      edit(present -> present.withActions(actions, Map.of()));
    }

    List<RecordedJob> jobs() {
      return JobReplay.of(model.method().key(), links, documents::get);
    }

    List<String> told() {
      return jobs().stream().map(job -> job.action() + " " + job.status().state().key()).toList();
    }

    private void append(TrailEvent event) {
      var head = new ChainLink.Head("study", links.size(), ChainEntry.NO_PREVIOUS);
      links.add(ChainLink.after(head, SampleStudy.NOW, SampleStudy.CHAIR, event, () -> "salt"));
    }

    private String store(String json) {
      documents.put(Sha256.of(json), json);
      return Sha256.of(json);
    }
  }

  private static Model<?> worksheet() {
    Model<?> model = Model.empty("fmea");
    for (String rating : List.of("9", "5")) {
      model =
          model.put(
              "modes",
              null,
              Map.of(
                  "failure_mode",
                  "Mode " + rating,
                  "severity",
                  rating,
                  "occurrence",
                  "4",
                  "detection",
                  "3"));
    }
    return model;
  }

  @Test
  void aPlansJobsAreDueAtTheEndOfTheirYears() {
    OldTrail trail = new OldTrail(ExamplePlans.worded(field -> field));
    trail.approve(0, Map.of());

    // The example pins the first asset's replacement to 2028.
    assertThat(trail.jobs())
        .filteredOn(job -> job.subjectId().equals("1"))
        .singleElement()
        .extracting(RecordedJob::kind, job -> job.status().due(), job -> job.status().currency())
        .containsExactly(WorkKind.REPLACE, LocalDate.of(2028, 12, 31), "GBP");
  }

  @Test
  void aChosenAlternativeGivesAJobForEachOfItsBreakers() {
    OldTrail trail = new OldTrail(Model.fromTemplate("replacement", "substation"));
    trail.approve(0, Map.of("best-plan", "Go ahead"));

    assertThat(trail.jobs())
        .hasSizeGreaterThan(1)
        .allMatch(job -> job.kind() == WorkKind.REPLACE)
        .map(RecordedJob::subject)
        .isEqualTo(
            trail.solved().table("plan").orElseThrow().rows().stream()
                .map(row -> String.valueOf(row.cells().get(0)))
                .toList());
  }

  @Test
  void aBestPlanOf103BreakersGives103Jobs() {
    Model<?> model =
        Model.empty("replacement").withRules(Map.of("budget", "1030", "years", "1", "new-q", "0"));
    model = with(model, "blocks", "station,block,from,to", "S#,B#,in,out");
    model = with(model, "stations", "station,source,sink", "S#,in,out");
    OldTrail trail =
        new OldTrail(
            with(model, "breakers", "breaker,block,q,failure_cost,price", "CB#,B#,0.2,100,10"));
    trail.approve(0, Map.of("best-plan", "Go ahead"));

    assertThat(trail.jobs())
        .hasSize(103)
        .allMatch(job -> job.status().estimate() == 10)
        .map(RecordedJob::id)
        .doesNotHaveDuplicates();
  }

  /** With 103 such rows, in which # is the row's number. */
  private static Model<?> with(Model<?> model, String table, String header, String row) {
    String csv =
        IntStream.rangeClosed(1, 103)
            .mapToObj(n -> row.replace("#", "" + n))
            .collect(Collectors.joining("\n", header + "\n", ""));
    TableLayout layout = model.table(table).layout();
    return model.read(table, Records.of(Workbook.ofText(csv).sheetFor(layout), layout));
  }

  private static String row(Model<?> model, int index) {
    return model.write("modes").rows().get(index).subjectId();
  }

  @Test
  void aRowThatWasTickedBeforeThereWereJobsGivesADoneJob() {
    OldTrail trail = new OldTrail(worksheet());
    String first = row(trail.model, 0);
    trail.approve(1, Map.of(first, "Replace", row(trail.model, 1), "Grease"));
    trail.edit(
        model ->
            model.put("modes", first, Map.of("action", "Replace the coil", "action_done", "yes")));

    assertThat(trail.told()).containsExactly("Replace done", "Grease planned");
    assertThat(trail.jobs().get(0).status().doneOn()).isEqualTo(LocalDate.of(2030, 1, 2));
    assertThat(trail.jobs().get(0).kind()).isEqualTo(WorkKind.OTHER);

    trail.approve(2, Map.of(first, "Monitor"));
    assertThat(trail.told()).containsExactly("Replace done", "Grease planned", "Monitor planned");

    trail.approve(3, Map.of(first, "Test monthly"));
    trail.edit(model -> model.put("modes", first, Map.of("action_done", "yes")));
    assertThat(trail.told())
        .containsExactly(
            "Replace done", "Grease planned", "Monitor cancelled", "Test monthly done");

    trail.edit(model -> model.put("modes", first, Map.of("action_done", "no")));
    assertThat(trail.told()).endsWith("Test monthly planned");
  }

  @Test
  void anOldWorksheetIsFoundToReopenAFinishedJob() {
    OldTrail trail = new OldTrail(worksheet());
    String first = row(trail.model, 0);
    trail.approve(1, Map.of(first, "Replace", row(trail.model, 1), "Grease"));
    Model<?> old = trail.model;
    trail.edit(model -> model.put("modes", first, Map.of("action_done", "yes")));
    LocalDate today = LocalDate.of(2030, 2, 1);

    assertThat(new RowActions(old).reopened(trail.jobs(), today))
        .containsExactly("Mode 9: Replace");
    assertThat(new RowActions(trail.model).reopened(trail.jobs(), today)).isEmpty();
  }

  @Test
  void theFirstReleasesBundleYieldsItsApprovedAction() throws IOException {
    byte[] zip = Files.readAllBytes(Path.of("src/test/releases/0.1.0/bundle.zip"));

    assertThat(Bundles.study(zip).record().jobs())
        .singleElement()
        .extracting(RecordedJob::action, job -> job.status().owner(), job -> job.status().due())
        .containsExactly("Replace", "Maintenance", LocalDate.of(2031, 5, 1));
  }

  @Test
  void aChangeOfAJobThatNoApprovalYieldedFailsVerification() {
    var job =
        new RecordedJob(
            1,
            RecordedJob.idOf("study-1", 1),
            1,
            "a",
            "CB1",
            "Replace",
            WorkKind.REPLACE,
            -1,
            "",
            JobStatus.planned("", null, null, ""));
    TrailEvent forged =
        JobEntries.event(
            JobHistory.JOB_CHANGED, job.with(job.status().cancel("Too dear.")), job.status());

    assertThatThrownBy(
            () -> SampleStudy.approved().append(SampleStudy.CHAIR, forged).record().recount())
        .hasMessageStartingWith("Trail entry 16: No approval had yielded the job");
    assertThatThrownBy(() -> SampleStudy.approved().append(SampleStudy.ANA, forged).record())
        .hasMessageContaining("is no coordinator");
  }
}
