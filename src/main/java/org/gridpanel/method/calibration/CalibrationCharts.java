package org.gridpanel.method.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Axis;
import org.gridpanel.core.result.Chart.Heading;
import org.gridpanel.core.result.Chart.Span;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Curves;

/** The charts of a calibration result. */
final class CalibrationCharts {
  /** Scores below this are all equally hopeless, and would squeeze the rest of a log axis. */
  private static final double LEAST_CALIBRATION = 1e-8;

  private CalibrationCharts() {}

  static Chart weights(Scoring scoring, DecisionMaker chosen) {
    double[] shares = chosen.shares();
    List<Chart.Share> rows =
        IntStream.range(0, shares.length)
            .mapToObj(
                expert -> new Chart.Share("", scoring.experts().get(expert).name(), shares[expert]))
            .sorted(Comparator.comparingDouble(Chart.Share::value).reversed())
            .toList();
    return new Chart.Shares(
        new Heading(
            "weights", "Each expert's weight", "Their share in the pooled answers.", "experts"),
        rows);
  }

  static Chart scores(Scoring scoring, DecisionMaker chosen) {
    List<Curves.Sample> experts =
        IntStream.range(0, scoring.experts().size())
            .filter(expert -> scoring.scores().get(expert).seeds() > 0)
            .mapToObj(
                expert -> dot(scoring.scores().get(expert), scoring.experts().get(expert).name()))
            .toList();
    return new Curves(
        new Heading(
            "scores",
            "Right, and to the point?",
            "Higher up, an expert's ranges held the true values about as often as promised. Further"
                + " right, they were narrower.",
            "experts"),
        new Axis("Information score", "from 0 up (higher is narrower)", 0.0, null, false),
        new Axis("Calibration score", "from 0 to 1", null, 1.0, true),
        List.of(
            new Curves.Series("Experts", Curves.Style.DOTS, 0, experts),
            new Curves.Series(
                "The panel, pooled", Curves.Style.DOTS, 1, List.of(dot(chosen.score(), "")))),
        List.of());
  }

  /** Each assessor's outer quantiles as a bar, above the true value if there is one. */
  static Chart ranges(String name, Quantity quantity, List<Assessor> experts, List<Double> pooled) {
    Double truth = quantity.truth();
    List<Span> rows = new ArrayList<>();
    if (truth != null) {
      rows.add(new Span("", "True value", truth, truth, truth, null, Tone.STRONG));
    }
    if (!pooled.isEmpty()) {
      rows.add(span("The panel, pooled", pooled, Tone.STRONG));
    }
    for (Assessor expert : experts) {
      List<Double> values = expert.on(quantity);
      if (!values.isEmpty()) {
        boolean missed =
            truth != null && (truth < values.get(0) || truth > values.get(values.size() - 1));
        rows.add(span(expert.name(), values, missed ? Tone.FAINT : Tone.PLAIN));
      }
    }
    String caption =
        (quantity.question()
                + " Each bar runs from the lowest quantile to the highest."
                + (truth == null ? "" : " A hollow bar missed the true value."))
            .strip();
    return new Chart.Ranges(
        new Heading(name, quantity.name(), caption, StoredQuantiles.ANSWERS),
        new Axis(quantity.name(), Chart.Axis.in(quantity.unit()), null, null, quantity.log()),
        "Middle quantile",
        rows);
  }

  private static Span span(String label, List<Double> values, Tone tone) {
    double middle = values.get(values.size() / 2);
    return new Span("", label, values.get(0), middle, values.get(values.size() - 1), middle, tone);
  }

  private static Curves.Sample dot(Scoring.Score score, String label) {
    double calibration = Math.max(LEAST_CALIBRATION, score.calibration());
    return new Curves.Sample(score.information(), calibration, calibration, label);
  }
}
