package org.gridpanel.method.tree.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.ranking.Ranks;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.tree.engine.Scenario;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeNode;
import org.jspecify.annotations.Nullable;

/** The charts of a solved tree. */
final class TreeCharts {
  private static final int LEADING = 10;
  private static final double LOG_SPAN = 300;

  private TreeCharts() {}

  static String rankingTitle(boolean byRisk) {
    return byRisk
        ? "Basic events by risk"
        : "Basic events by the chance that preventing them removes";
  }

  static String rankingCaption(boolean byRisk) {
    return byRisk
        ? "Each event's probability times its loss, ranked by the centroid."
        : "By how much the top's probability falls if the event is prevented, with the other events"
            + " at their likeliest.";
  }

  /** The first event to act on is marked too, so that a report is sure to draw it. */
  static Graph tree(TreeSolution solution, Scenario scenario, int first) {
    Tree tree = solution.tree();
    Map<String, Integer> numbers = new HashMap<>();
    tree.nodes().forEach(node -> numbers.put(node.name(), numbers.size()));
    BitSet worst = new BitSet();
    Arrays.stream(scenario.nodes()).forEach(worst::set);
    String caption =
        "Each node's likeliest probability, and its range."
            + (worst.isEmpty() ? "" : " The worst scenario is marked in orange.");
    return TreePicture.draw(
        new Chart.Heading("tree", "The tree", caption, "nodes"),
        tree.node(Tree.TOP).name(),
        name -> {
          int number = Objects.requireNonNull(numbers.get(name));
          TreeNode node = tree.node(number);
          return new TreePicture.Box(
              node.id(),
              name,
              node.logic(),
              lines(solution.probability(number), solution.riskCentroid(number)),
              worst.get(number)
                  ? Chart.Tone.CAUTION
                  : number == first ? Chart.Tone.STRONG : Chart.Tone.PLAIN,
              Arrays.stream(scenario.followed(number))
                  .filter(input -> worst.get(number))
                  .mapToObj(input -> tree.node(input).name())
                  .collect(Collectors.toSet()));
        });
  }

  /** What stands below a node's name. */
  static List<String> lines(@Nullable Triangle probability, @Nullable Double risk) {
    List<String> lines = new ArrayList<>();
    if (probability != null) {
      Notation chances =
          Display.EN.chances(probability.lower(), probability.mode(), probability.upper());
      lines.add(chances.of(probability.mode()));
      String lower = chances.of(probability.lower());
      String upper = chances.of(probability.upper());
      if (!lower.equals(upper)) {
        // A box is too narrow for two long odds side by side.
        lines.addAll(
            (lower + upper).length() > 16
                ? List.of(lower + " to", upper)
                : List.of(lower + " to " + upper));
      }
    }
    if (risk != null) {
      lines.add("Risk " + Display.EN.number(risk));
    }
    return lines;
  }

  static Chart ranking(
      Importance importance, List<Placing> placings, List<Standing> standings, LossUnit unit) {
    boolean byRisk = importance.byRisk();
    List<Chart.Span> spans = new ArrayList<>();
    for (int k = 0; k < Math.min(Sentences.CHARTED, placings.size()); k++) {
      Triangle figure = importance.figure(placings.get(k).index(), byRisk);
      Standing standing = standings.get(k);
      spans.add(
          new Chart.Span(
              standing.subjectId(),
              standing.name(),
              figure.lower(),
              figure.mode(),
              figure.upper(),
              null,
              Sentences.tone(standing)));
    }
    double least = spans.stream().mapToDouble(Chart.Span::lower).min().orElse(0);
    double most = spans.stream().mapToDouble(Chart.Span::upper).max().orElse(0);
    return new Chart.Triangles(
        new Chart.Heading(
            "ranking",
            rankingTitle(byRisk),
            rankingCaption(byRisk) + Sentences.leadingOnly(Sentences.CHARTED, placings.size()),
            "ranking"),
        byRisk
            ? unit.axis(axis("Risk", least, most))
            : axis("Fall in the top's probability", least, most),
        "",
        spans);
  }

  /**
   * The outline of a fuzzy probability, from its cuts at {@link NodeTables#ALPHAS}.
   *
   * @param said what the panel thinks of it directly, if it was asked
   */
  static Curves outline(String name, List<Interval> cuts, @Nullable Triangle said) {
    List<Curves.Series> series = new ArrayList<>();
    series.add(
        new Curves.Series(said == null ? "" : "Computed", Curves.Style.LINE, 0, sides(cuts)));
    Triangle other = Objects.requireNonNullElse(said, Triangle.of(cuts.get(0).upper()));
    if (said != null) {
      // A triangle's sides bend on a log axis, so it is cut at the same levels.
      List<Interval> own =
          Arrays.stream(NodeTables.ALPHAS)
              .mapToObj(alpha -> new Interval(said.from(alpha), said.to(alpha)))
              .toList();
      series.add(new Curves.Series("Judged directly", Curves.Style.DASHED, 1, sides(own)));
    }
    return new Curves(
        new Chart.Heading(
            "alpha-cuts",
            "How likely is “" + name + "”?",
            "The peak is the likeliest value, and the base all that is held possible.",
            "alpha_cuts"),
        axis(
            "Probability",
            Math.min(cuts.get(0).lower(), other.lower()),
            Math.max(cuts.get(0).upper(), other.upper())),
        new Chart.Axis("Plausibility (alpha)", "from 0 to 1", 0.0, 1.0, false),
        series,
        List.of());
  }

  private static List<Curves.Sample> sides(List<Interval> cuts) {
    List<Curves.Sample> samples = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k++) {
      samples.add(Curves.Sample.at(cuts.get(k).lower(), NodeTables.ALPHAS[k]));
    }
    for (int k = cuts.size() - 2; k >= 0; k--) {
      samples.add(Curves.Sample.at(cuts.get(k).upper(), NodeTables.ALPHAS[k]));
    }
    return samples;
  }

  /** The events with the largest of these shares; empty if none is above 0. */
  static Optional<Chart> shares(Chart.Heading heading, Tree tree, Map<Integer, Double> shares) {
    List<Chart.Share> rows =
        leading(shares).stream()
            .map(
                event ->
                    new Chart.Share(
                        tree.node(event).id(),
                        tree.node(event).name(),
                        Math.min(1, shares.getOrDefault(event, 0.0))))
            .toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Chart.Shares(heading, rows));
  }

  /** The few events with the largest shares above 0, largest first. */
  static List<Integer> leading(Map<Integer, Double> shares) {
    List<Integer> events =
        shares.keySet().stream().filter(e -> shares.getOrDefault(e, 0.0) > 0).toList();
    int[] ranks =
        Ranks.of(events.stream().map(e -> Interval.of(shares.getOrDefault(e, 0.0))).toList(), true);
    return Arrays.stream(Ranks.order(ranks)).limit(LEADING).mapToObj(events::get).toList();
  }

  private static Chart.Axis axis(String label, double least, double most) {
    return new Chart.Axis(
        label, Chart.Axis.CHANCE, null, null, least > 0 && most > LOG_SPAN * least);
  }
}
