package org.gridpanel.method.tree.result;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.tree.format.TreeNodeTable;
import org.gridpanel.method.tree.format.TriangleCells;
import org.gridpanel.method.tree.model.Gate;
import org.gridpanel.method.tree.model.NodeNames;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.model.WiringFaults;
import org.jspecify.annotations.Nullable;

/** What an editor shows of a model: the part of the tree around one node, and what is loose. */
public final class ModelExplorer {
  private final TreeModel model;
  private final Map<String, TreeNode> nodes;
  private final Set<String> ruled;

  public ModelExplorer(TreeModel model) {
    this.model = model;
    this.nodes = TreeModel.byName(model.nodes());
    this.ruled = model.ruleBase().events();
  }

  /** The node with this id or name, or else the first whose name holds the text. */
  public Optional<TreeNode> find(String idOrName) {
    String name = new NodeNames(nodes.keySet().stream()).resolve(Names.tidy(idOrName));
    return model.nodes().stream()
        .filter(node -> node.id().equals(idOrName) || node.name().equals(name))
        .findFirst()
        .or(() -> containing(Names.key(idOrName)));
  }

  private Optional<TreeNode> containing(String part) {
    return model.nodes().stream()
        .filter(node -> !part.isEmpty() && Names.key(node.name()).contains(part))
        .findFirst();
  }

  /** From a node that feeds no gate down to this one. */
  public List<TreeNode> path(TreeNode node) {
    Map<String, TreeNode> above = new HashMap<>();
    for (List<TreeNode> gates : List.of(model.nodesInUse(), model.nodes())) {
      gates.forEach(gate -> gate.inputs().forEach(input -> above.putIfAbsent(input, gate)));
    }
    Deque<TreeNode> path = new ArrayDeque<>();
    for (TreeNode step = node; step != null; step = above.get(step.name())) {
      path.push(step);
    }
    return List.copyOf(path);
  }

  /** The nodes besides the top that feed no gate. */
  public List<TreeNode> loose() {
    Set<String> fed = WiringFaults.fed(model.nodes());
    TreeNode top = top().orElse(null);
    return model.nodes().stream()
        .filter(node -> !fed.contains(node.name()) && !node.equals(top))
        .toList();
  }

  /** The tree that the chosen node belongs to. */
  public Graph picture(TreeNode chosen) {
    return draw(path(chosen).get(0), chosen);
  }

  /** A figure as one cell of the table of nodes reads it back. */
  public static String typed(@Nullable Triangle figure) {
    return TriangleCells.write(figure);
  }

  public boolean hasRules(TreeNode event) {
    return ruled.contains(event.name());
  }

  /** The first of several; none in an empty model. */
  public Optional<TreeNode> top() {
    return Stream.concat(
            Stream.of(model.settings().top()), WiringFaults.tops(model.nodes()).stream())
        .filter(nodes::containsKey)
        .map(nodes::get)
        .findFirst();
  }

  private Graph draw(TreeNode from, TreeNode chosen) {
    return TreePicture.draw(
        new Chart.Heading("tree", "The tree", "", TreeNodeTable.NAME),
        from.name(),
        name -> {
          TreeNode node = Objects.requireNonNull(nodes.get(name));
          Chart.Tone tone = node.logic().gap().isEmpty() ? Chart.Tone.PLAIN : Chart.Tone.CAUTION;
          return new TreePicture.Box(
              node.id(),
              name,
              node.logic(),
              lines(node),
              node.equals(chosen) ? Chart.Tone.STRONG : tone,
              Set.of());
        });
  }

  private List<String> lines(TreeNode node) {
    Triangle probability = node.known().probability();
    if (node.gate().takesInputs()) {
      return node.logic().gap().isEmpty() ? List.of() : List.of("Needs inputs");
    }
    if (node.gate() == Gate.HOUSE) {
      return List.of(Triangle.ONE.equals(probability) ? "True" : "False");
    }
    if (probability == null) {
      return List.of(hasRules(node) ? "By rules" : "Ask the panel");
    }
    return TreeCharts.lines(probability, null);
  }
}
