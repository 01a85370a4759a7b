package org.gridpanel.method.tree.engine;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.tree.model.IfThenRule;
import org.gridpanel.method.tree.model.Observation;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.Vocabulary;

/**
 * New weights for one event's rules, which the coordinator may accept or drop.
 *
 * @param errorBefore the root mean square error of the present weights
 * @param errorAfter the same with each observation predicted by weights fitted without it
 */
public record RuleTuning(
    String event, int observations, List<Change> changes, double errorBefore, double errorAfter)
    implements Serializable {
  private static final int MOST_RULES = 40;
  private static final int MOST_OBSERVATIONS = 200;

  /** A rule as it is, and its tuned weight. */
  public record Change(IfThenRule rule, double tuned) implements Serializable {
    /** "If Load is High, then Low". */
    public String inWords() {
      return "If " + rule.conditionsInWords() + ", then " + rule.then();
    }
  }

  public RuleTuning {
    changes = List.copyOf(changes);
  }

  /** The events that have both rules and observations. */
  public static List<String> events(TreeModel model) {
    return model.ruleBase().events().stream()
        .filter(event -> !model.ruleBase().observationsOf(event).isEmpty())
        .toList();
  }

  public static RuleTuning of(TreeModel model, String event) {
    List<IfThenRule> rules = model.ruleBase().rulesFor(event);
    List<Observation> observed = model.ruleBase().observationsOf(event);
    if (rules.size() < 2 || observed.size() < 2) {
      throw Refusal.invalid(
          "Tuning “" + event + "” takes at least two rules and two observations.");
    }
    if (rules.size() > MOST_RULES || observed.size() > MOST_OBSERVATIONS) {
      throw Refusal.tooLarge(
          "Tuning takes at most %s rules and %s observations for one event."
              .formatted(MOST_RULES, MOST_OBSERVATIONS));
    }
    RuleInference inference = new RuleInference(model.node(event), rules, model.words());
    double[] present = rules.stream().mapToDouble(IfThenRule::weight).toArray();
    WeightFit fit =
        new WeightFit(
            inference.modes(),
            present,
            observed.stream().map(each -> fits(inference, each, model.words())).toList(),
            observed.stream().mapToDouble(Observation::frequency).toArray());
    double[] tuned = fit.without(-1);
    return new RuleTuning(
        event,
        observed.size(),
        IntStream.range(0, tuned.length)
            .mapToObj(
                k ->
                    new Change(
                        rules.get(k),
                        BigDecimal.valueOf(tuned[k]).round(new MathContext(4)).doubleValue()))
            .toList(),
        rootMeanSquare(observed.size(), row -> fit.error(row, present)),
        rootMeanSquare(observed.size(), row -> fit.error(row, fit.without(row))));
  }

  public boolean improves() {
    return errorAfter < errorBefore;
  }

  /** The model with the tuned weights. */
  public TreeModel applyTo(TreeModel model) {
    Map<String, Double> weights = new HashMap<>();
    changes.forEach(change -> weights.put(change.rule().id(), change.tuned()));
    return model.with(
        model
            .ruleBase()
            .withRules(
                model.ruleBase().rules().stream()
                    .map(rule -> rule.weighted(weights.getOrDefault(rule.id(), rule.weight())))
                    .toList()));
  }

  /** The table of these tunings, for the command line. */
  public static Table table(List<RuleTuning> tunings) {
    List<Table.Row> rows = new ArrayList<>();
    for (RuleTuning each : tunings) {
      for (Change change : each.changes()) {
        IfThenRule rule = change.rule();
        rows.add(
            Table.Row.of(
                "",
                each.event(),
                rule.name(),
                rule.weight(),
                change.tuned(),
                each.errorBefore(),
                each.errorAfter()));
      }
    }
    return new Table(
        "tuning",
        "Tuned weights",
        "They are proposals: the other tables use the weights as given.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("event", "Event"),
            Columns.text("rule", "Rule"),
            Columns.number("weight", "Weight"),
            Columns.number("tuned", "Tuned"),
            Columns.number("error_before", "Error before"),
            Columns.number("error_after", "Leave-one-out error after")),
        rows);
  }

  private static double[] fits(RuleInference inference, Observation observed, Vocabulary words) {
    ToDoubleFunction<String> levels =
        factor -> {
          String typed = Attribute.valueOf(observed.levels(), factor);
          if (typed.isEmpty()) {
            throw Refusal.invalid("It gives no level of “" + factor + "”.");
          }
          return Vocabulary.read(words.factor(), typed).mode();
        };
    try {
      // This refuses a case for which no rule fires.
      inference.probability(levels);
      return inference.fits(levels);
    } catch (Refusal fault) {
      throw Refusal.invalidAt("Observation “" + observed.name() + "”", fault.getMessage());
    }
  }

  private static double rootMeanSquare(int rows, IntToDoubleFunction error) {
    return Math.sqrt(
        IntStream.range(0, rows).mapToDouble(error).map(e -> e * e).average().orElseThrow());
  }
}
