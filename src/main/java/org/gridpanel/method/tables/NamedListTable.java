package org.gridpanel.method.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Named;
import org.gridpanel.method.model.NamedList;
import org.gridpanel.method.model.Priced;
import org.jspecify.annotations.Nullable;

/** A table of things with unique names. The layout's first field is the name. */
public abstract class NamedListTable<M, T extends Named<T>> extends ModelTable<M> {
  private final NamedList list;

  protected NamedListTable(String name, String rowWord, TableLayout layout, NamedList list) {
    super(name, rowWord, layout);
    this.list = list;
  }

  protected abstract List<T> things(M model);

  protected abstract M with(M model, List<T> things);

  /** What a new row starts from. */
  protected abstract T blank(String thingName);

  /** The thing under this name, with the row's changes and the same id. */
  protected abstract T edited(T thing, String thingName, RowEdit edit);

  /** The same for a row of a file, whose writer may not have had the thing in sight. */
  protected T imported(T thing, String thingName, RowEdit edit) {
    return edited(thing, thingName, edit);
  }

  /** The thing's cells in the order of the layout's fields. */
  protected abstract List<@Nullable Object> cells(T thing);

  protected List<Attribute> attributes(T thing) {
    return List.of();
  }

  @Override
  public Stream<Attribute> facts(M model) {
    return things(model).stream().flatMap(thing -> attributes(thing).stream());
  }

  /** Notes on a row what is wrong with its thing, where that shows only against the model. */
  protected BiConsumer<T, Row> checker(M model) {
    return (thing, row) -> {};
  }

  /** The texts that are not empty, each once and in order: something to suggest. */
  protected static List<String> distinct(Stream<String> texts) {
    return texts.filter(text -> !text.isEmpty()).distinct().sorted().toList();
  }

  @Override
  public final Table write(M model) {
    List<Table.Column> columns = new ArrayList<>(fieldColumns(model));
    Map<String, String> headers = new LinkedHashMap<>();
    for (T thing : things(model)) {
      attributes(thing).forEach(each -> headers.putIfAbsent(Names.key(each.name()), each.name()));
    }
    headers.values().forEach(each -> columns.add(new Table.Column(each, each, Table.Type.TEXT)));
    List<Table.Row> rows = new ArrayList<>();
    for (T thing : things(model)) {
      Map<String, String> values = new HashMap<>();
      attributes(thing).forEach(each -> values.put(Names.key(each.name()), each.value()));
      List<@Nullable Object> cells = new ArrayList<>(cells(thing));
      headers.keySet().forEach(key -> cells.add(values.getOrDefault(key, "")));
      rows.add(new Table.Row(thing.id(), cells));
    }
    return table(columns, rows.stream());
  }

  @Override
  public final M read(M model, Records records) {
    list.checkSize(records.size());
    return Priced.reading(
        model, records, () -> with(model, merged(things(model), records, checker(model))));
  }

  /** The things with the records' rows added or applied; a row that is repeated counts once. */
  protected final List<T> merged(List<T> things, Records records) {
    return merged(things, records, (thing, row) -> {});
  }

  private List<T> merged(List<T> things, Records records, BiConsumer<T, Row> checker) {
    Map<String, T> before = new LinkedHashMap<>();
    things.forEach(thing -> before.put(Names.key(thing.name()), thing));
    Map<String, T> after = new LinkedHashMap<>(before);
    UnaryOperator<String> restored = Names.restoring(things.stream().map(Named::name));
    Map<String, Integer> firstRows = new HashMap<>();
    RowEdit.map(
        records,
        edit -> {
          Row row = edit.row();
          String thingName = restored.apply(nameIn(row));
          String key = Names.key(thingName);
          T present = before.containsKey(key) ? before.get(key) : blank(thingName);
          T thing = imported(present, thingName, edit);
          checker.accept(thing, row);
          Integer first = firstRows.putIfAbsent(key, row.rowNumber());
          if (first != null && !thing.equals(after.get(key))) {
            row.reject(nameKey(), "Row " + first + " has the same name. Rename or remove one.");
          }
          after.put(key, thing);
          return thing;
        });
    return List.copyOf(after.values());
  }

  @Override
  public final M put(M model, @Nullable String id, Map<String, String> cells) {
    List<T> things = new ArrayList<>(things(model));
    int at = placeOf(id, things, Named::id);
    Map<String, String> values = new LinkedHashMap<>(cells);
    if (id != null) {
      values.putIfAbsent(nameKey(), things.get(at).name());
    }
    Records form = form(values).in(Priced.currencyOf(model));
    T present = id == null ? null : things.remove(at);
    T thing =
        form.map(
                row -> {
                  String thingName = nameIn(row);
                  rejectIfTaken(row, thingName, things);
                  RowEdit edit = new RowEdit(row, values.keySet(), form.otherHeaders());
                  T changed = edited(present == null ? blank(thingName) : present, thingName, edit);
                  checker(model).accept(changed, row);
                  return changed;
                })
            .get(0);
    things.add(at, thing);
    return Priced.reading(model, form, () -> with(model, things));
  }

  @Override
  public final M remove(M model, String id) {
    List<T> things = new ArrayList<>(things(model));
    things.remove(placeOf(id, things, Named::id));
    return with(model, things);
  }

  private String nameKey() {
    return layout().fields().get(0).key();
  }

  /** After a fault, a stand-in that no other row has, so that the other cells are still checked. */
  private String nameIn(Row row) {
    String read = row.read(nameKey(), text -> Text.requiredName("The name", text));
    if (read == null && !row.isFaulty()) {
      row.reject(nameKey(), "This must be filled in.");
    }
    return read == null ? "(row " + row.rowNumber() + ")" : read;
  }

  private void rejectIfTaken(Row row, String thingName, List<T> others) {
    String key = Names.key(thingName);
    if (others.stream().anyMatch(other -> Names.key(other.name()).equals(key))) {
      row.reject(nameKey(), "Another " + rowWord() + " is already called \"" + thingName + "\".");
    }
  }
}
