package org.gridpanel.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One setting that belongs to a model as a whole, such as which end is best, so that one form and
 * one route serve them all.
 *
 * @param options what it may be; none for typed text
 * @param change gives the model with the rule set to this text, or refuses
 */
public record Rule<M>(
    String key,
    String label,
    String hint,
    List<Choice.Option> options,
    Function<M, String> value,
    BiFunction<M, String, M> change) {
  public Rule {
    options = List.copyOf(options);
  }
}
