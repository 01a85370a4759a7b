package org.gridpanel.method.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.AttributeVisibility;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.record.replay.QuestionList;
import org.junit.jupiter.api.Test;

class HealthMethodTest {
  private static final Map<String, String> MEAN = Map.of("pool", "mean");
  private final List<Asset> six = ExampleFleet.six();

  @Test
  void theResultLeadsWithTheBandsThatMoveAndTheRisk() {
    Model<?> model = ExampleReviews.of("r", 2);
    Result result =
        model.solve(ExampleReviews.panel(model, "2/health,8-9,8-10,8-8"), MEAN, done -> {});

    // Python, with k = 0.000223 and £60 467 a failure: health 8 gives £2118 and 9 gives £2895 a
    // year.
    // CB1 stays at £1494; CB2 had £1010 to £3611.
    assertThat(result.headline())
        .isEqualTo(
            "Take the panel’s figures into the register, and look first at CB2."
                + " They move 1 of 2 assets to another band (for the worse)."
                + " The expected cost of failures becomes £3.6k to £4.4k a year."
                + " The register has £2.5k to £5.1k.");
    // All three midpoints, 8.5, 9 and 8, are in the last band.
    assertThat(result.answer().reason()).startsWith("1 of 1 health figures is sound");
    assertThat(
            model
                .solve(ExampleReviews.panel(model, "2/health,9"), MEAN, done -> {})
                .answer()
                .firmness())
        .isEqualTo(Opening.Firmness.UNKNOWN);
    assertThat(
            model
                .solve(ExampleReviews.panel(model, "2/health,2,6,9"), MEAN, done -> {})
                .answer()
                .change())
        .endsWith("could change the band of CB2.");
    assertThat(result.table("changes").orElseThrow().rows().get(0).cells())
        .containsExactly("CB2", "6.0 to 9.8", "8.0 to 9.0", "Worn to End of life", 3, "");
    assertThat(result.warnings()).contains("Nobody answered for CB1.");
    assertThat(result.askNext()).containsExactly("1/health");
  }

  @Test
  void anAssetsOwnAnswerGoesBeforeItsFamilysAndTheRestStayAsComputed() {
    RegisterCopy copy = family("Type A");
    Model<?> model = ExampleReviews.of(copy).withRules(Map.of("health", "both"));
    Panel panel =
        ExampleReviews.panel(model, copy.familyId("Type A") + "/health,Good,Poor", "2/health,9");
    Judgements judged = JudgesAssets.judgementsOf(model, panel, MEAN).orElseThrow();

    // Good is 3 to 5.5 and Poor 6.5 to 8.
    assertThat(Maps.transformValues(judged.healths(), Judgements.Pooled::range))
        .isEqualTo(Map.of(1, new Interval(4.75, 6.75), 2, Interval.of(9)));
    assertThat(judged.judged().assets().get(2)).isEqualTo(six.get(2));
    assertThat(model.solve(panel, MEAN, done -> {}).warnings())
        .contains("The experts are two bands or more apart on Family Type A.");
  }

  @Test
  void aClasssLifeAndCostArePooledAndCostsOnTheirLogarithms() {
    Model<HealthModel> model =
        ExampleReviews.of("r", 1)
            .withRules(Map.of("health", "none", "lives", "yes", "costs", "yes"));
    List<Question> asked = model.questions();
    Panel panel =
        ExampleReviews.panel(
            model, asked.get(0).id() + ",40-50,50-60", asked.get(1).id() + ",10000,£1m");
    Judgements judged = JudgesAssets.judgementsOf(model, panel, MEAN).orElseThrow();

    assertThat(judged.lives().get("33 kV breaker").range()).isEqualTo(new Interval(45, 55));
    assertThat(judged.failureCosts().get("33 kV breaker").range().upper())
        .isCloseTo(100_000, within(1e-6));
    assertThat(
            model
                .solve(panel, MEAN, done -> {})
                .table("classes")
                .orElseThrow()
                .rows()
                .get(1)
                .cells())
        .contains("£60k", "£100k");
  }

  @Test
  void aCardHoldsReadingsWithDatesButNoHealthAndMoneyOnlyIfChosen() {
    Asset marked = six.get(4).toBuilder().attributes(Map.of("Remark", "Internal")).build();
    Model<HealthModel> model =
        ExampleReviews.of(ExampleReviews.copy("r", "R", List.of(six.get(0), marked)));

    assertThat(model.questions().get(0).attributes())
        .extracting(Attribute::value)
        .contains("1979 (48 years old)", "Medium (4 May 2026)");
    assertThat(model.questions().get(1).attributes())
        .extracting(Attribute::value)
        .containsOnly(
            "1990 (37 years old)",
            "Housing, Leaks, Mechanism, Partial discharge, Contact resistance, Trip time");
    assertThat(
            AttributeVisibility.set(model, Map.of("remark", true)).questions().get(1).attributes())
        .extracting(Attribute::value)
        .contains("Internal")
        .noneMatch(value -> value.contains("£"));
  }

  @Test
  void correctedFactsAndNamesKeepTheAnswersButANewInspectionDoesNot() {
    RegisterCopy first = family("Tpye A");
    RegisterCopy mended = family("Type A");
    List<Asset> assets = new ArrayList<>(mended.assets());
    assets.set(
        0,
        assets.get(0).toBuilder()
            .tag("CB01")
            .installed(1997)
            .inspected(LocalDate.of(2026, 6, 4))
            .build());
    assets.set(2, assets.get(2).toBuilder().inspected(LocalDate.of(2027, 4, 1)).build());
    RegisterCopy next = mended.with(mended.basis().in(2028), assets).replacing(first);
    Model<?> stored =
        Model.parse("health", ExampleReviews.of(next).withRules(Map.of("health", "both")).json());
    var present = new QuestionList(stored.questions());

    assertThat(ExampleReviews.of(first).withRules(Map.of("health", "both")).questions())
        .hasSize(4)
        .filteredOn(asked -> present.lapse(asked).isPresent())
        .extracting(Question::subject)
        .containsExactly("CB3");
  }

  @Test
  void aJudgementOutlastsWhatThePanelSawButNotAnInspectionOnTheDayOfTheCopy() {
    Model<?> model = ExampleReviews.of("r", 1);
    Asset judged =
        JudgesAssets.judgementsOf(model, ExampleReviews.panel(model, "1/health,2"), MEAN)
            .orElseThrow()
            .judged()
            .assets()
            .get(0);
    Asset inspected =
        judged.toBuilder()
            .readings(Map.of("leaks", new Asset.Reading("Slight", LocalDate.of(2027, 3, 1))))
            .build();

    assertThat(judged.givenHealth()).isPresent();
    assertThat(inspected.givenHealth()).isEmpty();
  }

  /** CB1 and CB2 are of it, and CB3 of none. */
  private RegisterCopy family(String name) {
    return ExampleReviews.copy(
        "r",
        "R",
        List.of(
            six.get(0).toBuilder().family(name).build(),
            six.get(1).toBuilder().family(name).build(),
            six.get(2)));
  }
}
