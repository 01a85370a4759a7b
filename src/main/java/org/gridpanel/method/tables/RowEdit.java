package org.gridpanel.method.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file or a form, as changes to a thing. Each getter takes the present value and gives
 * it back if the row has no such column. Faults are noted on the row, by cell.
 *
 * @param given the keys of the fields that have a column
 * @param otherHeaders the columns that are no field's
 */
public record RowEdit(Row row, Set<String> given, List<String> otherHeaders) {
  /** As {@link Records#map}, with each row as changes in the columns that the records have. */
  public static <T> List<T> map(Records records, Function<RowEdit, T> reader) {
    Set<String> given =
        records.layout().fields().stream()
            .map(Field::key)
            .filter(records::has)
            .collect(Collectors.toSet());
    List<String> others = records.otherHeaders();
    return records.map(row -> reader.apply(new RowEdit(row, given, others)));
  }

  public boolean has(String key) {
    return given.contains(key);
  }

  public boolean filled(String key) {
    return !row.isBlank(key);
  }

  /** A short text on one line. */
  public String name(String key, String present) {
    String text = row.read(key, cell -> Text.optionalName("This", cell));
    return has(key)
        ? Names.restoring(Stream.of(present)).apply(Objects.requireNonNullElse(text, ""))
        : present;
  }

  public String text(String key, String present) {
    String text = row.read(key, cell -> Text.paragraph("This", cell));
    return has(key) ? Objects.requireNonNullElse(text, "") : present;
  }

  /** A number that passes the check, which refuses by throwing; null if the cell is blank. */
  public @Nullable Double number(String key, @Nullable Double present, Consumer<Double> check) {
    return checked(key, row.optionalNumber(key), present, check);
  }

  /** The same for an amount of money, as typed. */
  public @Nullable Double amount(String key, @Nullable Double present, Consumer<Double> check) {
    return checked(key, row.amount(key), present, check);
  }

  private @Nullable Double checked(
      String key, @Nullable Double number, @Nullable Double present, Consumer<Double> check) {
    if (number == null) {
      return has(key) ? null : present;
    }
    try {
      check.accept(number);
      return number;
    } catch (Refusal refusal) {
      row.reject(key, refusal.getMessage());
      return null;
    }
  }

  /** The present attributes, with those that have a column replaced. A new one is hidden. */
  public List<Attribute> attributes(List<Attribute> present) {
    Map<String, Attribute> merged = new LinkedHashMap<>();
    present.forEach(attribute -> merged.put(Names.key(attribute.name()), attribute));
    Map<String, String> cells = row.others();
    Map<String, String> headers = new LinkedHashMap<>();
    UnaryOperator<String> restored = Names.restoring(present.stream().map(Attribute::name));
    for (String header : otherHeaders) {
      String twin = headers.put(Names.key(header), header);
      if (twin != null) {
        throw Refusal.invalid(
            "The columns \"%s\" and \"%s\" have the same name. Rename one."
                .formatted(twin, header));
      }
      String name = restored.apply(header);
      Attribute before = merged.get(Names.key(name));
      boolean hidden = before == null || !before.shown();
      merged.put(Names.key(name), new Attribute(name, cells.getOrDefault(header, ""), hidden));
    }
    return List.copyOf(merged.values());
  }
}
