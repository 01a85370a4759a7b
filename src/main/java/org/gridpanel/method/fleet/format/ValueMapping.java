package org.gridpanel.method.fleet.format;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said that a file's own words and scores mean.
 *
 * @param scale of the column of health; null while nobody has said
 */
public record ValueMapping(List<Rule> rules, @Nullable HealthScale scale) implements Serializable {
  public static final ValueMapping NONE = new ValueMapping(List.of(), null);

  /** The meaning of a value whose rows are left out. */
  public static final String LEAVE_OUT = "(leave out)";

  /** The meaning of a value that says no more than a blank cell. */
  public static final String BLANK = "(blank)";

  public static final String IN_SERVICE = "in service";
  public static final String RETIRED = "retired";

  private static final Pattern RULE = Pattern.compile("(?s)([^:@]+)(?:@([^:]+))?:(.+)=([^=]+)");

  /**
   * A value in a field's column.
   *
   * @param assetClass empty where it means the same for every class
   */
  public record Term(String field, String assetClass, String value) implements Serializable {
    /** Equal for terms that differ only in spelling. */
    Term key() {
      return new Term(Names.key(field), Names.key(assetClass), Names.visibleKey(value));
    }
  }

  /**
   * What a term means.
   *
   * @param meaning one of {@link ValueReader#meanings}
   */
  public record Rule(Term term, String meaning) implements Serializable {
    /** From FIELD:VALUE=MEANING, or FIELD@CLASS:VALUE=MEANING. */
    public static Rule parse(String typed) {
      Matcher parts = RULE.matcher(typed);
      if (typed.length() > Text.PARAGRAPH || !parts.matches()) {
        throw Refusal.invalid(
            "A value is mapped as FIELD:VALUE=MEANING, not as " + Spellings.quoted(typed) + ".");
      }
      String assetClass = Objects.requireNonNullElse(parts.group(2), "");
      return new Rule(
          new Term(parts.group(1).strip(), assetClass, parts.group(3)), parts.group(4).strip());
    }
  }

  public ValueMapping {
    rules = List.copyOf(rules);
  }

  /** From the options, or the query's parameters, “value” and “health-scale”. */
  public static ValueMapping of(List<String> rules, @Nullable String scale) {
    return new ValueMapping(
        rules.stream().map(Rule::parse).toList(), scale == null ? null : HealthScale.parse(scale));
  }

  /** What was said later overrules this. A rule with no meaning takes its term's back. */
  public ValueMapping with(ValueMapping later) {
    Map<Term, Rule> all = new LinkedHashMap<>();
    Stream.concat(rules.stream(), later.rules.stream())
        .forEach(rule -> all.put(rule.term().key(), rule));
    return new ValueMapping(
        all.values().stream().filter(rule -> !rule.meaning().isEmpty()).toList(),
        later.scale == null ? scale : later.scale);
  }
}
