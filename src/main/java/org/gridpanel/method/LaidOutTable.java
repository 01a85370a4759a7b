package org.gridpanel.method;

import java.util.List;
import org.gridpanel.files.Field;
import org.gridpanel.files.Layout;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Table;

/** A table that takes its title and columns from one fixed layout. */
public abstract class LaidOutTable<M> implements ModelTable<M> {
  private final String name;
  private final String rowWord;
  private final Layout layout;

  protected LaidOutTable(String name, String rowWord, Layout layout) {
    this.name = name;
    this.rowWord = rowWord;
    this.layout = layout;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String title() {
    return layout.name();
  }

  @Override
  public final String rowWord() {
    return rowWord;
  }

  @Override
  public final Layout layout() {
    return layout;
  }

  protected final List<Table.Column> fieldColumns() {
    return layout.fields().stream().map(LaidOutTable::column).toList();
  }

  private static Table.Column column(Field field) {
    Table.Type type = field.kind() == Field.Kind.NUMBER ? Table.Type.NUMBER : Table.Type.TEXT;
    return new Table.Column(field.key(), field.label(), type);
  }

  /** The place of a row's id among those of all rows. */
  protected final int placeOf(String id, List<String> ids) {
    int at = ids.indexOf(id);
    if (at < 0) {
      throw Refusal.notFound("There is no such " + rowWord + ". It may have been removed.");
    }
    return at;
  }
}
