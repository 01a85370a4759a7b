package org.gridpanel.assets.hindsight.experts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.RegisterServiceTest;
import org.gridpanel.harness.TestClock;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.hindsight.scores.RangeContest;
import org.gridpanel.method.hindsight.scores.RangeSummary;
import org.gridpanel.method.hindsight.scores.RangeVerdict;
import org.gridpanel.panel.analysis.EarnedWeights;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.junit.jupiter.api.Test;

/** Every asset is a twin of the worked CB1, whose readings give 6.995762 in 2027. */
class TrackRecordsIT extends RegisterServiceTest {
  private static final double FOUND = 6.995762;
  private static final Instant ANSWERED = Instant.parse("2027-01-10T09:00:00Z");
  private static final Instant LATER = Instant.parse("2027-03-02T09:00:00Z");
  private static final StudySettings SETTINGS = new StudySettings("Review", "", false, false);

  @Inject private HealthStudies reviews;
  @Inject private TrackRecords records;
  @Inject private PanelHindsight hindsight;
  @Inject private RecordWeights weights;
  @Inject private EarnedWeights earned;
  @Inject private Erasures erasures;
  @Inject private Archive archive;

  private final List<Asset> twins = new ArrayList<>();

  @Test
  void inspectionsShowWhoWasRightUntilTheyAreErased() throws Exception {
    start(20, false);
    TestClock.at(
        ANSWERED,
        () -> {
          open();
          answerAll(ann, 1, "6.5-7.5");
          answerAll(bob, 1, "8-9");
        });
    inspect();
    assertThat(records.exists(ann)).as("while the round is open").isFalse();
    refused(Refusal.Kind.CONFLICT, "too short to tell", () -> weights.take(lead, study, register));
    // Too late to count.
    TestClock.at(LATER.plusSeconds(60), () -> answerAll(bob, 1, "7"));
    close(1);

    assertThat(records.exists(ann)).isTrue();
    assertThat(records.own(ann).summary()).isEqualTo(new RangeSummary(20, 1.0, 1.0, 0, 0));
    assertThat(records.own(bob).verdict()).isEqualTo(RangeVerdict.TOO_GLOOMY);
    assertThat(records.own(bob).summary().score()).isCloseTo(1 + 10 * (8 - FOUND), within(1e-4));
    assertThat(records.own(lead).lines()).isEmpty();
    RangeContest contest = hindsight.of(lead, register).contest();
    // The rough pool is 6.875 to 8.625. Without readings, the register had a wide range.
    assertThat(contest.first().score()).isCloseTo(1.75, within(1e-9));
    assertThat(contest.second().width()).isGreaterThan(4);
    assertThat(contest.lead()).isEqualTo(RangeContest.Lead.FIRST);
    refused(Refusal.Kind.NOT_FOUND, "register", () -> hindsight.of(ann, register));

    String review = study;
    String bobThere = pseudonym(bob);
    createStudy();
    assertThat(weights.offer(lead, study, register).experts())
        .extracting(RecordWeights.Candidate::assets)
        .containsExactly(20, 20, 0);
    assertThat(earned.origin(lead, study)).isEmpty();
    weights.take(lead, study, register);
    assertThat(earned.origin(lead, study)).contains("the experts’ record in “Service test”");
    List<Double> now =
        members.list(lead, study).stream()
            .filter(MemberView::canBeAsked)
            .map(MemberView::weight)
            .toList();
    // 3^2 : (6.0212 / 11.0424)^2, at a mean of 1.
    assertThat(now.get(0)).isCloseTo(1.936, within(1e-3));
    assertThat(now.get(1)).isCloseTo(0.064, within(1e-3));
    assertThat(now.get(2)).isEqualTo(1);
    assertThat(archive.verify(lead, study).sound()).isTrue();

    erasures.erase(lead, review, bobThere);
    assertThat(records.own(bob).lines()).isEmpty();
    assertThat(weights.offer(lead, study, register).experts())
        .extracting(RecordWeights.Candidate::assets)
        .containsOnly(0);
    assertThat(hindsight.of(lead, register).contest()).isEqualTo(contest);
  }

  @Test
  void aFamilysAnswerCountsForItsUnnamedMembersAndHidesWhileTheyAreAskedAgain() throws Exception {
    start(3, true);
    TestClock.at(
        ANSWERED,
        () -> {
          answer(ann, open(), "Poor");
          answer(bob, 1, "Good");
          answer(bob, 1, "cannot judge");
        });
    close(1);
    assertThat(records.exists(ann)).isFalse();
    inspect();
    assertThat(records.own(ann).lines())
        .extracting(TrackRecord.Line::subject)
        .containsExactly("Family Twins", "Family Twins", "Family Twins");
    assertThat(records.own(bob).lines()).isEmpty();
    assertThat(hindsight.of(lead, register).contest().questions()).isEqualTo(1);

    study = reviews.create(lead, register, SETTINGS, twins.subList(0, 1), false, false, false).id();
    join(ann, Role.EXPERT);
    open();
    assertThat(records.own(ann).withheld()).isEqualTo(1);
    assertThat(records.own(ann).lines()).hasSize(2);
  }

  private void start(int count, boolean byFamily) throws Exception {
    at(
        ANSWERED.minusSeconds(60),
        () -> {
          createRegister("register-six.csv");
          Asset model =
              asset(1).toBuilder().id(0).family("Twins").inspected(null).readings(Map.of()).build();
          record(
              IntStream.range(0, count)
                  .mapToObj(at -> model.toBuilder().tag("T" + at).build())
                  .toList());
          twins.addAll(
              inTransaction(
                  () -> store.assets(manage(), IntStream.range(7, 7 + count).boxed().toList())));
          study = reviews.create(lead, register, SETTINGS, twins, byFamily, false, false).id();
        });
    join(ann, Role.EXPERT);
    join(bob, Role.EXPERT);
  }

  private void answerAll(Caller expert, int round, String typed) {
    answer(expert, round, Collections.nCopies(twins.size(), typed).toArray(String[]::new));
  }

  private void inspect() throws Exception {
    LocalDate day = LocalDate.of(2027, 3, 1);
    var readings =
        Maps.transformValues(asset(1).readings(), old -> new Asset.Reading(old.value(), day));
    at(
        LATER,
        () ->
            record(
                twins.stream()
                    .map(twin -> twin.toBuilder().inspected(day).readings(readings).build())
                    .toList()));
  }

  private static void at(Instant time, ThrowingCallable steps) {
    TestClock.at(time, () -> assertThatCode(steps).doesNotThrowAnyException());
  }
}
