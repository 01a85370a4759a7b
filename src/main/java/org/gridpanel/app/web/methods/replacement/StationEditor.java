package org.gridpanel.app.web.methods.replacement;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridpanel.app.web.model.ModelPage;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.replacement.engine.Ageing;
import org.gridpanel.method.replacement.engine.ModelWarnings;
import org.gridpanel.method.replacement.engine.StationFigures;
import org.gridpanel.method.replacement.engine.StationPreview;
import org.gridpanel.method.replacement.engine.StationWiring;
import org.gridpanel.method.replacement.model.BlockTable;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.model.Station;
import org.gridpanel.method.replacement.model.StationTable;
import org.gridpanel.method.replacement.result.NetworkTables;
import org.jspecify.annotations.Nullable;

/** The editor of a replacement study: one station, drawn and solved before the panel is heard. */
@Named
@ViewScoped
public class StationEditor implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One thing to provide, and how far it has come. */
  public record Step(String title, String state, String address, boolean done)
      implements Serializable {}

  @Inject private ModelPage page;

  private final Map<String, String> ends = new HashMap<>();
  private List<Step> steps = List.of();
  private List<Tab> stations = List.of();
  private List<String> nodes = List.of();
  private List<String> cautions = List.of();
  private List<String> doubts = List.of();
  private @Nullable Station station;
  private @Nullable StationView view;
  private @Nullable TableView importance;
  private @Nullable Double unavailability;
  private @Nullable Double frequency;
  private @Nullable AgeingView ageing;
  private int number;

  @PostConstruct
  void load() {
    ReplacementModel model = model();
    Ageing curves = new Ageing(model);
    steps = steps(model);
    doubts = ModelWarnings.of(model, curves);
    number = Tab.picked("station", model.stations().size()) + 1;
    ageing = AgeingView.of(curves, getAddress());
    stations =
        Tab.of(
            model.stations().stream().map(Station::name).toList(),
            number - 1,
            at -> address(at) + "#station");
    if (!model.stations().isEmpty()) {
      Station shown = model.stations().get(number - 1);
      station = shown;
      ends.put(StationTable.SOURCE, shown.source());
      ends.put(StationTable.SINK, shown.sink());
      Double customers = shown.customers();
      ends.put(StationTable.CUSTOMERS, customers == null ? "" : Numbers.exact(customers));
      StationWiring.of(model).stream()
          .filter(wiring -> wiring.station().equals(shown))
          .forEach(wiring -> draw(model, curves, wiring));
    }
  }

  private void draw(ReplacementModel model, Ageing curves, StationWiring wiring) {
    nodes = BlockTable.nodes(wiring.blocks());
    UnaryOperator<String> link = id -> getAddress() + "&block=" + id + "#block";
    List<Table> sets = List.of();
    if (wiring.fault().isEmpty()) {
      try {
        StationFigures figures = StationPreview.of(model, curves, wiring);
        NetworkTables tables = new NetworkTables(List.of(figures));
        Table blocks = TableTrimming.withoutColumnsOf(tables.blocks(), "", wiring.station().name());
        sets = List.of(tables.cuts(), tables.paths());
        importance = TableView.of(blocks, blocks.rows(), name -> name, link);
        unavailability = figures.unavailability();
        frequency = figures.frequency();
        cautions = figures.cautions();
      } catch (Refusal tooDense) {
        cautions = List.of(tooDense.getMessage());
      }
    }
    view = StationView.of(wiring.editableDrawing(), sets, getAddress(), link);
  }

  private List<Step> steps(ReplacementModel model) {
    Double budget = model.terms().budget();
    return List.of(
        step(
            "Fleet records",
            model.fleet().size(),
            "record",
            "Import ages or dates",
            page.tableAddress("fleet")),
        step(
            "The station",
            model.blocks().size(),
            "block",
            "Draw it below",
            getAddress() + "#block"),
        step(
            "Breakers",
            model.breakers().size(),
            "breaker",
            "List them with their ages",
            page.tableAddress("breakers")),
        new Step(
            "Budget",
            budget == null
                ? "Set it for the best plan"
                : CellFormat.amount(budget, model.currency()),
            page.link("model") + "&view=rules",
            budget != null));
  }

  private static Step step(String title, int count, String noun, String toDo, String address) {
    String counted = count + " " + noun + (count == 1 ? "" : "s");
    return new Step(title, count == 0 ? toDo : counted, address, count > 0);
  }

  public void saveEnds() {
    String id = requireNonNull(station).id();
    page.edit(model -> model.put("stations", id, ends), "Saved the station.", getAddress());
  }

  ReplacementModel model() {
    return (ReplacementModel) page.model().content();
  }

  private String address(int stationNumber) {
    return page.link("model") + "&view=editor&station=" + stationNumber;
  }

  public String getAddress() {
    return address(number);
  }

  public List<Step> getSteps() {
    return steps;
  }

  public List<Tab> getStations() {
    return stations;
  }

  public @Nullable Station getStation() {
    return station;
  }

  public @Nullable StationView getView() {
    return view;
  }

  public Map<String, String> getEnds() {
    return ends;
  }

  public List<String> getNodes() {
    return nodes;
  }

  public List<String> getCautions() {
    return cautions;
  }

  public List<String> getDoubts() {
    return doubts;
  }

  public @Nullable TableView getImportance() {
    return importance;
  }

  public @Nullable Double getUnavailability() {
    return unavailability;
  }

  public @Nullable Double getFrequency() {
    return frequency;
  }

  public @Nullable AgeingView getAgeing() {
    return ageing;
  }
}
