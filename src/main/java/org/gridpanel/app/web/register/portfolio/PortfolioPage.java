package org.gridpanel.app.web.register.portfolio;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.FleetCharts;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** A register's totals. They are stored, so the page reads no asset. */
@Named
@ViewScoped
public class PortfolioPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  /** A count in the matrix or at its edge, with the list that it opens. */
  public record Cell(int count, String link, String label, String style) implements Serializable {}

  /** A row of the matrix. */
  public record MatrixRow(String label, List<Cell> cells) implements Serializable {}

  /**
   * A station or a class.
   *
   * @param percent of the riskiest one's risk
   */
  public record Share(Portfolio.Group group, String link, long percent) implements Serializable {}

  @Inject private Clock clock;
  private int ahead;
  private int thisYear;
  private final List<MatrixRow> matrix = new ArrayList<>();
  private List<Share> stations = List.of();
  private List<Share> classes = List.of();
  private long starters;
  private @Nullable ChartView chart;

  @Override
  protected void load() {
    RiskBasis basis = getRegister().basis();
    Portfolio totals = getTotals();
    thisYear = LocalDate.now(clock).getYear();
    ahead = AssetFilter.IN_SERVICE.with("year", Request.text("year")).yearsAhead(basis);
    for (int criticality = Bands.CRITICALITY.size(); criticality >= 0; criticality--) {
      List<Cell> cells = new ArrayList<>();
      for (int band = 1; band <= Bands.HEALTH.size(); band++) {
        cells.add(cell(band, criticality));
      }
      matrix.add(
          new MatrixRow(criticality == 0 ? "All" : Bands.CRITICALITY.get(criticality - 1), cells));
    }
    stations = shares(getRegister().summary().stations(), "station");
    classes = shares(totals.classes(), "class");
    Set<String> used =
        totals.classes().stream().map(Portfolio.Group::name).collect(Collectors.toSet());
    starters =
        basis.classes().stream()
            .filter(
                kind ->
                    used.contains(kind.name())
                        && kind.sources().containsValue(FigureSource.STARTER))
            .count();
    chart =
        ChartView.of(
            new Curves(
                new Chart.Heading("risk", "Risk a year if no work is done", "", ""),
                Chart.Axis.ofYears(basis.year(), getLastYear()),
                Chart.Axis.ofMoney("Risk a year", basis.currency()),
                FleetCharts.overYears(
                    "As recorded",
                    "Low to high case",
                    0,
                    basis.year(),
                    totals.years().stream().map(Portfolio.Outlook::risk).toList()),
                ahead == 0
                    ? List.of()
                    : List.of(new Curves.Mark(getYear(), String.valueOf(getYear())))),
            null,
            1,
            subject -> "");
  }

  /** Criticality 0 stands for all. */
  private Cell cell(int band, int criticality) {
    boolean all = criticality == 0;
    int count = all ? getOutlook().count(band) : getOutlook().count(band, criticality);
    AssetFilter filter =
        AssetFilter.IN_SERVICE
            .with("band", band)
            .with("criticality", all ? null : criticality)
            .with("year", ahead == 0 ? null : getYear());
    return new Cell(
        count,
        link("assets") + filter.query(),
        String.join("; ", filter.conditions().values()),
        all
            ? "sum"
            : count == 0 ? "none" : "concern-" + RiskMatrix.concern(band - 1, criticality - 1));
  }

  private List<Share> shares(List<Portfolio.Group> groups, String parameter) {
    AssetFilter scored =
        AssetFilter.IN_SERVICE.with(
            "state", getTotals().unscored() == 0 ? null : AssetFilter.State.SCORED);
    return groups.stream()
        .map(
            group ->
                new Share(
                    group,
                    link("assets") + scored.with(parameter, group.name()).query(),
                    Math.round(100 * group.risk().recorded() / groups.get(0).risk().recorded())))
        .toList();
  }

  public String assets(String state) {
    return link("assets") + AssetFilter.IN_SERVICE.with("state", state).query();
  }

  public Portfolio getTotals() {
    return getRegister().summary().portfolio();
  }

  /** Of the year that the matrix shows. */
  public Portfolio.Outlook getOutlook() {
    return getTotals().years().get(ahead);
  }

  public int getYear() {
    return getRegister().basis().year() + ahead;
  }

  public int getLastYear() {
    return getRegister().basis().year() + HealthCurve.HORIZON;
  }

  public int getAhead() {
    return ahead;
  }

  public int getThisYear() {
    return thisYear;
  }

  public List<String> getBands() {
    return Bands.HEALTH;
  }

  public List<MatrixRow> getMatrix() {
    return matrix;
  }

  public List<Share> getStations() {
    return stations;
  }

  public List<Share> getClasses() {
    return classes;
  }

  /** How many classes in use have a figure that nobody has confirmed. */
  public long getStarters() {
    return starters;
  }

  public @Nullable ChartView getChart() {
    return chart;
  }
}
