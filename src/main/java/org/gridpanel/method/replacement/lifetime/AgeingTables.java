package org.gridpanel.method.replacement.lifetime;

import static java.util.Objects.requireNonNull;
import static org.gridpanel.method.analysis.Columns.integer;
import static org.gridpanel.method.analysis.Columns.number;
import static org.gridpanel.method.analysis.Columns.share;
import static org.gridpanel.method.analysis.Columns.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Findings;
import org.jspecify.annotations.Nullable;

/** The tables about a fleet's fitted classes. */
public record AgeingTables(List<ClassFit> classes) {
  public static final String FITS = "fits";

  static final String SURVIVAL = "survival";
  static final String PLOT = "probability_plot";
  private static final Table.Column GROUP = text("group", "Class");
  private static final Table.Column AGE = number("age", "Age");

  /** As {@code analyze lifetimes} gives them. */
  public Findings findings() {
    List<ClassFit> fitted = classes.stream().filter(each -> each.fit() != null).toList();
    String headline = "%s of %s classes have a fit.".formatted(fitted.size(), classes.size());
    if (classes.size() == 1 && fitted.size() == 1) {
      Weibull curve = requireNonNull(fitted.get(0).fit()).curve();
      headline =
          "The shape is %s and the scale %s, which makes a mean life of %s."
              .formatted(
                  Display.EN.number(curve.shape()),
                  Display.EN.number(curve.scale()),
                  Display.EN.number(curve.mean()));
    }
    List<Findings.Part> parts = new ArrayList<>(parts());
    parts.add(new Findings.Part("remaining", false, this::remaining));
    List<String> notes =
        List.of(
            "The scale and the mean life (mttf) are in the unit of the ages; dates give years.",
            "Lower and upper are the ends of 95 % confidence intervals.");
    return new Findings(
        new Result(headline, false, List.of(), List.of(), List.of(), cautions(), notes), parts);
  }

  public List<String> cautions() {
    return classes.stream().flatMap(each -> each.cautions().stream()).toList();
  }

  public List<Findings.Part> parts() {
    return Stream.concat(
            Stream.of(new Findings.Part(FITS, true, this::fits)), curveParts().stream())
        .toList();
  }

  /** The figures of the charts. */
  public List<Findings.Part> curveParts() {
    return List.of(
        new Findings.Part(SURVIVAL, false, this::survival),
        new Findings.Part(PLOT, false, this::plot));
  }

  /** Null for a figure that is not finite, as tables want it. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public Table fits() {
    return new Table(
        FITS,
        "Ageing by class",
        "Weibull fits with 95 % confidence intervals. A shape above 1 means that failures grow"
            + " with age; by the scale's age, 63 % have failed.",
        Table.Use.DETAIL,
        List.of(
            GROUP,
            number("shape", "Shape"),
            number("scale", "Scale"),
            number("log_likelihood", "Log-likelihood"),
            number("mttf", "Mean life"),
            integer("records", "Records"),
            integer("failures", "Failures"),
            number("shape_lower", "Shape from"),
            number("shape_upper", "Shape to"),
            number("scale_lower", "Scale from"),
            number("scale_upper", "Scale to"),
            number("mttf_lower", "Mean life from"),
            number("mttf_upper", "Mean life to")),
        classes.stream().map(AgeingTables::fitRow).toList());
  }

  private static Table.Row fitRow(ClassFit each) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(each.name()));
    Fit fit = each.fit();
    if (fit == null) {
      cells.addAll(Collections.nCopies(10, null));
    } else {
      cells.addAll(List.of(fit.curve().shape(), fit.curve().scale()));
      cells.add(finite(fit.logLikelihood()));
      cells.add(finite(fit.curve().mean()));
      addEnds(cells, fit.shapeRange());
      addEnds(cells, fit.scaleRange());
      addEnds(cells, fit.meanRange());
    }
    cells.addAll(5, List.of(each.units().size(), each.units().failures()));
    return new Table.Row("", cells);
  }

  private static void addEnds(List<@Nullable Object> cells, @Nullable Interval range) {
    cells.add(range == null ? null : range.lower());
    cells.add(range == null ? null : range.upper());
  }

  private Table survival() {
    return table(
        SURVIVAL,
        "Survival and hazard",
        "The share still sound at each age, as fitted and by Kaplan-Meier, and the hazard.",
        List.of(
            share("fitted", "Fitted"),
            share("lower", "From"),
            share("upper", "To"),
            share("kaplan_meier", "Kaplan-Meier"),
            number("hazard", "Hazard")),
        curves ->
            curves.ages().stream()
                .map(
                    age -> {
                      Interval band = curves.survivalRange(age);
                      return Table.Row.of(
                          "",
                          curves.name(),
                          age,
                          1 - curves.curve().failedBy(age),
                          band.lower(),
                          band.upper(),
                          curves.observedSurvival(age),
                          finite(curves.curve().hazard(age)));
                    }));
  }

  private Table plot() {
    return table(
        PLOT,
        "Points of the probability plot",
        "The share failed by each age of failure, as observed and as fitted.",
        List.of(share("observed", "Observed"), share("fitted", "Fitted")),
        curves ->
            curves.points().stream()
                .map(
                    point ->
                        Table.Row.of(
                            "",
                            curves.name(),
                            point.age(),
                            point.share(),
                            curves.curve().failedBy(point.age()))));
  }

  private Table remaining() {
    return table(
        "remaining",
        "Remaining life",
        "For each age at which units are still sound.",
        List.of(
            number("mean", "Mean"),
            number("median", "Median"),
            share("within_one", "Fails within one more unit of age")),
        curves ->
            Arrays.stream(curves.units().sortedTimes(false))
                .distinct()
                .mapToObj(
                    age ->
                        Table.Row.of(
                            "",
                            curves.name(),
                            age,
                            finite(curves.curve().meanRemaining(age)),
                            finite(curves.curve().remainingUntil(age, 0.5)),
                            curves.curve().failureWithin(age, 1))));
  }

  private Table table(
      String name,
      String title,
      String caption,
      List<Table.Column> figures,
      Function<AgeingCurves, Stream<Table.Row>> rows) {
    return new Table(
        name,
        title,
        caption,
        Table.Use.DETAIL,
        Stream.concat(Stream.of(GROUP, AGE), figures.stream()).toList(),
        AgeingCurves.of(classes).stream().flatMap(rows).toList());
  }
}
