package org.gridpanel.assets.studies.homecoming;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.assets.portfolio.AssetDetails;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.RegisterServiceTest;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;
import org.junit.jupiter.api.Test;

class HomecomingIT extends RegisterServiceTest {
  private static final StudySettings SETTINGS = new StudySettings("Review", "", false, false);

  @Inject private HealthStudies reviews;
  @Inject private Homecomings homecomings;
  @Inject private AssetDetails details;
  @Inject private RegisterMembers people;
  @Inject private FirstViews firstViews;
  @Inject private AssetPhotos photos;
  @Inject private Attachments attachments;

  @Test
  void approvalTakesTheRangeHomeExceptWhereTheRegisterKnowsBetter() throws Exception {
    start(true);
    answer(ann, open(), "40-50", "2-3", "7-8", "4-5");
    int result = close(1);
    record(
        List.of(
            asset(1).toBuilder().inspected(LocalDate.of(2027, 2, 1)).build(),
            asset(3).toBuilder().retired(LocalDate.of(2027, 2, 1)).build()));
    inTransaction(
        () -> {
          ledger.rebase(
              manage(),
              TrailEvent.of(AssetHistory.ASSETS_IMPORTED),
              store.basis(manage()).in(2028),
              UnaryOperator.identity());
          return null;
        });
    approve(lead, result);

    GivenHealth judged = asset(2).givenHealth().orElseThrow();
    assertThat(judged.range()).isEqualTo(new Interval(7, 8));
    assertThat(judged.year()).isEqualTo(2027);
    assertThat(judged.source().study().title()).isEmpty();
    assertThat(details.get(lead, register, 2).scored().asset().judged().source().study().inWords())
        .isEqualTo("result 1 of “Review”");
    assertThat(life()).isEqualTo(new Interval(40, 50));
    assertThat(homecomings.of(lead, study, result).intake().left())
        .isEqualTo(Map.of(Intake.Cause.INSPECTED, List.of(1), Intake.Cause.RETIRED, List.of(3)));
    assertThat(asset(1).judged()).isNull();
  }

  @Test
  void aLaterResultCorrectsAndWithdrawsWhatAnEarlierOneSent() throws Exception {
    start(true);
    Interval before = life();
    answer(ann, open(), "40-50", "2-3", "7-8");
    approve(lead, close(1));
    record(List.of(asset(2).toBuilder().installed(1997).build()));
    refresh();
    answer(ann, open(), "cannot judge", "cannot judge", null, "9");
    approve(lead, close(2));

    assertThat(asset(1).judged()).isNull();
    assertThat(asset(2).judged().range()).isEqualTo(new Interval(7, 8));
    assertThat(asset(2).judged().source().study().result()).isEqualTo(2);
    assertThat(asset(3).judged().range()).isEqualTo(Interval.of(9));
    assertThat(life()).isEqualTo(before);
  }

  @Test
  void anApproverFromOutsideTheRegisterLeavesItWaitingAndAnUnlinkedModelWritesNothing()
      throws Exception {
    start(false);
    Caller other = join(person("other", Role.COORDINATOR), Role.COORDINATOR);
    answer(ann, open(), "2-3");
    approve(other, close(1));
    assertThat(asset(1).judged()).isNull();
    assertThat(homecomings.waiting(lead, register))
        .extracting(Homecomings.Waiting::study)
        .containsExactly(study);
    String seat =
        people
            .add(lead, register, Role.AUDITOR, List.of(MemberDetails.named("Cem")))
            .get(0)
            .pseudonym();
    Caller auditor = person("auditor");
    invitations.accept(auditor, people.invite(lead, register, seat, null).token());
    assertThat(homecomings.waiting(auditor, register)).isEmpty();
    refused(Refusal.Kind.NOT_FOUND, "register", () -> homecomings.take(other, register, study, 1));
    assertThat(homecomings.take(lead, register, study, 1).healths()).containsExactly(1);
    refused(Refusal.Kind.CONFLICT, "not waiting", () -> homecomings.take(lead, register, study, 1));

    study = studies.create(lead, SETTINGS, models.get(lead, study).model()).id();
    join(ann, Role.EXPERT);
    answer(ann, open(), "9-10");
    approve(lead, close(1));
    assertThat(homecomings.of(lead, study, 1).state()).isEqualTo(Homecoming.State.NOT_LINKED);
    assertThat(asset(1).judged().range()).isEqualTo(new Interval(2, 3));
  }

  @Test
  void onlyAnOwnViewEarnsTheRegistersFigureAndItStaysOnRecord() throws Exception {
    start(false);
    answer(ann, open(), "cannot judge", "about");
    for (String id : List.of("1/health", "2/health", "3/health")) {
      refused(
          Refusal.Kind.CONFLICT,
          "your own view first",
          () -> firstViews.compare(ann, study, 1, id));
    }
    answer(ann, 1, "Good");
    answer(ann, 1, "Good to Worn");
    assertThat(firstViews.compare(ann, study, 1, "1/health").register())
        .isEqualTo("The register has 7.0 (Poor).");
    answer(ann, 1, "cannot judge");

    assertThat(questionnaires.own(ann, study, 1).tasks())
        .filteredOn(task -> task.compared() != null)
        .extracting(task -> task.compared().first())
        .containsExactly("Good to Worn");
    FirstViews.FirstView view = firstViews.list(lead, study, Long.MAX_VALUE).get(0);
    assertThat(
            List.of(view.first().answer().typed(), view.last().answer().typed(), view.compared()))
        .containsExactly("Good to Worn", "cannot judge", true);
  }

  @Test
  void anUpdateBringsNewPhotosAndDropsRemovedOnes() throws Exception {
    start(false);
    byte[] plate = "%PDF-1.4 and then a drawing of the plate".getBytes(StandardCharsets.UTF_8);
    long wrong = photos.add(lead, register, 1, "plate.pdf", plate).id();
    refresh();
    assertThat(attachments.bySubject(lead, study)).containsOnlyKeys("1");
    photos.remove(lead, register, wrong);
    photos.add(lead, register, 2, "plate.pdf", plate);
    refresh();
    assertThat(attachments.bySubject(lead, study)).containsOnlyKeys("2");
  }

  /** On CB1 to CB3, which are of one class. */
  private void start(boolean lives) throws Exception {
    createRegister("register-six.csv");
    study =
        reviews
            .create(
                lead,
                register,
                SETTINGS,
                List.of(asset(1), asset(2), asset(3)),
                false,
                lives,
                false)
            .id();
    join(ann, Role.EXPERT);
  }

  private void refresh() {
    reviews.refresh(
        lead,
        study,
        new HealthStudies.Refresh(List.of(), List.of(), false),
        change -> ModelEdit.of(ModelEdit.Reach.PART, null, change));
  }

  private void approve(Caller approver, int result) {
    approvals.submit(lead, study, result, "", null);
    approvals.approve(approver, study, result, "Agreed");
  }

  private Interval life() throws Exception {
    return new AssetScorer(registers.get(lead, register).basis()).classOf(asset(2)).expectedLife();
  }
}
