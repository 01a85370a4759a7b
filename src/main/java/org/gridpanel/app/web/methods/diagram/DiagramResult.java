package org.gridpanel.app.web.methods.diagram;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.diagram.DiagramMethod;
import org.gridpanel.method.diagram.model.Condition;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.result.DiagramInput;
import org.gridpanel.method.diagram.result.Posteriors;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/**
 * The rows worth asking again, and the marginals on the graph. Evidence is in the address as {@code
 * given=NODE.STATE,...}, by numbers; its figures are worked out afresh from the result's stored
 * inputs, and are no part of the record.
 */
@Named
@ViewScoped
public class DiagramResult implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ROWS_ADVISED = 6;
  private static final int MOST_LISTED = 400;

  /** Small enough to wait for after a click. */
  private static final long STEPS = 100_000;

  private static final Pattern GIVEN = Pattern.compile("(\\d{1,5})\\.(\\d{1,5})");

  /** A state that can be set, or one that is set with the address that clears it. */
  public record Link(String label, String target) implements Serializable {}

  /** A row worth asking about, and by what share it would narrow the range. */
  public record Advice(String node, String given, String share) implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private Results results;

  private final List<String> cautions = new ArrayList<>();
  private final List<Link> known = new ArrayList<>();
  private final List<Link> settable = new ArrayList<>();
  private String study = "";
  private int number;
  private String given = "";
  private String chosen = "";
  private String aim = "";
  private List<Advice> advice = List.of();
  private @Nullable TableView marginals;
  private @Nullable ChartView graph;

  @PostConstruct
  void load() {
    study = Request.text("id");
    number = Request.requiredNumber("result");
    Result result = results.output(signedIn.caller(), study, number);
    result.table("ask_next").ifPresent(this::advise);
    Results.Sources sources = results.sources(signedIn.caller(), study, number);
    DiagramInput setup =
        DiagramMethod.setup(
            (DiagramModel) sources.model().content(), sources.panel(), sources.settings());
    Diagram diagram = setup.diagram();
    List<Condition> evidence = evidence(diagram, Request.text("given"));
    Optional<Graph> drawn =
        result.charts().stream().filter(Graph.class::isInstance).map(Graph.class::cast).findFirst();
    Optional<Posteriors> beliefs = evidence.isEmpty() ? Optional.empty() : beliefs(setup, evidence);
    List<Condition> shown = beliefs.isPresent() ? evidence : List.of();
    given = text(shown.stream());
    marginals =
        beliefs
            .map(Posteriors::table)
            .or(() -> result.table("marginals"))
            .map(t -> view(t, MOST_LISTED))
            .orElse(null);
    graph =
        drawn
            .map(stored -> clickable(beliefs.map(Posteriors::graph).orElse(stored), shown))
            .map(chart -> ChartView.of(chart, null, MOST_LISTED, this::address).with(marginals))
            .orElse(null);
    shown.forEach(
        each -> known.add(new Link(each.inWords(diagram), address(toggled(shown, each)))));
    for (int node : graph == null ? Posteriors.everyNode(diagram) : List.<Integer>of()) {
      for (int state = 0; state < diagram.node(node).width(); state++) {
        Condition condition = new Condition(node, state);
        settable.add(new Link(condition.inWords(diagram), text(Stream.of(condition))));
      }
    }
  }

  private void advise(Table table) {
    aim = table.caption();
    advice =
        view(table, ROWS_ADVISED).rows().stream()
            .map(TableView.Row::cells)
            .map(
                cells ->
                    new Advice(
                        cells.get(0).text(),
                        cells.get(1).text().replace("|", ", ").replaceAll("(?<![<>=])=", " = "),
                        cells.get(3).text()))
            .toList();
  }

  private Optional<Posteriors> beliefs(DiagramInput setup, List<Condition> evidence) {
    try {
      Posteriors beliefs =
          new Posteriors(
              setup.withBudget(STEPS), Posteriors.everyNode(setup.diagram()), evidence, () -> {});
      cautions.addAll(beliefs.warnings());
      if (!beliefs.exact()) {
        cautions.add(
            "The true ranges may be wider than those found. The table also gives the guaranteed"
                + " ends.");
      }
      return Optional.of(beliefs);
    } catch (Refusal refusal) {
      cautions.add(refusal.getMessage() + " These are the probabilities without evidence.");
      return Optional.empty();
    }
  }

  /** Of two states of one node the later counts, and what the diagram lacks is left out. */
  private static List<Condition> evidence(Diagram diagram, String text) {
    Map<Integer, Condition> byNode = new LinkedHashMap<>();
    for (Matcher found = GIVEN.matcher(text); found.find(); ) {
      int node = Integer.parseInt(found.group(1));
      int state = Integer.parseInt(found.group(2));
      if (node < diagram.nodes().size() && state < diagram.node(node).states().size()) {
        byNode.put(node, new Condition(node, state));
      }
    }
    return List.copyOf(byNode.values());
  }

  /** Each bar leads to the evidence with its state set, or cleared if it was set. */
  private static Graph clickable(Graph graph, List<Condition> evidence) {
    List<Graph.Node> nodes = new ArrayList<>();
    for (Graph.Node node : graph.nodes()) {
      List<Graph.Bar> bars = new ArrayList<>();
      for (Graph.Bar bar : node.bars()) {
        String target = toggled(evidence, new Condition(nodes.size(), bars.size()));
        bars.add(new Graph.Bar(target, bar.label(), bar.lower(), bar.upper(), bar.chosen()));
      }
      nodes.add(
          new Graph.Node(
              node.id(), "", node.label(), node.symbol(), "", node.lines(), bars, node.tone()));
    }
    return new Graph(graph.heading(), graph.flow(), nodes, graph.edges());
  }

  private static String toggled(List<Condition> evidence, Condition clicked) {
    Stream<Condition> others = evidence.stream().filter(each -> each.node() != clicked.node());
    return text(evidence.contains(clicked) ? others : Stream.concat(others, Stream.of(clicked)));
  }

  private static String text(Stream<Condition> evidence) {
    String text =
        evidence.map(each -> each.node() + "." + each.state()).collect(Collectors.joining(","));
    return text.isEmpty() ? "none" : text;
  }

  private static TableView view(Table table, int most) {
    List<Table.Row> rows = table.rows().stream().limit(most).toList();
    return TableView.of(table, rows, UnaryOperator.identity(), subject -> "");
  }

  public String address(String evidence) {
    return "/study/result.xhtml?id=%s&result=%s&view=analysis&given=%s#evidence"
        .formatted(Request.encode(study), number, Request.encode(evidence));
  }

  public void setEvidence() {
    Request.redirect(address(given + "," + chosen));
  }

  public String getAim() {
    return aim;
  }

  public List<Advice> getAdvice() {
    return advice;
  }

  public @Nullable TableView getMarginals() {
    return marginals;
  }

  public @Nullable ChartView getGraph() {
    return graph;
  }

  public List<String> getCautions() {
    return cautions;
  }

  public List<Link> getKnown() {
    return known;
  }

  public List<Link> getSettable() {
    return settable;
  }

  public String getChosen() {
    return chosen;
  }

  public void setChosen(String chosen) {
    this.chosen = chosen;
  }
}
