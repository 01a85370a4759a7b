package org.gridpanel.method.fleet.edit;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.method.tables.TypedNumbers;
import org.jspecify.annotations.Nullable;

/** Reads the typed fields of a form, and gathers their faults. A blank or faulty one gives null. */
public final class FormCells {
  private final Map<String, String> cells;
  private final UnaryOperator<String> labels;
  private final String currency;
  private final List<Problem> problems = new ArrayList<>();

  public FormCells(Map<String, String> cells, UnaryOperator<String> labels, String currency) {
    this.cells = cells;
    this.labels = labels;
    this.currency = currency;
  }

  /** As it is read back, and empty for null; so are the other spellings. */
  public static String spell(@Nullable Number number) {
    return number == null ? "" : AmbiguousNumber.avoidedIn(number.doubleValue());
  }

  public static String spellRange(@Nullable Interval range) {
    return ends(range, FormCells::spell);
  }

  static String spellAmount(@Nullable Double amount, String currency) {
    return amount == null ? "" : new Money(amount, currency).exact();
  }

  static String spellAmounts(@Nullable Interval range, String currency) {
    return ends(range, end -> spellAmount(end, currency));
  }

  private static String ends(@Nullable Interval range, DoubleFunction<String> spelling) {
    if (range == null) {
      return "";
    }
    return spelling.apply(range.lower())
        + (range.isPoint() ? "" : " to " + spelling.apply(range.upper()));
  }

  public String text(String key) {
    return requireNonNullElse(cells.get(key), "").strip();
  }

  public @Nullable Double number(String key) {
    return read(key, AmbiguousNumber::parse);
  }

  public @Nullable Integer whole(String key) {
    return read(
        key,
        typed -> {
          if (!typed.matches("\\d{1,9}")) {
            throw Refusal.invalid(Spellings.quoted(typed) + " is not a whole number.");
          }
          return Integer.valueOf(typed);
        });
  }

  @Nullable Interval range(String key) {
    return read(
        key,
        typed -> {
          TypedNumbers.check("", typed);
          if (Scale.unbounded().read(typed) instanceof Answer.Estimate given) {
            return new Interval(given.lower(), given.upper());
          }
          throw Refusal.invalid("Write a number, or a range such as 5 to 7.");
        });
  }

  @Nullable Double amount(String key) {
    return read(key, typed -> Money.parse(typed, currency).amount());
  }

  @Nullable Interval amounts(String key) {
    return read(key, new MoneyReader(currency, true)::range);
  }

  public @Nullable LocalDate day(String key) {
    return read(
        key,
        typed -> {
          try {
            return LocalDate.parse(typed);
          } catch (DateTimeParseException e) {
            throw Refusal.invalid(
                Spellings.quoted(typed) + " is no day. Write it like 2026-05-31.");
          }
        });
  }

  <T> @Nullable T read(String key, Function<String, T> reader) {
    try {
      return text(key).isEmpty() ? null : reader.apply(text(key));
    } catch (Refusal refusal) {
      reject(key, refusal.getMessage());
      return null;
    }
  }

  public void require(String... keys) {
    Stream.of(keys)
        .filter(key -> text(key).isEmpty())
        .forEach(key -> reject(key, "This must be filled in."));
  }

  void reject(String key, String cause) {
    problems.add(new Problem(labels.apply(key), cause));
  }

  public void refuseIfFaulty() {
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
  }

  /** The present cells with some typed over, each of which must be one of them. */
  static Map<String, String> over(Map<String, String> present, Map<String, String> typed) {
    Map<String, String> all = new LinkedHashMap<>(present);
    typed.forEach(
        (key, value) -> {
          if (all.put(key, requireNonNullElse(value, "")) == null) {
            throw Refusal.invalid(
                "There is no field %s. Use one of: %s."
                    .formatted(Spellings.quoted(key), String.join(", ", present.keySet())));
          }
        });
    return all;
  }
}
