package org.gridpanel.app.web.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.core.money.Money;
import org.gridpanel.method.Model;
import org.gridpanel.method.replacement.model.ReplacementRules;
import org.jspecify.annotations.Nullable;

/** One input of a form that is made from a table's fields or a method's rules. */
public class FormInput implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_LINE = 60;

  /** How it is typed or chosen. */
  public enum Control {
    LINE,
    PARAGRAPH,
    CHOICE
  }

  private final String key;
  private final String label;
  private final String hint;
  private final Control control;
  private final List<Option> options;
  private String value;

  /** For a line, the options are only suggestions. */
  FormInput(
      String key, String label, String hint, Control control, List<Option> options, String value) {
    this.key = key;
    this.label = label;
    this.hint = hint;
    this.control = control;
    this.options = control == Control.CHOICE ? including(value, options) : List.copyOf(options);
    this.value = value;
  }

  /** A value that came another way stays on offer, so that saving the form does not change it. */
  private static List<Option> including(String value, List<Option> options) {
    return options.stream().anyMatch(option -> option.value().equals(value))
        ? List.copyOf(options)
        : Stream.concat(options.stream(), Stream.of(new Option(value, "As it is now", "")))
            .toList();
  }

  static List<FormInput> rulesOf(Model<?> model) {
    Map<String, String> values = model.rules();
    if (!model.currency().isEmpty()) {
      values.computeIfPresent(
          ReplacementRules.BUDGET,
          (key, bare) ->
              bare.isEmpty()
                  ? bare
                  : new Money(Double.parseDouble(bare), model.currency()).exact());
    }
    return model.method().rules().stream()
        .map(
            rule ->
                new FormInput(
                    rule.key(),
                    rule.label(),
                    rule.hint(),
                    rule.options().isEmpty()
                        ? forText(values.getOrDefault(rule.key(), ""))
                        : Control.CHOICE,
                    rule.options().stream()
                        .map(each -> new Option(each.value(), each.label(), each.description()))
                        .toList(),
                    values.getOrDefault(rule.key(), "")))
        .toList();
  }

  private static Control forText(String value) {
    return value.length() > LONGEST_LINE ? Control.PARAGRAPH : Control.LINE;
  }

  static Map<String, String> values(List<FormInput> entries) {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach(entry -> values.put(entry.key, entry.value));
    return values;
  }

  /** Options that need explaining are all shown at once, with their descriptions. */
  public boolean isDescribed() {
    return options.stream().anyMatch(option -> !option.description().isEmpty());
  }

  public String getKey() {
    return key;
  }

  public String getLabel() {
    return label;
  }

  public String getHint() {
    return hint;
  }

  public Control getControl() {
    return control;
  }

  public List<Option> getOptions() {
    return options;
  }

  public String getValue() {
    return value;
  }

  public void setValue(@Nullable String value) {
    this.value = Objects.requireNonNullElse(value, "");
  }
}
