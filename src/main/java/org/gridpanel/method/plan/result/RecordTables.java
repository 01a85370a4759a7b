package org.gridpanel.method.plan.result;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.jspecify.annotations.Nullable;

/** Records as a table's rows and back. A column's key is a component's name in snake case. */
final class RecordTables {
  /** The component that travels as the row's subject. */
  private static final String SUBJECT = "asset_id";

  private static final ObjectMapper MAPPER =
      Json.mapper()
          .copy()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private RecordTables() {}

  static Table write(
      String name,
      String title,
      String caption,
      List<? extends Record> records,
      Table.Column... columns) {
    List<Table.Row> rows = new ArrayList<>();
    for (Record record : records) {
      Map<?, ?> values = MAPPER.convertValue(record, Map.class);
      List<@Nullable Object> cells = new ArrayList<>();
      for (Table.Column column : columns) {
        cells.add(values.get(column.key()));
      }
      rows.add(new Table.Row(Objects.toString(values.get(SUBJECT), ""), cells));
    }
    return new Table(name, title, caption, Table.Use.DETAIL, List.of(columns), rows);
  }

  /** Refuses a table that is missing or malformed, as one from a bundle may be. */
  static <T extends Record> List<T> read(Result result, String name, Class<T> type) {
    Table table = table(result, name);
    List<T> records = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Map<String, @Nullable Object> values = new HashMap<>();
      values.put(SUBJECT, row.subjectId());
      for (int at = 0; at < row.cells().size(); at++) {
        values.put(table.columns().get(at).key(), row.cells().get(at));
      }
      try {
        records.add(MAPPER.convertValue(values, type));
      } catch (IllegalArgumentException malformed) {
        throw Refusal.invalid(
            "Row %d of the table “%s” cannot be read.".formatted(records.size() + 1, name));
      }
    }
    return records;
  }

  static Table table(Result result, String name) {
    return result
        .table(name)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "This result is no capital plan: it has no table “" + name + "”."));
  }
}
