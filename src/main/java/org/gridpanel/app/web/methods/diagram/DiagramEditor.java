package org.gridpanel.app.web.methods.diagram;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.app.web.model.ModelPage;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.method.Model;
import org.gridpanel.method.diagram.DiagramMethod;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramEdits;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.result.DiagramPicture;
import org.gridpanel.method.model.BestEnd;
import org.gridpanel.panel.study.ModelEdit;
import org.jspecify.annotations.Nullable;

/**
 * The graph, and beside it the node whose id is in the address, a new one, or the panel's tables.
 */
@Named
@ViewScoped
public class DiagramEditor implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String NEW = "new";

  /** A node in a list, with the size of its table. */
  public record Listed(String id, String name, String kind, int rows, boolean asked)
      implements Serializable {}

  @Inject private ModelPage page;

  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, Boolean> ticked = new HashMap<>();
  private List<Listed> nodes = List.of();
  private List<Listed> possibleParents = List.of();
  private List<String> formerParents = List.of();
  private @Nullable ChartView graph;
  private @Nullable TableGrid grid;
  private String selected = "";
  private String heading = "";
  private String states = "";
  private boolean asked = true;

  @PostConstruct
  void load() {
    Diagram diagram = model().diagram();
    nodes =
        IntStream.range(0, diagram.nodes().size())
            .mapToObj(
                number -> {
                  DiagramNode node = diagram.node(number);
                  return new Listed(
                      node.id(),
                      node.name(),
                      node.kind().key(),
                      diagram.rowCount(number),
                      node.asked());
                })
            .toList();
    String wanted = Request.text("node");
    OptionalInt found =
        IntStream.range(0, nodes.size()).filter(n -> nodes.get(n).id().equals(wanted)).findFirst();
    selected = found.isPresent() || (wanted.equals(NEW) && page.isCoordinator()) ? wanted : "";
    if (!nodes.isEmpty()) {
      graph = ChartView.of(DiagramPicture.outline(diagram, selected), null, 0, this::addressOf);
    }
    possibleParents =
        nodes.stream().filter(n -> !n.kind().equals("value") && !n.id().equals(selected)).toList();
    if (found.isPresent()) {
      show(diagram, found.getAsInt());
    } else {
      heading = "A new node";
      fields.put("kind", DiagramNode.Kind.CHANCE.key());
      nodes.forEach(node -> ticked.put(node.id(), selected.isEmpty() && node.asked()));
    }
  }

  private void show(Diagram diagram, int number) {
    DiagramNode node = diagram.node(number);
    heading = node.name();
    fields.putAll(Map.of("node", node.name(), "kind", node.kind().key(), "notes", node.notes()));
    states = String.join("\n", node.stateNames());
    asked = node.asked();
    formerParents = node.parents();
    nodes.forEach(other -> ticked.put(other.id(), formerParents.contains(other.name())));
    if (DiagramPicture.crowded(diagram)) {
      // In a long list, the present arrows would be out of sight.
      possibleParents =
          possibleParents.stream().sorted(Comparator.comparing(other -> !isTicked(other))).toList();
    }
    if (node.kind() != DiagramNode.Kind.DECISION) {
      String part = Request.text("part");
      grid = TableGrid.of(diagram, number, part.matches("\\d{1,6}") ? Integer.parseInt(part) : 1);
    }
  }

  public void saveNode() {
    saveBoth(isAdding() ? "The node is added." : "The node is saved.");
  }

  public void saveTable() {
    saveBoth("The table is saved.");
  }

  /** Either button saves all that was typed: first the table, whose rows then follow the node. */
  private void saveBoth(String done) {
    TableGrid shown = grid;
    DiagramModel filled = shown == null ? model() : DiagramEdits.fill(model(), shown.typed());
    DiagramModel changed = withNode(filled);
    String id = isAdding() ? changed.nodes().get(changed.nodes().size() - 1).id() : selected;
    page.save(
        page.editOf(ModelEdit.Reach.PART, to(filled)).then(to(changed)),
        done,
        fresh(shown == null ? addressOf(id) : partAddress(shown.part())));
  }

  /** Parents that stay keep their order, and so the table keeps its layout. */
  private DiagramModel withNode(DiagramModel model) {
    List<String> chosen =
        possibleParents.stream().filter(this::isTicked).map(Listed::name).toList();
    List<String> parents =
        Stream.concat(formerParents.stream().filter(chosen::contains), chosen.stream())
            .distinct()
            .toList();
    Map<String, String> cells = new HashMap<>();
    fields.forEach((key, text) -> cells.put(key, Objects.requireNonNullElse(text, "")));
    cells.put("asked", asked ? "yes" : "no");
    return DiagramEdits.put(model, isAdding() ? null : selected, cells, states, parents);
  }

  public void removeNode() {
    save(DiagramEdits.remove(model(), selected), "“" + heading + "” is removed.", getAddress());
  }

  public void saveAsking() {
    Set<String> ids =
        nodes.stream().filter(this::isTicked).map(Listed::id).collect(Collectors.toSet());
    List<DiagramNode> changed =
        model().nodes().stream()
            .map(node -> node.withAsking(ids.contains(node.id()), node.notes()))
            .toList();
    save(model().withNodes(changed), "The choice of tables is saved.", getAddress());
  }

  public void startFromTemplate() {
    page.edit(
        present -> present.startedFrom("breaker"),
        "The breaker diagram is in place.",
        getAddress());
  }

  private boolean isTicked(Listed node) {
    return Boolean.TRUE.equals(ticked.get(node.id()));
  }

  private void save(DiagramModel changed, String done, String address) {
    page.edit(to(changed), done, fresh(address));
  }

  private static UnaryOperator<Model<?>> to(DiagramModel changed) {
    return present -> new Model<>(new DiagramMethod(), changed);
  }

  /** With a fragment, the browser would only scroll if the rest of the address is unchanged. */
  private static String fresh(String address) {
    return address.replaceFirst("#.*", "");
  }

  private DiagramModel model() {
    return (DiagramModel) page.model().content();
  }

  public String getAddress() {
    return page.link("model") + "&view=editor";
  }

  public String addressOf(String node) {
    return getAddress() + "&node=" + Request.encode(node) + "#node";
  }

  public String partAddress(int part) {
    return getAddress() + "&node=" + Request.encode(selected) + "&part=" + part + "#numbers";
  }

  public boolean isAdding() {
    return selected.equals(NEW);
  }

  public boolean isEditing() {
    return !selected.isEmpty();
  }

  public List<Listed> getChances() {
    return nodes.stream().filter(node -> node.kind().equals("chance")).toList();
  }

  /** Which end of the values is best; empty where there are none. */
  public String getBest() {
    if (nodes.stream().noneMatch(node -> node.kind().equals("value"))) {
      return "";
    }
    return model().best() == BestEnd.LOW
        ? "Low is best, as with risk or cost."
        : "High is best, as with utility or profit.";
  }

  public int getQuestions() {
    return nodes.stream().filter(Listed::asked).mapToInt(Listed::rows).sum();
  }

  public List<Listed> getNodes() {
    return nodes;
  }

  public List<Listed> getPossibleParents() {
    return possibleParents;
  }

  public @Nullable ChartView getGraph() {
    return graph;
  }

  public @Nullable TableGrid getGrid() {
    return grid;
  }

  public String getHeading() {
    return heading;
  }

  public Map<String, String> getFields() {
    return fields;
  }

  public Map<String, Boolean> getTicked() {
    return ticked;
  }

  public String getStates() {
    return states;
  }

  public void setStates(@Nullable String states) {
    this.states = Objects.requireNonNullElse(states, "");
  }

  public boolean isAsked() {
    return asked;
  }

  public void setAsked(boolean asked) {
    this.asked = asked;
  }
}
