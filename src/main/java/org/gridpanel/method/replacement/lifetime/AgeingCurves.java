package org.gridpanel.method.replacement.lifetime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Curves.Sample;
import org.gridpanel.core.result.Curves.Series;
import org.gridpanel.core.result.Curves.Style;

/** One class's fit beside its records, sampled for charts and for their tables. */
public final class AgeingCurves {
  private static final int AGES = 40;
  private static final int MOST_POINTS = 120;

  private final ClassFit source;
  private final Fit fit;
  private final List<EmpiricalSurvival> kaplanMeier;

  private AgeingCurves(ClassFit source) {
    this.source = source;
    this.fit = requireNonNull(source.fit());
    this.kaplanMeier = EmpiricalSurvival.kaplanMeier(source.units());
  }

  /** Of the classes that have a fit. */
  public static List<AgeingCurves> of(List<ClassFit> classes) {
    return classes.stream().filter(each -> each.fit() != null).map(AgeingCurves::new).toList();
  }

  public String name() {
    return source.name();
  }

  Lifetimes units() {
    return source.units();
  }

  Weibull curve() {
    return fit.curve();
  }

  List<Double> ages() {
    double oldest = units().oldest();
    return IntStream.rangeClosed(0, AGES).mapToObj(step -> oldest * step / AGES).toList();
  }

  Interval survivalRange(double age) {
    Interval range = requireNonNullElse(fit.cumulativeHazardRange(age), new Interval(0, 1e3));
    return new Interval(StrictMath.exp(-range.upper()), StrictMath.exp(-range.lower()));
  }

  double observedSurvival(double age) {
    int found =
        Collections.binarySearch(
            kaplanMeier,
            new EmpiricalSurvival(age, 0),
            Comparator.comparingDouble(EmpiricalSurvival::age));
    int last = found < 0 ? -found - 2 : found;
    return last < 0 ? 1 : 1 - kaplanMeier.get(last).share();
  }

  /**
   * Median ranks; or, where the fit allows for late entry, the middle of each Kaplan-Meier step.
   */
  List<EmpiricalSurvival> points() {
    if (source.fitting() == Fitting.RANK || units().lateEntries() == 0) {
      return thinned(EmpiricalSurvival.byRanks(units()));
    }
    List<EmpiricalSurvival> middles = new ArrayList<>();
    double before = 0;
    for (EmpiricalSurvival step : kaplanMeier) {
      if (before < 1) {
        middles.add(new EmpiricalSurvival(step.age(), (before + step.share()) / 2));
      }
      before = step.share();
    }
    return thinned(middles.stream().filter(point -> point.share() < 1).toList());
  }

  private static List<EmpiricalSurvival> thinned(List<EmpiricalSurvival> all) {
    int count = Math.min(MOST_POINTS, all.size());
    return IntStream.range(0, count)
        .mapToObj(at -> all.get((int) ((long) at * (all.size() - 1) / Math.max(1, count - 1))))
        .toList();
  }

  /** Survival, the probability plot and the hazard. Several classes share them, a colour each. */
  public static List<Chart> charts(List<AgeingCurves> classes) {
    Stream<Function<AgeingCurves, Curves>> kinds =
        Stream.of(AgeingCurves::survival, AgeingCurves::probabilityPlot, AgeingCurves::hazard);
    return classes.isEmpty() ? List.of() : kinds.map(kind -> together(classes, kind)).toList();
  }

  private static Chart together(List<AgeingCurves> classes, Function<AgeingCurves, Curves> kind) {
    Curves first = kind.apply(classes.get(0));
    if (classes.size() == 1) {
      return first;
    }
    List<Series> series = new ArrayList<>();
    for (int colour = 0; colour < classes.size(); colour++) {
      for (Series own : kind.apply(classes.get(colour)).series()) {
        if (own.style() != Style.BAND) {
          String label = own.style() == Style.LINE ? classes.get(colour).name() : "";
          series.add(new Series(label, own.style(), colour, own.samples()));
        }
      }
    }
    return new Curves(first.heading(), first.x(), first.y(), series, List.of());
  }

  private Curves survival() {
    List<Sample> steps = new ArrayList<>(List.of(Sample.at(0, 100)));
    thinned(kaplanMeier)
        .forEach(step -> steps.add(Sample.at(step.age(), 100 - 100 * step.share())));
    double oldest = units().oldest();
    steps.add(Sample.at(oldest, 100 * observedSurvival(oldest)));
    List<Sample> band = new ArrayList<>();
    for (double age : ages()) {
      Interval range = survivalRange(age);
      band.add(Sample.between(age, 100 * range.lower(), 100 * range.upper()));
    }
    return new Curves(
        new Chart.Heading(
            "survival",
            "Survival",
            "The curve is the fit, and the steps are the records' Kaplan-Meier estimate.",
            AgeingTables.SURVIVAL),
        ageAxis(),
        new Chart.Axis("Still sound", "in %", 0.0, 100.0, false),
        List.of(
            new Series("95 % confidence", Style.BAND, 0, band),
            new Series("Fit", Style.LINE, 0, along(age -> 100 - 100 * curve().failedBy(age))),
            new Series("Records (Kaplan-Meier)", Style.STEPS, 1, steps)),
        List.of());
  }

  private Curves probabilityPlot() {
    List<Sample> dots =
        points().stream().map(point -> Sample.at(point.age(), point.cumulativeHazard())).toList();
    List<Sample> line =
        dots.stream()
            .map(dot -> Sample.at(dot.x(), curve().cumulativeHazard(dot.x())))
            .filter(sample -> sample.upper() > 0 && Double.isFinite(sample.upper()))
            .toList();
    return new Curves(
        new Chart.Heading(
            "probability-plot",
            "Probability plot",
            "Failures that follow a Weibull curve lie along the line. At 1, 63 % have failed.",
            AgeingTables.PLOT),
        new Chart.Axis("Age", "in years", null, null, true),
        new Chart.Axis("Cumulative hazard", "in failures per breaker", null, null, true),
        List.of(
            new Series("Fit", Style.LINE, 0, line), new Series("Failures", Style.DOTS, 1, dots)),
        List.of());
  }

  private Curves hazard() {
    return new Curves(
        new Chart.Heading(
            "hazard",
            "Hazard",
            "How often breakers that are still sound at an age then fail.",
            AgeingTables.SURVIVAL),
        ageAxis(),
        new Chart.Axis("Failures", "per breaker and year", 0.0, null, false),
        List.of(new Series("", Style.LINE, 0, along(curve()::hazard))),
        List.of());
  }

  private static Chart.Axis ageAxis() {
    return new Chart.Axis("Age", "in years", 0.0, null, false);
  }

  private List<Sample> along(DoubleUnaryOperator value) {
    return ages().stream()
        .map(age -> Sample.at(age, value.applyAsDouble(age)))
        .filter(sample -> Double.isFinite(sample.upper()))
        .toList();
  }
}
