package org.gridpanel.method.tree;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.judgment.Names;

/** Finds the one name that a text means, although it was typed in another case. */
final class Spellings {
  private final Map<String, List<String>> names;

  Spellings(Stream<String> names) {
    this.names = names.collect(Collectors.groupingBy(Names::key));
  }

  /** Among the basic events of a model. */
  static Spellings ofEvents(TreeModel model) {
    return new Spellings(
        model.nodes().stream().filter(node -> node.gate() == Gate.EVENT).map(Node::name));
  }

  /** The text itself, unless exactly one name fits. */
  String resolve(String typed) {
    List<String> fitting = names.getOrDefault(Names.key(typed), List.of());
    return fitting.size() == 1 ? fitting.get(0) : typed;
  }
}
