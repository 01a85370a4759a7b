package org.gridpanel.method.tree.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.tree.model.IfThenRule;
import org.gridpanel.method.tree.model.KnownFigures;
import org.gridpanel.method.tree.model.RuleBase;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.model.Vocabulary;

/**
 * One event's probability from its rules. The formulas are this project's own.
 *
 * <pre>
 * strength = weight * least membership of the rule's words at the factors' levels
 * probability = strength-weighted mean of the THEN triangles, vertex by vertex</pre>
 */
public final class RuleInference {
  private final String event;
  private final List<IfThenRule> rules;
  private final Scale factors;
  private final List<Triangle> outcomes;

  /** Refuses a rule with a word that its scale lacks. */
  RuleInference(TreeNode event, List<IfThenRule> rules, Vocabulary words) {
    this.event = event.name();
    this.rules = rules;
    this.factors = words.factor();
    this.outcomes = rules.stream().map(rule -> outcome(rule, event, words)).toList();
  }

  public static Triangle outcome(IfThenRule rule, TreeNode event, Vocabulary words) {
    try {
      if (rule.conditions().isEmpty()) {
        throw Refusal.invalid("It needs a condition.");
      }
      rule.conditions().forEach(each -> Vocabulary.word(words.factor(), each.word()));
      KnownFigures checked =
          KnownFigures.probability(Vocabulary.read(words.probability(event), rule.then()));
      return Objects.requireNonNull(checked.probability());
    } catch (Refusal fault) {
      throw Refusal.invalidAt("Rule “" + rule.name() + "”", fault.getMessage());
    }
  }

  public List<IfThenRule> rules() {
    return rules;
  }

  double[] modes() {
    return outcomes.stream().mapToDouble(Triangle::mode).toArray();
  }

  /** How well each rule's conditions hold at these levels of the factors, before its weight. */
  public double[] fits(ToDoubleFunction<String> levels) {
    return rules.stream()
        .mapToDouble(
            rule ->
                rule.conditions().stream()
                    .mapToDouble(
                        each ->
                            Vocabulary.membership(
                                factors,
                                Vocabulary.word(factors, each.word()),
                                levels.applyAsDouble(each.factor())))
                    .min()
                    .orElse(0))
        .toArray();
  }

  Triangle probability(ToDoubleFunction<String> levels) {
    double[] fits = fits(levels);
    double total = 0;
    double lower = 0;
    double mode = 0;
    double upper = 0;
    for (int k = 0; k < fits.length; k++) {
      double strength = rules.get(k).weight() * fits[k];
      total += strength;
      lower += strength * outcomes.get(k).lower();
      mode += strength * outcomes.get(k).mode();
      upper += strength * outcomes.get(k).upper();
    }
    if (total == 0) {
      String at =
          RuleBase.factors(rules).stream()
              .map(factor -> factor + " is " + Display.EN.number(levels.applyAsDouble(factor)))
              .collect(Collectors.joining(" and "));
      throw Refusal.invalid(
          "No rule for “%s” fires when %s. Add a rule for that case.".formatted(event, at));
    }
    return new Triangle(lower / total, mode / total, upper / total);
  }
}
