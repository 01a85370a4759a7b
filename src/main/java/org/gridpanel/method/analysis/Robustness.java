package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.model.Panel;

/**
 * Adds to the result of any method each item's best and worst rank without any one expert, and
 * under the other pooling and revision choices.
 */
public final class Robustness {
  public static final String TABLE = "rank_spans";

  private final Ranker ranker;
  private final AnswerIndex answers;
  private final List<Panel.Expert> experts;
  private final List<Panel.Expert> leftOut;
  private final PoolingSettings chosen;
  private final List<PoolingSettings> offered;

  /** The settings hold a value for each of the method's choices. */
  public Robustness(Ranker ranker, Panel panel, Map<String, String> settings) {
    this.ranker = ranker;
    answers = new AnswerIndex(panel);
    experts = panel.heard();
    leftOut =
        experts.stream()
            .sorted(
                Comparator.comparingDouble(Panel.Expert::weight)
                    .reversed()
                    .thenComparing(Panel.Expert::name))
            .limit(experts.size() < 2 ? 0 : ranker.runs(panel.judgments().size()))
            .toList();
    chosen = PoolingSettings.of(settings);
    offered = PoolingSettings.offeredBy(settings);
  }

  /** The result with the table and its sentence. The progress cancels by throwing. */
  public Result addTo(Result result, DoubleConsumer progress) {
    List<Placing> placings = Placing.of(result.standings());
    Set<String> known = placings.stream().map(at -> at.subject().id()).collect(Collectors.toSet());
    RankSpans withoutOne = new RankSpans();
    Set<String> rivalsWithoutOne = new LinkedHashSet<>();
    Set<String> rivalsOtherwise = new LinkedHashSet<>();
    int indispensable = 0;
    for (int k = 0; k < leftOut.size(); k++) {
      progress.accept((double) k / (leftOut.size() + 1));
      List<Placing> ranking = ranker.rank(answers.without(leftOut.get(k).name()), chosen);
      withoutOne.add(ranking);
      rivalsWithoutOne.addAll(newcomers(ranking, known));
      indispensable += ranking.size() < placings.size() ? 1 : 0;
    }
    List<Table> tables = new ArrayList<>(result.tables());
    // A method that also serves the command line has made this table already.
    Table variants = result.table(Sensitivity.VARIANTS).orElse(null);
    if (variants == null) {
      Function<PoolingSettings, List<Placing>> solver =
          other -> {
            List<Placing> ranking = ranker.rank(answers, other);
            rivalsOtherwise.addAll(newcomers(ranking, known));
            return ranking;
          };
      variants = new Sensitivity(chosen, placings, solver).variants(offered);
      tables.add(variants);
    }
    RankSpans otherwise = Sensitivity.spans(variants);
    tables.add(table(placings, withoutOne, otherwise));
    String choices =
        offered.stream().anyMatch(PoolingSettings::revises) ? "pooling and revision" : "pooling";
    return result.withRobustness(
        tables,
        aboutExperts(effect(withoutOne, rivalsWithoutOne, placings), indispensable)
            + " Under the other %s choices, %s."
                .formatted(choices, effect(otherwise, rivalsOtherwise, placings)));
  }

  /** A method that computes a plan may find another one under other answers. */
  private static List<String> newcomers(List<Placing> ranking, Set<String> known) {

    return ranking.stream()
        .map(Placing::subject)
        .filter(each -> !known.contains(each.id()))
        .map(Subject::name)
        .toList();
  }

  private static String effect(RankSpans spans, Set<String> rivals, List<Placing> placings) {
    if (rivals.isEmpty()) {
      return spans.effectOn(placings);
    }
    String others = rivals.size() == 1 ? "" : ", or one of " + (rivals.size() - 1) + " more";
    return "the best plan can be another: " + rivals.iterator().next() + others;
  }

  private String aboutExperts(String effect, int indispensable) {
    if (leftOut.isEmpty()) {
      return "The result rests on one expert.";
    }
    String lacking =
        indispensable == 0
            ? ""
            : " That is for the items that can still be ranked; some cannot without %s."
                .formatted(
                    indispensable == 1 ? "one of them" : "each of " + indispensable + " of them");
    if (indispensable == leftOut.size()) {
      return "Whichever expert is left out, some items cannot be ranked.";
    }
    String who =
        leftOut.size() == experts.size()
            ? "the " + experts.size()
            : "the %s weightiest of %s".formatted(leftOut.size(), experts.size());
    return "If any one of %s experts is left out, %s.%s".formatted(who, effect, lacking);
  }

  private static Table table(List<Placing> placings, RankSpans withoutOne, RankSpans otherwise) {
    List<Table.Row> rows = new ArrayList<>();
    for (Placing placing : placings) {
      String id = placing.subject().id();
      rows.add(
          Table.Row.of(
              id,
              placing.subject().name(),
              placing.rank(),
              withoutOne.best(id),
              withoutOne.worst(id),
              otherwise.best(id),
              otherwise.worst(id)));
    }
    return new Table(
        TABLE,
        "How robust the ranks are",
        "Each item's best and worst rank when each expert in turn is left out, and under every"
            + " choice of pooling and revision.",
        Table.Use.MAIN,
        List.of(
            Columns.ITEM,
            Columns.RANK,
            Columns.BEST_WITHOUT_ONE,
            Columns.WORST_WITHOUT_ONE,
            Columns.integer("best_variant", "Best by other settings"),
            Columns.integer("worst_variant", "Worst by other settings")),
        rows);
  }
}
