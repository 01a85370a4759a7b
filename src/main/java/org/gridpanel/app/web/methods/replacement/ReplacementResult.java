package org.gridpanel.app.web.methods.replacement;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.TableCells;
import org.gridpanel.method.replacement.result.NetworkTables;
import org.gridpanel.method.replacement.result.ReplacementFindings;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Lists a stored result's best plan, and marks paths and cuts on its stations' drawings. */
@Named
@ViewScoped
public class ReplacementResult implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LISTED = 40;

  /** A breaker of the best plan. */
  public record Item(String breaker, String place, String price) implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private Results results;

  private List<Tab> stations = List.of();
  private @Nullable StationView view;
  private boolean open;
  private int planned;
  private List<Item> plan = List.of();

  @PostConstruct
  void load() {
    ResultLinks links = new ResultLinks(Request.text("id"), Request.requiredNumber("result"));
    Result result = results.output(signedIn.caller(), links.studyId(), links.number());
    List<Graph> graphs =
        result.charts().stream().filter(Graph.class::isInstance).map(Graph.class::cast).toList();
    result
        .table(ReplacementFindings.PLAN)
        .ifPresent(table -> list(new TableCells(table), graphs.size() > 1, result.currencyCode()));
    if (graphs.isEmpty()) {
      return;
    }
    open = Request.number("station").isPresent();
    int picked = Tab.picked("station", graphs.size());
    IntFunction<String> address = at -> links.analysis() + "&station=" + at;
    stations =
        Tab.of(
            graphs.stream().map(graph -> graph.heading().title()).toList(),
            picked,
            at -> address.apply(at) + "#station");
    List<Table> sets =
        Stream.of(NetworkTables.CUTS, NetworkTables.PATHS)
            .flatMap(name -> result.table(name).stream())
            .toList();
    view = StationView.of(graphs.get(picked), sets, address.apply(picked + 1), block -> "");
  }

  private void list(TableCells cells, boolean several, String currency) {
    plan =
        cells.rows().stream()
            .limit(LISTED)
            .map(
                row ->
                    new Item(
                        cells.text(row, "breaker"),
                        (several ? cells.text(row, "station") + ", block " : "Block ")
                            + cells.text(row, "block"),
                        Optional.ofNullable(cells.number(row, "price"))
                            .map(price -> CellFormat.amount(price, currency))
                            .orElse(Display.UNDEFINED)))
            .toList();
    planned = cells.rows().size();
  }

  public List<Item> getPlan() {
    return plan;
  }

  /** How many breakers the plan has, listed or not. */
  public int getPlanned() {
    return planned;
  }

  /** Whether the reader came by one of its own links. */
  public boolean isOpen() {
    return open;
  }

  public List<Tab> getStations() {
    return stations;
  }

  public @Nullable StationView getView() {
    return view;
  }
}
