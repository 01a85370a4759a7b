package org.gridpanel.method.tree;

import java.util.Map;
import org.gridpanel.files.Row;
import org.gridpanel.judgment.Names;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the cells in which rules and observations name a basic event. */
final class EventCells {
  private final Spellings spellings;
  private final Map<String, Node> nodes;

  EventCells(TreeModel model) {
    spellings = Spellings.ofEvents(model);
    nodes = TreeModel.byName(model.nodes());
  }

  /** Null where the cell is blank, or is rejected because the tree has no such event. */
  @Nullable Node read(Row row) {
    return row.read(IfThenTable.EVENT.key(), this::named);
  }

  private Node named(String typed) {
    Node node = nodes.get(spellings.resolve(Names.tidy(typed)));
    if (node == null || node.gate() != Gate.EVENT) {
      throw Refusal.invalid("“" + typed + "” is no basic event of the tree.");
    }
    return node;
  }
}
