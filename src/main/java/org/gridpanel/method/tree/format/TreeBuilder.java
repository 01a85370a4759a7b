package org.gridpanel.method.tree.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.file.XmlElement;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.method.tables.RowEdit;
import org.gridpanel.method.tree.model.Gate;
import org.gridpanel.method.tree.model.NodeNames;
import org.gridpanel.method.tree.model.TreeGaps;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.model.WiringFaults;

/**
 * A model while files are read into it. An input may be defined later than its gate, or in another
 * file, so the wiring is checked at the end, and each fault is named by where its node came from.
 */
public final class TreeBuilder {
  private static final int MOST_FAULTS = 100;

  /** Where a node and its inputs were read. */
  private record Place(String node, String inputs) {}

  private final TreeModel base;
  private final Map<String, TreeNode> nodes;
  private final Map<String, Place> places = new HashMap<>();
  private String source = "The tree";

  public TreeBuilder(TreeModel base) {
    this.base = base;
    this.nodes = TreeModel.byName(base.nodes());
  }

  /** Adds the rows, and updates the nodes of the same names. */
  public void read(Records records) {
    source = records.place();
    if (!records.has(NodeRows.INPUTS)
        && records.otherHeaders().stream().anyMatch(h -> Names.key(h).startsWith("parent"))) {
      throw refusal(
          records,
          "A column of parents is not read. List each gate's inputs in a column “inputs”, parted"
              + " by |.");
    }
    read(records, false);
  }

  /** Gives figures to the events of the tree. A blank cell leaves a figure as it is. */
  public void readEvents(Records records) {
    if (NodeRows.LAYOUT.fields().stream().map(Field::key).filter(records::has).count() == 1) {
      throw refusal(
          records,
          "No column holds a figure. Name one “probability” or “loss”, or three “lower”, “mode” and"
              + " “upper”.");
    }
    read(records, true);
  }

  private static Refusal refusal(Records records, String cause) {
    return Refusal.invalidAt(records.place(), cause);
  }

  /**
   * Takes the tree of Open-PSA files in place of the present one. Files without gates only give
   * figures to its events.
   *
   * @return the mission time in hours, if a figure depends on it
   */
  public OptionalDouble readOpenPsa(List<XmlElement> files) {
    source = files.get(0).file();
    List<Double> used = new ArrayList<>();
    OpenPsaReader reader =
        new OpenPsaReader(
            files,
            () -> {
              if (used.isEmpty()) {
                used.add(MissionTime.hours(base.settings().period()));
              }
              return used.get(0);
            });
    Map<String, TreeNode> before = new HashMap<>(nodes);
    if (reader.nodes().keySet().stream().anyMatch(node -> node.gate().takesInputs())) {
      nodes.clear();
    }
    // An event that keeps its name keeps its answers.
    reader
        .nodes()
        .forEach(
            (node, place) -> put(node.withId(before.getOrDefault(node.name(), node).id()), place));
    reader
        .undefinedEvents()
        .forEach(
            (name, place) -> {
              TreeNode present = before.get(name);
              put(
                  present == null || present.gate() != Gate.EVENT ? TreeNode.event(name) : present,
                  place);
            });
    return used.stream().mapToDouble(Double::doubleValue).findFirst();
  }

  private void put(TreeNode node, String place) {
    nodes.put(node.name(), node);
    places.put(node.name(), new Place(place, place));
  }

  private void read(Records records, boolean eventsOnly) {
    TreeModel.NODES.checkSize(records.size());
    Map<String, TreeNode> before = new HashMap<>(nodes);
    Set<String> fed = WiringFaults.fed(nodes.values());
    NodeNames known =
        new NodeNames(
            Stream.concat(
                nodes.values().stream()
                    .filter(node -> !node.gate().takesInputs())
                    .map(TreeNode::name),
                fed.stream().filter(input -> !nodes.containsKey(input))));
    Map<String, Integer> firstRows = new HashMap<>();
    records.map(
        row -> {
          String typed = Text.requiredName("The name", row.text(NodeRows.NODE));
          boolean exact = before.containsKey(typed) || fed.contains(typed);
          String name = exact || !eventsOnly ? typed : known.resolve(typed);
          if (eventsOnly && !before.containsKey(name) && !fed.contains(name)) {
            row.reject(NodeRows.NODE, "“" + name + "” is an unknown event: the tree lacks it.");
          }
          Set<String> given =
              NodeRows.LAYOUT.fields().stream()
                  .map(Field::key)
                  .filter(key -> eventsOnly ? !row.isBlank(key) : records.has(key))
                  .collect(Collectors.toSet());
          TreeNode present = before.containsKey(name) ? before.get(name) : TreeNode.event(name);
          TreeNode node =
              NodeRows.read(present, name, new RowEdit(row, given, List.of()), base.words());
          Integer first = firstRows.putIfAbsent(name, row.rowNumber());
          if (first != null && !row.isFaulty() && !node.equals(nodes.get(name))) {
            row.reject(
                NodeRows.NODE, "Row " + first + " also defines “" + name + "”, differently.");
          }
          nodes.put(name, node);
          places.put(name, new Place(row.place(NodeRows.NODE), row.place(NodeRows.INPUTS)));
          return node;
        });
  }

  /** The model, unless an input is unknown or the gates form a cycle. */
  public TreeModel model() {
    Set<String> fed = WiringFaults.fed(nodes.values());
    NodeNames spellings =
        new NodeNames(
            nodes.values().stream()
                .filter(node -> !node.gate().takesInputs() || !fed.contains(node.name()))
                .map(TreeNode::name));
    List<TreeNode> wired = new ArrayList<>();
    for (TreeNode node : nodes.values()) {
      wired.add(
          node.withInputs(
              node.inputs().stream()
                  .map(input -> nodes.containsKey(input) ? input : spellings.resolve(input))
                  .toList()));
    }
    refuseIfAny(WiringFaults.faults(wired), Place::inputs);
    Map<String, String> names = new HashMap<>();
    nodes.keySet().forEach(name -> names.put(name, name));
    Set<String> dropped = new HashSet<>(WiringFaults.fed(base.nodes()));
    base.nodes().stream()
        .map(TreeNode::name)
        .filter(name -> !nodes.containsKey(name))
        .forEach(dropped::add);
    dropped.removeAll(WiringFaults.fed(wired));
    dropped.removeAll(places.keySet());
    return Respelling.applied(base, wired, dropped, names);
  }

  /** Refuses a model of these nodes that could not be solved without a panel. */
  public void requireComplete(TreeModel model) {
    refuseIfAny(TreeGaps.of(model), Place::node);
    Set<String> ruled = model.ruleBase().events();
    refuseIfAny(
        model.nodesInUse().stream()
            .filter(node -> node.gate() == Gate.EVENT && node.known().probability() == null)
            .map(TreeNode::name)
            .filter(name -> !ruled.contains(name))
            .map(
                name ->
                    new WiringFaults.Fault(name, "The event “" + name + "” has no probability."))
            .toList(),
        Place::node);
  }

  private void refuseIfAny(List<WiringFaults.Fault> faults, Function<Place, String> part) {
    if (!faults.isEmpty()) {
      Place whole = new Place(source, source);
      throw Refusal.invalid(
          faults.stream()
              .limit(MOST_FAULTS)
              .map(
                  fault ->
                      new Problem(
                          part.apply(places.getOrDefault(fault.node(), whole)), fault.cause()))
              .toList());
    }
  }
}
