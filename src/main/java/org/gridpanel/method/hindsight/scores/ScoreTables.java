package org.gridpanel.method.hindsight.scores;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Findings;

/** The experts' scores as tables. */
public final class ScoreTables {
  private static final List<Table.Column> EXPERTS =
      List.of(
          Columns.EXPERT,
          Columns.integer("items", "Items"),
          Columns.number("score", "Score"),
          Columns.integer("hits", "Hits"),
          Columns.number("width", "Width"),
          Columns.integer("shared", "Shared items"),
          Columns.number("shared_score", "Score on those"),
          Columns.number("others_score", "The others’"),
          Columns.number("weight", "Weight"));
  private static final List<Table.Column> ANSWERS =
      List.of(
          Columns.ITEM,
          Columns.EXPERT,
          Columns.LOWER,
          Columns.UPPER,
          Columns.number("found", "Found"),
          Columns.number("score", "Score"));
  private static final String RULE =
      "A score is the range’s width, plus ten times the distance by which it missed."
          + " Lower is better.";

  private ScoreTables() {}

  public static Findings findings(List<String> experts, List<FoundItem> items) {
    ScoreWeights weights = ScoreWeights.of(items);
    List<ExpertScore> scores = ExpertScore.of(experts, items);
    int ranges = scores.stream().mapToInt(each -> each.all().items()).sum();
    int hits = scores.stream().mapToInt(each -> each.all().hits()).sum();
    String headline =
        items.isEmpty()
            ? "No item was both judged and found, so nobody has a score."
            : "The ranges held what was found in %d of %d cases.".formatted(hits, ranges);
    return new Findings(
        new Result(
            headline,
            false,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(weights.inWords())),
        List.of(
            new Findings.Part("experts", true, () -> experts(scores, weights)),
            new Findings.Part("answers", false, () -> answers(items))));
  }

  private static Table experts(List<ExpertScore> scores, ScoreWeights weights) {
    List<Table.Row> rows = new ArrayList<>();
    for (ExpertScore each : scores) {
      RangeSummary all = each.all();
      rows.add(
          Table.Row.of(
              "",
              each.expert(),
              all.items(),
              all.score(),
              all.hits(),
              all.width(),
              each.shared().items(),
              each.shared().score(),
              each.others(),
              weights.weights().get(each.expert())));
    }
    return new Table("experts", "Experts", RULE, Table.Use.MAIN, EXPERTS, rows);
  }

  private static Table answers(List<FoundItem> items) {
    List<Table.Row> rows = new ArrayList<>();
    for (FoundItem item : items) {
      item.ranges()
          .forEach(
              (expert, range) ->
                  rows.add(
                      Table.Row.of(
                          "",
                          item.question(),
                          expert,
                          range.lower(),
                          range.upper(),
                          item.found(),
                          item.outcome(expert).score())));
    }
    return new Table("answers", "Each answer", RULE, Table.Use.DETAIL, ANSWERS, rows);
  }
}
