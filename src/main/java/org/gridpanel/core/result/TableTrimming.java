package org.gridpanel.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Trims tables for people's eyes. Files keep every column. */
public final class TableTrimming {
  private TableTrimming() {}

  /** Leaves out each column that holds one of these texts throughout, such as nothing at all. */
  public static Table withoutColumnsOf(Table table, String... texts) {
    List<Integer> kept =
        IntStream.range(0, table.columns().size())
            .filter(column -> List.of(texts).stream().noneMatch(t -> holdsOnly(table, column, t)))
            .boxed()
            .toList();
    if (kept.isEmpty() || kept.size() == table.columns().size()) {
      return table;
    }
    return narrowed(table, kept);
  }

  /** Keeps those of these columns that the table has, in this order. */
  public static Table withColumns(Table table, List<String> keys) {
    List<String> own = table.columns().stream().map(Table.Column::key).toList();
    return narrowed(table, keys.stream().filter(own::contains).map(own::indexOf).toList());
  }

  private static Table narrowed(Table table, List<Integer> kept) {
    return new Table(
        table.name(),
        table.title(),
        table.caption(),
        table.use(),
        kept.stream().map(table.columns()::get).toList(),
        table.rows().stream().map(row -> narrowed(row, kept)).toList());
  }

  private static Table.Row narrowed(Table.Row row, List<Integer> kept) {
    List<@Nullable Object> cells = new ArrayList<>();
    kept.forEach(column -> cells.add(row.cells().get(column)));
    return new Table.Row(row.subjectId(), cells);
  }

  private static boolean holdsOnly(Table table, int column, String text) {
    return table.rows().stream().allMatch(row -> text.equals(row.cells().get(column)));
  }
}
