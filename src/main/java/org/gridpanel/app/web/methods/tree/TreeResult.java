package org.gridpanel.app.web.methods.tree;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.core.result.Graph;
import org.gridpanel.method.tree.result.ResultExplorer;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Shows the part of a result's tree below the node that the address names, and its alpha-cuts. */
@Named
@ViewScoped
public class TreeResult implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_OFFERED = 500;
  private static final int MOST_ABOVE = 8;

  @Inject private SignedIn signedIn;
  @Inject private Results results;

  private List<String> names = List.of();
  private List<NodeLink> above = List.of();
  private String asked = "";
  private String name = "";
  private String workings = "";
  private @Nullable ChartView part;
  private @Nullable ChartView outline;

  @PostConstruct
  void load() {
    ResultLinks links = new ResultLinks(Request.text("id"), Request.requiredNumber("result"));
    ResultExplorer tree =
        new ResultExplorer(results.output(signedIn.caller(), links.studyId(), links.number()));
    names = tree.names().stream().limit(MOST_OFFERED).toList();
    asked = Request.text("node");
    name = asked.isEmpty() ? "" : tree.find(asked).orElse("");
    if (!name.isEmpty()) {
      UnaryOperator<String> address = id -> links.analysis() + "&node=" + id + "#explore";
      Graph graph = tree.part(name);
      part = graph.edges().isEmpty() ? null : ChartView.of(graph, null, 0, address);
      outline =
          tree.outline(name).map(curves -> ChartView.of(curves, null, 0, address)).orElse(null);
      workings = links.workings(tree.id(name));
      above =
          tree.gatesAbove(name).stream()
              .limit(MOST_ABOVE)
              .map(gate -> new NodeLink(gate, address.apply(tree.id(gate))))
              .toList();
    }
  }

  /** What was asked for, if the tree has no such node. */
  public String getUnknown() {
    return name.isEmpty() ? asked : "";
  }

  public List<String> getNames() {
    return names;
  }

  public List<NodeLink> getAbove() {
    return above;
  }

  public String getName() {
    return name;
  }

  public String getWorkings() {
    return workings;
  }

  public @Nullable ChartView getPart() {
    return part;
  }

  public @Nullable ChartView getOutline() {
    return outline;
  }
}
