package org.gridpanel.method.ranking;

import static org.gridpanel.method.tables.AssetFields.COST;
import static org.gridpanel.method.tables.AssetFields.GROUP;
import static org.gridpanel.method.tables.AssetFields.NOTES;

import java.util.List;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.tables.NamedListTable;
import org.gridpanel.method.tables.RowEdit;
import org.jspecify.annotations.Nullable;

/** The items of a ranking, with a column for each attribute. */
final class ItemTable extends NamedListTable<RankingModel, Item> {
  private static final TableLayout LAYOUT =
      TableLayout.of(
          "Items",
          Field.required("item", "Item", Field.Kind.TEXT)
              .explained("Its name, unique in the study.", "Breaker 1"),
          GROUP,
          NOTES,
          COST);

  ItemTable() {
    super("items", "item", LAYOUT, RankingModel.ITEMS);
  }

  @Override
  public boolean keepsAttributes() {
    return true;
  }

  @Override
  public List<String> suggestions(RankingModel model, String field) {
    return field.equals(GROUP.key())
        ? distinct(model.items().stream().map(Item::group))
        : List.of();
  }

  @Override
  protected List<Item> things(RankingModel model) {
    return model.items();
  }

  @Override
  protected RankingModel with(RankingModel model, List<Item> items) {
    return model.withItems(items);
  }

  @Override
  protected Item blank(String name) {
    return Item.named(name);
  }

  @Override
  protected Item edited(Item item, String name, RowEdit edit) {
    return new Item(
        item.id(),
        name,
        edit.name(GROUP.key(), item.group()),
        edit.text(NOTES.key(), item.notes()),
        edit.attributes(item.attributes()),
        edit.amount(COST.key(), item.cost(), Subject::checkCost));
  }

  @Override
  protected List<@Nullable Object> cells(Item item) {
    return Table.Row.of("", item.name(), item.group(), item.notes(), item.cost()).cells();
  }

  @Override
  protected List<Attribute> attributes(Item item) {
    return item.attributes();
  }
}
