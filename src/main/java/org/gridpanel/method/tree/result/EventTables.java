package org.gridpanel.method.tree.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.tree.engine.EventValues;
import org.gridpanel.method.tree.engine.FuzzyEquality;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.IfThenRule;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.jspecify.annotations.Nullable;

/** The tables about the basic events of a solved tree, and about the panel's part in it. */
record EventTables(TreeModel model, TreeSolution solution, Importance importance) {
  private static final Table.Column EVENT = Columns.text("event", "Event");

  Table ranking(List<Placing> placings) {
    boolean byRisk = importance.byRisk();
    String currency = byRisk ? LossUnit.of(model).currency() : "";
    UnaryOperator<Table.Column> measured =
        column -> byRisk ? column.in(currency) : column.ofChances();
    List<Table.Row> rows = new ArrayList<>();
    for (Placing placing : placings) {
      Triangle figure = importance.figure(placing.index(), byRisk);
      rows.add(
          NodeTables.row(
              node(placing.index()),
              NodeTables.cells(figure),
              figure.centroid(),
              placing.rank(),
              solution.values().source(placing.index())));
    }
    return new Table(
        "ranking",
        TreeCharts.rankingTitle(byRisk),
        TreeCharts.rankingCaption(byRisk),
        Table.Use.DETAIL,
        List.of(
            EVENT,
            measured.apply(Columns.LOWER),
            measured.apply(NodeTables.MODE),
            measured.apply(Columns.UPPER),
            Columns.money("centroid", "Centroid", currency),
            Columns.RANK,
            Columns.text("source", "Source of its probability")),
        rows);
  }

  Table importance(Map<Integer, Double> narrowing) {
    return new Table(
        "importance",
        "Importance of each event",
        "Birnbaum: how much likelier the top is with the event than without. Fussell-Vesely: the"
            + " share of the top's probability that goes if the event is prevented. Narrowing: the"
            + " share of the top's range that goes if the event were known exactly.",
        Table.Use.DETAIL,
        List.of(
            EVENT,
            Columns.number("birnbaum", "Birnbaum"),
            Columns.number("fussell_vesely", "Fussell-Vesely"),
            Columns.share("narrowing", "Narrowing")),
        solution
            .tree()
            .events()
            .mapToObj(
                e ->
                    NodeTables.row(
                        node(e),
                        List.of(),
                        importance.birnbaum(e),
                        importance.fussellVesely(e),
                        narrowing.get(e)))
            .toList());
  }

  Table equality(Triangle said, FuzzyEquality equality) {
    TreeNode top = node(Tree.TOP);
    return new Table(
        "equality",
        "The result against the panel's own word",
        "The likeliest values are compared word by word. Above 0.5 they count as equal.",
        Table.Use.DETAIL,
        List.of(
            NodeTables.NODE,
            Columns.number("computed", "Computed").ofChances(),
            Columns.number("stated", "Stated").ofChances(),
            Columns.number("degree", "Degree of equality"),
            Columns.text("verdict", "Verdict"),
            Columns.text("scale", "Words compared")),
        List.of(
            NodeTables.row(
                top,
                List.of(),
                solution.top().mode(),
                said.mode(),
                equality.degree(),
                equality.verdict(),
                model.words().probability(top).words().stream()
                    .map(Word::label)
                    .collect(Collectors.joining(" | ")))));
  }

  Table rules() {
    List<Table.Row> rows = new ArrayList<>();
    EventValues values = solution.values();
    values
        .inferences()
        .forEach(
            (event, inference) -> {
              double[] fits = inference.fits(values::level);
              for (int k = 0; k < fits.length; k++) {
                IfThenRule rule = inference.rules().get(k);
                rows.add(
                    NodeTables.row(
                        node(event),
                        List.of(),
                        rule.name(),
                        rule.conditionsInWords(),
                        rule.then(),
                        rule.weight(),
                        rule.weight() * fits[k]));
              }
            });
    return new Table(
        "rules",
        "IF-THEN rules as they fired",
        "An event's probability is the mean of its rules' outcomes, weighted by their strengths.",
        Table.Use.WORKING,
        List.of(
            EVENT,
            Columns.text("rule", "Rule"),
            Columns.text("if", "If"),
            Columns.text("then", "Then"),
            Columns.number("weight", "Weight"),
            Columns.number("strength", "Strength")),
        rows);
  }

  Table experts(PooledAnswers pooled) {
    List<Table.Row> rows = new ArrayList<>();
    pooled
        .byExpert()
        .forEach(
            (expert, own) -> {
              Map<String, Answer.Estimate> answers = new HashMap<>(pooled.estimates());
              answers.putAll(own);
              List<@Nullable Object> cells = new ArrayList<>(List.of(expert));
              cells.addAll(NodeTables.cells(topUnder(answers)));
              rows.add(new Table.Row("", cells));
            });
    return new Table(
        "experts",
        "The top event by each expert",
        "From each expert's own answers, and the pooled ones where they gave none.",
        Table.Use.DETAIL,
        List.of(
            new Table.Column("expert", "Expert", Table.Type.EXPERT),
            Columns.LOWER,
            NodeTables.MODE,
            Columns.UPPER),
        rows);
  }

  /** Null where no rule fires at these answers. */
  private @Nullable Triangle topUnder(Map<String, Answer.Estimate> answers) {
    EventValues values;
    try {
      values = new EventValues(model, solution.tree(), answers);
    } catch (Refusal noRuleFires) {
      return null;
    }
    return new TreeSolution(solution.compiled(), values).top();
  }

  private TreeNode node(int number) {
    return solution.tree().node(number);
  }
}
