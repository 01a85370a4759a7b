package org.gridpanel.method.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.io.table.Field;
import org.gridpanel.method.model.Priced;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a number such as 22.000 that is newly typed into a setting or a cell and read there as a
 * number. In a name or a note it is text, and passes.
 */
public final class TypedNumbers {
  private TypedNumbers() {}

  /** As {@link ModelTable#put}, for cells that a person or a program typed. */
  public static <M> M put(
      ModelTable<M> table, M model, @Nullable String id, Map<String, String> cells) {
    List<Problem> problems = new ArrayList<>();
    for (Field field : table.layout().fields()) {
      String typed = Objects.requireNonNullElse(cells.get(field.key()), "");
      if (AmbiguousNumber.in(typed).isEmpty() || isClearAmount(field, typed, model)) {
        continue;
      }
      Function<String, M> change =
          text -> {
            Map<String, String> others = new LinkedHashMap<>(cells);
            others.put(field.key(), text);
            return table.put(model, id, others);
          };
      // A cell of numbers may also hold a scale's word, such as "Over 1.000".
      boolean figures = field.holdsNumbers() && !Character.isLetter(typed.strip().charAt(0));
      newIn(typed, present(table.write(model), id, field))
          .filter(number -> figures || isReadAsNumber(number, typed, change))
          .findFirst()
          .ifPresent(number -> problems.add(new Problem(field.label(), number.advice())));
    }
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
    return table.put(model, id, cells);
  }

  /** What the change makes of a text that is typed over the present one. */
  public static <M> M apply(String present, String typed, Function<String, M> change) {
    refuse(newIn(typed, present).filter(number -> isReadAsNumber(number, typed, change)));
    return change.apply(typed);
  }

  /** For a field that holds nothing but numbers. */
  public static void check(String present, String typed) {
    refuse(newIn(typed, present));
  }

  /** Once its currency is known, an amount's comma can only mark thousands. */
  private static boolean isClearAmount(Field field, String typed, Object model) {
    return field.holdsMoney()
        && (MoneyReader.namesCurrency(typed)
            || (!Priced.currencyOf(model).isEmpty() && !typed.contains(".")));
  }

  private static void refuse(Stream<AmbiguousNumber> doubtful) {
    Optional<AmbiguousNumber> first = doubtful.findFirst();
    if (first.isPresent()) {
      throw Refusal.invalid(first.get().advice());
    }
  }

  /** A form sends back what it showed, and a stored 1.234 has only one meaning. */
  private static Stream<AmbiguousNumber> newIn(String typed, String present) {
    List<AmbiguousNumber> known = AmbiguousNumber.in(present);
    return AmbiguousNumber.in(typed).stream().filter(number -> !known.contains(number));
  }

  /** One more zero behind it changes a text, but not a number. */
  private static <M> boolean isReadAsNumber(
      AmbiguousNumber number, String typed, Function<String, M> change) {
    String text = Numbers.narrow(typed);
    M read;
    try {
      read = change.apply(text);
    } catch (Refusal otherFault) {
      // The change itself will be refused, and say why.
      return false;
    }
    return Pattern.compile(number.typed(), Pattern.LITERAL)
        .matcher(text)
        .results()
        .map(found -> text.substring(0, found.end()) + "0" + text.substring(found.end()))
        .anyMatch(longer -> gives(read, longer, change));
  }

  private static <M> boolean gives(M expected, String text, Function<String, M> change) {
    try {
      return Objects.equals(expected, change.apply(text));
    } catch (Refusal unknownName) {
      return false;
    }
  }

  private static String present(Table table, @Nullable String id, Field field) {
    int column = table.columns().stream().map(Table.Column::key).toList().indexOf(field.key());
    return table.rows().stream()
        .filter(row -> column >= 0 && row.subjectId().equals(id))
        .map(row -> CellFormat.typed(row.cells().get(column)))
        .findFirst()
        .orElse("");
  }
}
