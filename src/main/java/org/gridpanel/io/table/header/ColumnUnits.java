package org.gridpanel.io.table.header;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.ReadOptions.Choice;
import org.gridpanel.io.table.ReadOptions.Topic;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.answers.AnswerColumn;
import org.gridpanel.io.table.answers.AnswerSheet;

/** The unit of each column of numbers: converted to its field's, or else put in doubt by name. */
public final class ColumnUnits {
  private static final Pattern END = Pattern.compile("(?:lower|mode|upper)$");

  private final List<Header> headers;
  private final Map<Integer, Unit> units = new TreeMap<>();
  private final Map<Integer, BigDecimal> factors = new HashMap<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String currency = "";

  public ColumnUnits(
      TableLayout layout, HeaderMatcher matcher, ColumnMapping mapping, List<Header> headers) {
    this.headers = headers;
    Map<Integer, Unit> said = new HashMap<>();
    for (Choice choice : mapping.choices().on(Topic.UNIT)) {
      ReadOptions.find(headers, choice.header())
          .forEach(at -> said.put(at, Unit.of(choice.value())));
    }
    Map<Integer, Field> fields = new TreeMap<>();
    boolean answers = AnswerSheet.isAnswers(layout);
    for (int column = 0; column < headers.size(); column++) {
      Header header = headers.get(column);
      Field field = layout.named(mapping.use(column));
      if (field != null && field.holdsNumbers()) {
        Unit unit = said.getOrDefault(column, matcher.unit(header, field));
        units.put(column, unit);
        fields.put(column, field);
      } else if (mapping.use(column).equals(ReadOptions.ANSWERS)) {
        boolean ofExpert =
            mapping.arrangement().equals(ReadOptions.ACROSS) && header.top().isEmpty();
        Unit named = ofExpert ? AnswerColumn.unit(header) : Unit.NONE;
        units.put(column, said.getOrDefault(column, named));
      }
    }
    if (answers) {
      compareAnswers();
    } else {
      fields.forEach(
          (column, field) -> {
            String like = HeaderWords.of(layout.name()).value(field.key() + ".like");
            int other = said.containsKey(column) && of(column).isNone() ? -1 : mapping.column(like);
            convert(column, field, other);
          });
      fields.keySet().stream()
          .filter(column -> of(column).isNone() && !said.containsKey(column))
          .forEach(column -> compareEnds(column, fields));
    }
  }

  /** The ends of one range are hardly in different units, but only the user can say. */
  private void compareEnds(int column, Map<Integer, Field> fields) {
    String range = END.matcher(requireNonNull(fields.get(column)).key()).replaceFirst("#");
    fields.entrySet().stream()
        .filter(each -> factors.containsKey(each.getKey()))
        .filter(each -> END.matcher(each.getValue().key()).replaceFirst("#").equals(range))
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresent(
            other -> {
              String name = ReadOptions.nameOf(headers, column);
              String unit = of(other).name();
              doubts.add(
                  new Doubt(
                      column,
                      stated(other) + ", but " + Spellings.quoted(name) + " names no unit.",
                      List.of(
                          new Doubt.Way("Read it in " + unit, new Choice(Topic.UNIT, name, unit)),
                          asTheyStand(headers, column))));
            });
  }

  static Doubt.Way asTheyStand(List<Header> headers, int column) {
    return new Doubt.Way(
        "Take the numbers as they stand",
        new Choice(Topic.UNIT, ReadOptions.nameOf(headers, column), ReadOptions.AS_IS));
  }

  /** A column that is measured like another has its unit, or is converted to what it becomes. */
  private void convert(int column, Field field, int other) {
    if (of(column).isNone()) {
      units.put(column, of(other));
    }
    Unit unit = of(column);
    if (unit.isNone() || field.unit().equals(ReadOptions.AS_IS)) {
      return;
    }
    if (other < 0 || !field.unit().equals(Field.ANY_UNIT) || unit.equals(of(other))) {
      convert(column, unit, field);
    } else if (of(other).isNone()) {
      String header = Spellings.quoted(headers.get(other).text());
      doubt(column, stated(column) + ", but " + header + " names no unit.");
    } else {
      convert(column, unit, field.in(of(other).name()));
    }
  }

  /** Empty where the header names none. */
  public Unit of(int column) {
    return units.getOrDefault(column, Unit.NONE);
  }

  /** By column, what its numbers must be multiplied by. */
  public Map<Integer, BigDecimal> factors() {
    return factors;
  }

  /** The code that the headers name, or empty. */
  public String currency() {
    return currency;
  }

  List<Doubt> doubts() {
    return doubts;
  }

  public List<String> notes() {
    return notes;
  }

  private void convert(int column, Unit unit, Field field) {
    BigDecimal factor = unit.factorTo(field.unit());
    String stated = stated(column);
    currency = currency.isEmpty() ? unit.currency() : currency;
    if (factor == null) {
      boolean plain = field.unit().isEmpty();
      String wanted = field.unit().replace("share", "a share of 1").replace("number", "a count");
      doubt(
          column,
          stated
              + (plain
                  ? ", but “" + field.label() + "” has no unit."
                  : ", which cannot be turned into " + wanted + "."));
    } else if (!unit.currency().isEmpty() && !unit.currency().equals(currency)) {
      doubt(column, stated + ", but another column is in " + currency + ".");
    } else if (Numbers.toDouble(factor) != 1) {
      factors.put(column, factor);
      notes.add(
          stated
              + ", so its numbers were multiplied by "
              + Display.EN.full(Numbers.toDouble(factor))
              + ".");
    } else if (!unit.currency().isEmpty() || field.unit().equals(Field.ANY_UNIT)) {
      notes.add(stated + ", so the results are too.");
    }
  }

  /** Answers are in their scale's unit, which is not known here; but all must be in the same. */
  private void compareAnswers() {
    int first = units.keySet().stream().filter(at -> !of(at).isNone()).findFirst().orElse(-1);
    if (first < 0) {
      return;
    }
    if (units.values().stream().allMatch(unit -> unit.sizes().equals(of(first).sizes()))) {
      notes.add("the answers are in " + Spellings.quoted(of(first).name()) + ".");
    } else {
      doubt(first, stated(first) + ", but not all the other answers are.");
    }
  }

  private String stated(int column) {
    return Spellings.quoted(headers.get(column).text())
        + " is in "
        + Spellings.quoted(of(column).name());
  }

  private void doubt(int column, String question) {

    doubts.add(
        new Doubt(
            column,
            question,
            List.of(
                asTheyStand(headers, column),
                ColumnDoubts.way("Leave it out", headers, column, ReadOptions.IGNORED))));
  }
}
