package org.gridpanel.assets.portfolio;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseScore;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.model.Origin;

/** Tells how an asset's health and risk were reached, as recorded. */
public final class ScoreSteps {
  /**
   * One step.
   *
   * @param result the figure after it, rounded
   */
  public record Step(String title, String text, String result) implements Serializable {}

  private final Asset asset;
  private final AssetClass kind;
  private final AssetScore score;
  private final CaseScore recorded;
  private final RiskBasis basis;
  private final List<Step> steps = new ArrayList<>();

  private ScoreSteps(Asset asset, AssetScore score, AssetScorer scorer) {
    this.asset = asset;
    this.kind = scorer.classOf(asset);
    this.score = score;
    this.recorded = score.recorded();
    this.basis = scorer.basis();
  }

  static List<Step> of(Asset asset, AssetScore score, AssetScorer scorer) {
    var told = new ScoreSteps(asset, score, scorer);
    told.age();
    told.limit(told.reliability(told.readings()));
    told.given();
    told.risk();
    return List.copyOf(told.steps);
  }

  private void age() {
    int age = Math.max(0, basis.year() - requireNonNull(asset.installed()));
    Double factor = asset.figures().lifeFactor();
    health(
        "Age",
        "It is %s old, of an expected life of %s%s. %s"
            .formatted(
                years(age),
                years(recorded.life()),
                factor == null || factor == 1
                    ? ""
                    : " after its life factor of " + Display.EN.full(factor),
                recorded.byAge() < HealthCurve.END_OF_LIFE
                    ? "By age alone, health goes from 0.5 to 5.5 over that life."
                    : "Age alone never takes health past 5.5."),
        recorded.byAge());
  }

  private double readings() {
    List<String> counted =
        IntStream.range(0, kind.inputs().size())
            .filter(at -> recorded.factor() > 1 ? level(at).factor() > 1 : level(at).factor() < 1)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -Math.abs(level(at).factor() - 1)))
            .map(this::reading)
            .toList();
    String text;
    if (kind.inputs().isEmpty()) {
      text = "Its class has no conditions, so it is scored by age alone.";
    } else if (score.missing() == kind.inputs().size()) {
      text =
          score.asNew()
              ? "It counts as new until its first inspection is due, so nothing changes."
              : "It has no readings, so nothing changes.";
    } else if (counted.isEmpty()) {
      text = "Its readings are what its age leads one to expect, so nothing changes.";
    } else {
      text =
          "Together its readings multiply that by %s. The %s is %s."
              .formatted(
                  rounded(recorded.factor(), 3),
                  recorded.factor() > 1 ? "worst" : "best",
                  counted.get(0));
    }
    return health("Readings", text, recorded.byAge() * recorded.factor());
  }

  private double reliability(double before) {
    Double factor = asset.figures().reliability();
    return factor == null || factor == 1
        ? before
        : health(
            "Reliability",
            "Its reliability factor multiplies that by " + Display.EN.full(factor) + ".",
            before * factor);
  }

  private void limit(double before) {
    double after = recorded.computed();
    if (Figures.same(before, after)) {
      return;
    }
    IntPredicate collars = at -> after > HealthCurve.NEW && level(at).collar() == after;
    IntPredicate caps = at -> after < HealthCurve.WORST && level(at).cap() == after;
    health(
        "Limit",
        IntStream.range(0, kind.inputs().size())
            .filter(collars.or(caps))
            .mapToObj(
                at ->
                    "With %s, health is never %s than %s."
                        .formatted(
                            reading(at),
                            collars.test(at) ? "better" : "worse",
                            AssetFacts.health(after)))
            .findFirst()
            .orElse("Age and readings never give less than 0.5, or more than 10."),
        after);
  }

  private void given() {
    GivenHealth given = score.given();
    if (given != null) {
      Origin study = given.source().study();
      health(
          given.byWork() ? "Refurbished" : study == null ? "Given health" : "The panel’s judgement",
          "A health of %s for %d, %s, takes the place of that%s. A later inspection replaces it."
              .formatted(
                  AssetFacts.health(given.range().lower(), given.range().upper()),
                  given.year(),
                  given.byWork()
                      ? "which the refurbishment left"
                      : study == null ? "which was imported or typed" : "from " + study.inWords(),
                  given.year() < basis.year()
                      ? ", aged to " + basis.year() + " as in a forecast, which can pass 10"
                      : ""),
          recorded.curve().after(0));
    }
  }

  private void risk() {
    double failures = recorded.failures(0);
    steps.add(
        new Step(
            "Failures",
            "At that health, an asset of its class needs a repair or an outage "
                + (failures < 0.5
                    ? "about once in " + rounded(1 / failures, 2) + " years."
                    : "most years."),
            rounded(failures, 2) + " a year"));
    steps.add(
        new Step(
            "Risk",
            "Each failure costs about %s, which makes its criticality %s for its class."
                .formatted(
                    basis.money(recorded.failureCost()),
                    Bands.CRITICALITY.get(score.criticality() - 1).toLowerCase(Locale.ROOT)),
            basis.money(recorded.risk(0)) + " a year"));
  }

  private double health(String title, String text, double health) {
    steps.add(new Step(title, text, AssetFacts.health(health)));
    return health;
  }

  private ConditionInput.Level level(int input) {
    return recorded.levels().get(input);
  }

  private String reading(int input) {
    return "“"
        + level(input).reading()
        + "” for "
        + kind.inputs().get(input).name().replace('_', ' ');
  }

  private static String years(double years) {
    return Math.round(years) + (Math.round(years) == 1 ? " year" : " years");
  }

  private static String rounded(double value, int digits) {
    return Display.EN.significant(digits).of(value);
  }
}
