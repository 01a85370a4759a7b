package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.diagram.engine.Sampler;
import org.gridpanel.method.diagram.engine.SearchBudget;

/** Where Monte Carlo samples of the pooled tables fall inside the true ranges. */
final class Histogram {
  private static final int SAMPLES = 10_000;
  private static final long SEED = 1;
  private static final int BINS = 40;

  private final OptionRanking ranking;
  private final double[][] values;

  Histogram(OptionRanking ranking, SearchBudget effort) {
    this.ranking = ranking;
    values = Sampler.values(ranking.pooled.goals, SAMPLES, SEED, effort);
  }

  /** Each bin's middle and its share of the samples. */
  private List<Curves.Sample> bins(int subject) {
    Bounds bounds = Bounds.of(ranking.ranges.get(subject));
    if (bounds.upper() - bounds.lower() <= Dominance.noise(ranking)) {
      return List.of(Curves.Sample.at(bounds.lower(), 1));
    }
    double step = (bounds.upper() - bounds.lower()) / BINS;
    int[] counts = new int[BINS];
    for (double value : values[subject]) {
      counts[Math.max(0, Math.min(BINS - 1, (int) ((value - bounds.lower()) / step)))]++;
    }
    double total = values[subject].length;
    return IntStream.range(0, BINS)
        .mapToObj(bin -> Curves.Sample.at(bounds.lower() + (bin + 0.5) * step, counts[bin] / total))
        .toList();
  }

  Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (Placing placing : ranking.placings) {
      for (Curves.Sample bin : bins(placing.index())) {
        rows.add(Table.Row.of("", placing.subject().name(), bin.x(), bin.upper()));
      }
    }
    return new Table(
        "histogram",
        "Monte Carlo samples",
        Display.EN.count(values[0].length)
            + " samples, uniform inside each row's ranges. They bound nothing.",
        Table.Use.DETAIL,
        List.of(
            ranking.subjectColumn(),
            Columns.number("value", "Middle of the bin"),
            Columns.share("share", "Share of the samples")),
        rows);
  }

  Chart chart() {
    int leader = ranking.leader();
    Bounds bounds = Bounds.of(ranking.ranges.get(leader));
    List<Curves.Sample> bars =
        bins(leader).stream().map(bin -> Curves.Sample.at(bin.x(), 100 * bin.upper())).toList();
    boolean pooled = ranking.setup.tables().experts.size() > 1;
    String caption =
        ("%s under %s sets of tables drawn at random from %s. The lines hold within those alone."
                + " Samples crowd in the middle, so they would understate the range.")
            .formatted(
                ranking.name(leader),
                Display.EN.count(values[leader].length),
                ranking.setup.pooledRanges());
    return new Curves(
        new Chart.Heading("histogram", "Random samples inside the bounds", caption, "histogram"),
        new Chart.Axis(
            ranking.measure(), ranking.unit(), bounds.outerLower(), bounds.outerUpper(), false),
        new Chart.Axis("Share of the samples", "in %", 0.0, null, false),
        List.of(new Curves.Series("", Curves.Style.BARS, 0, bars)),
        List.of(
            new Curves.Mark(bounds.outerLower(), (pooled ? "Pooled: never" : "Never") + " below"),
            new Curves.Mark(bounds.outerUpper(), (pooled ? "Pooled: never" : "Never") + " above")));
  }
}
