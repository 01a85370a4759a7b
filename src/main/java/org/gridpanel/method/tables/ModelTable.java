package org.gridpanel.method.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Priced;
import org.jspecify.annotations.Nullable;

/**
 * One list of a model as a table, so that one editor, import page, template and route serve them
 * all. Every change gives a new model, or a refusal that names each fault. Where rows are things
 * with unique names, {@link NamedListTable} does the reading and editing.
 */
public abstract class ModelTable<M> {
  private final String name;
  private final String rowWord;
  private final TableLayout layout;

  protected ModelTable(String name, String rowWord, TableLayout layout) {
    this.name = name;
    this.rowWord = rowWord;
    this.layout = layout;
  }

  /** The name in addresses and the API. It never changes. */
  public final String name() {
    return name;
  }

  public final String title() {
    return layout.name();
  }

  /** What one row is, as in "Add an item": "item". */
  public final String rowWord() {
    return rowWord;
  }

  public final TableLayout layout() {
    return layout;
  }

  /** Whether columns that are no field's are kept as attributes; if not, they are left out. */
  public boolean keepsAttributes() {
    return false;
  }

  /** Every row's attributes, if questions can show them. See {@code AttributeVisibility}. */
  public Stream<Attribute> facts(M model) {
    return Stream.empty();
  }

  /** Values that an editor may offer for a field, besides free text. */
  public List<String> suggestions(M model, String field) {
    return List.of();
  }

  /** What is odd about the rows without being wrong, as sentences for an import's preview. */
  public List<String> remarks(M model) {
    return List.of();
  }

  /** A column for each field and then for each attribute; a row's subject id is its thing's id. */
  public abstract Table write(M model);

  /** Adds the rows, and updates those of the same name in the columns that the records have. */
  public abstract M read(M model, Records records);

  /**
   * Adds or changes one row. A blank cell clears its value, and one that is left out keeps it.
   *
   * @param id of the row to change, or null to add one
   * @param cells by field key or attribute name
   */
  public abstract M put(M model, @Nullable String id, Map<String, String> cells);

  public abstract M remove(M model, String id);

  /** A row's cells by key, as they would be typed. */
  public final Map<String, String> typed(M model, String id) {
    Table table = write(model);
    List<@Nullable Object> cells =
        table.rows().get(placeOf(id, table.rows(), Table.Row::subjectId)).cells();
    Map<String, String> values = new LinkedHashMap<>();
    for (int at = 0; at < cells.size(); at++) {
      values.put(table.columns().get(at).key(), CellFormat.typed(cells.get(at)));
    }
    return values;
  }

  protected final List<Table.Column> fieldColumns() {
    return layout.fields().stream().map(ModelTable::column).toList();
  }

  /** The same, with the model's currency on those of amounts. */
  protected final List<Table.Column> fieldColumns(M model) {
    String currency = Priced.currencyOf(model);
    return layout.fields().stream()
        .map(field -> column(field).in(field.holdsMoney() ? currency : ""))
        .toList();
  }

  private static Table.Column column(Field field) {
    Table.Type type = field.kind() == Field.Kind.NUMBER ? Table.Type.NUMBER : Table.Type.TEXT;
    return new Table.Column(field.key(), field.label(), type);
  }

  protected final Table table(List<Table.Column> columns, Stream<Table.Row> rows) {
    return new Table(name, title(), "", Table.Use.MAIN, columns, rows.toList());
  }

  /** The cells as one record. Refuses those that this table has no place for. */
  protected final Records form(Map<String, String> cells) {
    Records form = Records.ofForm(layout, cells);
    if (!keepsAttributes() && !form.otherHeaders().isEmpty()) {
      throw Refusal.invalid("A " + rowWord + " has no \"" + form.otherHeaders().get(0) + "\".");
    }
    return form;
  }

  /** The same, with the row's present values in the cells that are left out. */
  protected final Records wholeForm(M model, @Nullable String id, Map<String, String> cells) {
    Map<String, String> values = id == null ? new LinkedHashMap<>() : typed(model, id);
    values.putAll(cells);
    return form(values);
  }

  /** Where the thing with this id is. Without an id, where a new one goes: at the end. */
  protected final <T> int placeOf(@Nullable String id, List<T> things, Function<T, String> idOf) {
    int at = id == null ? things.size() : things.stream().map(idOf).toList().indexOf(id);
    if (at < 0) {
      throw Refusal.notFound("There is no such " + rowWord + ". It may have been removed.");
    }
    return at;
  }

  /** The list with others in place of the thing at the index, which may be its size. */
  protected static <T> List<T> replaced(List<T> things, int index, List<T> others) {
    List<T> changed = new ArrayList<>(things.subList(0, index));
    changed.addAll(others);
    changed.addAll(things.subList(Math.min(index + 1, things.size()), things.size()));
    return changed;
  }
}
