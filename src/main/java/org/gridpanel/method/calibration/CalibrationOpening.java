package org.gridpanel.method.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Sentences;

/** Whom to trust, and how well the seeds bear that out. */
record CalibrationOpening(Scoring scoring, DecisionMaker chosen) {
  /** Fewer seeds hardly tell experts apart. */
  static final int ENOUGH_SEEDS = 8;

  /** The level at which a calibration score is commonly read as a failed test. */
  private static final double POOR = 0.05;

  /** With more seeds than this, no single one is tried for its sway. */
  private static final int MOST_LEFT_OUT = 50;

  private static final int MOST_NAMED = 3;

  /** Weights within this ratio single nobody out. */
  private static final double ALIKE = 1.25;

  Opening opening() {
    var levels = scoring.terms().percents();
    Stream<String> quantiles =
        Stream.of(0, levels.size() / 2, levels.size() - 1)
            .distinct()
            .map(at -> StoredQuantiles.LEVEL_PREFIX + levels.get(at));
    return words()
        .showing(
            "weights",
            StoredQuantiles.POOLED,
            Stream.concat(Stream.of("item", "unit"), quantiles).toArray(String[]::new));
  }

  private Opening words() {
    Scoring.Score score = chosen.score();
    if (score.seeds() == 0) {
      return new Opening(
          "Use the pooled answers with care. " + trusted(),
          "",
          Firmness.UNKNOWN,
          "No seed was answered, so the pooled answers cannot be checked.",
          "Questions with a known true value (seeds) would show whom to trust.");
    }
    boolean poor = score.calibration() < POOR;
    List<Double> levels = scoring.terms().levels();
    String reason =
        "The pooled %s ranges held the true value for %s of %s, which is %s."
            .formatted(
                Display.EN.share(levels.get(levels.size() - 1) - levels.get(0)),
                score.held(),
                seeds(score.seeds()),
                poor ? "poorly calibrated" : "in keeping with what they promise");
    if (!poor && scoring.fewestSeeds() < ENOUGH_SEEDS) {
      reason += " But so few test questions hardly tell experts apart.";
    }
    String change = change();
    Firmness firmness =
        poor || scoring.fewestSeeds() < ENOUGH_SEEDS
            ? Firmness.OPEN
            : change.isEmpty() ? Firmness.FIRM : Firmness.FAIRLY_FIRM;
    return new Opening(
        (poor ? "Do not rely on the pooled answers. " : "Use the pooled answers. ") + trusted(),
        "",
        firmness,
        reason,
        change);
  }

  private String trusted() {
    double[] shares = chosen.shares();
    List<Integer> weighted =
        IntStream.range(0, shares.length)
            .filter(at -> shares[at] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -shares[at]))
            .toList();
    if (weighted.isEmpty()) {
      return "No expert carries weight.";
    }
    if (weighted.size() == 1) {
      return "They are those of %s alone.".formatted(name(weighted.get(0)));
    }
    double spread = shares[weighted.get(0)] / shares[weighted.get(weighted.size() - 1)];
    if (spread < ALIKE) {
      return "They weigh %s experts %salike."
          .formatted(
              weighted.size() == shares.length
                  ? "the " + shares.length
                  : weighted.size() + " of the " + shares.length,
              Figures.same(spread, 1) ? "" : "about ");
    }
    return "They %s %s."
        .formatted(
            weighted.size() > MOST_NAMED ? "rest most on" : "rest on",
            Sentences.list(
                weighted.stream()
                    .limit(MOST_NAMED)
                    .map(at -> name(at) + " (" + Display.EN.share(shares[at]) + ")")
                    .toList()));
  }

  private String change() {
    if (scoring.fewestSeeds() < ENOUGH_SEEDS) {
      return "The scores rest on only %s: 10 or more could change them."
          .formatted(seeds(scoring.fewestSeeds()));
    }
    if (!chosen.weighting().earned() || scoring.seeds().size() > MOST_LEFT_OUT) {
      return "";
    }
    int best = best(scoring);
    List<String> others =
        scoring.seeds().stream()
            .map(
                dropped ->
                    best(
                        new Scoring(
                            scoring.terms(),
                            scoring.seeds().stream().filter(each -> !each.equals(dropped)).toList(),
                            scoring.experts())))
            .filter(at -> at != best)
            .distinct()
            .map(this::name)
            .toList();
    return others.isEmpty()
        ? ""
        : "With one test question left out, %s could score above %s."
            .formatted(Sentences.either(others), name(best));
  }

  private static int best(Scoring of) {
    return Collections.max(
        IntStream.range(0, of.scores().size()).boxed().toList(),
        Comparator.comparingDouble(at -> of.scores().get(at).combined()));
  }

  private String name(int expert) {
    return scoring.experts().get(expert).name();
  }

  private static String seeds(int count) {
    return count + (count == 1 ? " test question" : " test questions");
  }
}
