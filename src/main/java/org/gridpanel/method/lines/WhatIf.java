package org.gridpanel.method.lines;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.TableCells;

/**
 * One line of a stored result, to be tried with other ratings. It needs only the result's tables.
 *
 * @param ratings the likeliest, in the order of the factors
 */
public record WhatIf(
    String id,
    String line,
    double prior,
    List<Double> ratings,
    LikelihoodRule rule,
    FuzzyTerms terms)
    implements Serializable {
  private static final int STEPS = 100;

  public WhatIf {
    ratings = List.copyOf(ratings);
    if (!ratings.stream().allMatch(rating -> rating >= 0 && rating <= 1)) {
      throw Refusal.invalid("A rating lies between 0 and 1.");
    }
  }

  /** The lines that have ratings, in the order of the ranking. */
  public static List<WhatIf> of(Result result) {
    TableCells settings = TableCells.of(result, "settings");
    Table.Row set = settings.rows().get(0);
    LikelihoodRule rule = LikelihoodRule.byKey(settings.text(set, "rule"));
    FuzzyTerms terms =
        FuzzyTerms.parse(
            settings.text(set, "knots"),
            settings.text(set, "fault_patterns"),
            settings.text(set, "no_fault_patterns"));
    TableCells ratings = TableCells.of(result, "ratings");
    Map<String, List<Double>> modes = new HashMap<>();
    for (Table.Row row : ratings.rows()) {
      modes
          .computeIfAbsent(row.subjectId(), id -> new ArrayList<>())
          .add(Objects.requireNonNull(ratings.number(row, "mode")));
    }
    TableCells lines = TableCells.of(result, "lines");
    List<WhatIf> all = new ArrayList<>();
    for (Table.Row row : lines.rows()) {
      List<Double> own = modes.get(row.subjectId());
      if (own != null) {
        double prior = Objects.requireNonNull(lines.number(row, "prior"));
        all.add(new WhatIf(row.subjectId(), lines.text(row, "line"), prior, own, rule, terms));
      }
    }
    return all;
  }

  public WhatIf with(List<Double> otherRatings) {
    return new WhatIf(id, line, prior, otherRatings, rule, terms);
  }

  public double probability() {
    return at(0, ratings.get(0));
  }

  /** The probability along each factor, while the other two stay as they are. */
  public Curves curves() {
    List<Curves.Series> series = new ArrayList<>();
    LineFactor[] factors = LineFactor.values();
    for (int f = 0; f < factors.length; f++) {
      List<Curves.Sample> samples = new ArrayList<>();
      for (int step = 0; step <= STEPS; step++) {
        samples.add(Curves.Sample.at((double) step / STEPS, 100 * at(f, (double) step / STEPS)));
      }
      Curves.Sample present = Curves.Sample.at(ratings.get(f), 100 * probability());
      series.add(new Curves.Series(factors[f].label(), Curves.Style.LINE, f, samples));
      series.add(new Curves.Series("", Curves.Style.DOTS, f, List.of(present)));
    }
    return new Curves(
        new Chart.Heading("what-if", "What if, for " + line, "", ""),
        new Chart.Axis("Rating", "from 0 to 1", 0.0, 1.0, false),
        new Chart.Axis("Probability", "in %", 0.0, null, false),
        series,
        List.of());
  }

  /** The same as the curves, at a few ratings. */
  public Table table() {
    List<Table.Column> columns = new ArrayList<>(List.of(Columns.text("rating", "Rating")));
    Arrays.stream(LineFactor.values()).forEach(f -> columns.add(Columns.share(f.key(), f.label())));
    List<Table.Row> rows =
        DoubleStream.of(0, 0.2, 0.35, 0.5, 0.65, 0.8, 1)
            .mapToObj(x -> Table.Row.of("", Numbers.exact(x), at(0, x), at(1, x), at(2, x)))
            .toList();
    return new Table("what_if", "What if", "", Table.Use.DETAIL, columns, rows);
  }

  private double at(int factor, double rating) {
    double[] values = ratings.stream().mapToDouble(Double::doubleValue).toArray();
    values[factor] = rating;
    return Evidence.of(terms, rule, values).posterior(prior);
  }
}
