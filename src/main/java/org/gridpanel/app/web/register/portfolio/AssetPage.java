package org.gridpanel.app.web.register.portfolio;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.portfolio.AssetDetail;
import org.gridpanel.assets.portfolio.AssetDetails;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.FleetCharts;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** One asset: its health and risk, how they were reached, and its history. */
@Named
@ViewScoped
public class AssetPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  /** The page's tabs, which the address names as {@code view}. */
  public enum View {
    HEALTH,
    FACTS,
    OPTIONS,
    STUDIES,
    WORK,
    HISTORY;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return name().charAt(0) + key().substring(1);
    }
  }

  @Inject private AssetDetails details;
  private View view = View.HEALTH;
  private @Nullable AssetDetail detail;
  private List<AssetFacts.Fact> facts = List.of();
  private @Nullable ChartView chart;

  @Override
  protected void load() {
    RiskBasis basis = getRegister().basis();
    int assetId = Request.requiredNumber("asset");
    view =
        Stream.of(View.values())
            .filter(each -> each.key().equals(Request.text("view")))
            .findFirst()
            .orElse(View.HEALTH);
    detail =
        view == View.HISTORY
            ? details.get(caller(), getId(), assetId)
            : details.withoutHistory(caller(), getId(), assetId);
    facts = AssetFacts.of(getAsset(), basis.currency());
    AssetScore score = getScore();
    if (score != null && view == View.OPTIONS) {
      int last = basis.year() + HealthCurve.HORIZON;
      double end = Bands.HEALTH_EDGES.get(Bands.HEALTH.size() - 1);
      List<Curves.Series> series =
          new ArrayList<>(
              FleetCharts.overYears(
                  "As recorded",
                  "Low to high case",
                  0,
                  basis.year(),
                  IntStream.rangeClosed(0, HealthCurve.HORIZON).mapToObj(score::health).toList()));
      series.add(
          new Curves.Series(
              "End of life",
              Curves.Style.DASHED,
              4,
              List.of(Curves.Sample.at(basis.year(), end), Curves.Sample.at(last, end))));
      chart =
          ChartView.of(
              new Curves(
                  new Chart.Heading("forecast", "Health if no work is done", "", ""),
                  Chart.Axis.ofYears(basis.year(), last),
                  new Chart.Axis(
                      "Health", "from 0.5 (new) to 15 at worst", 0.0, HealthCurve.WORST, false),
                  series,
                  List.of()),
              null,
              1,
              subject -> "");
    }
  }

  /** When it reaches the last band, in a sentence. */
  public String getOutlook() {
    AssetScore score = requireNonNull(getScore());
    int now = getRegister().basis().year();
    int years = score.yearsUntil(Bands.HEALTH.size());
    int soonest = 0;
    while (soonest < years && Bands.ofHealth(score.health(soonest).upper()) < Bands.HEALTH.size()) {
      soonest++;
    }
    String recorded =
        years == 0
            ? "It is in the worst band already."
            : years > HealthCurve.HORIZON
                ? "It stays out of the worst band until after  " + (now + HealthCurve.HORIZON) + "."
                : "It enters the worst band in  " + (now + years) + ".";
    return soonest == years
        ? recorded
        : recorded
            + (soonest == 0
                ? " In the high case it is there already."
                : " In the high case it gets there in  " + (now + soonest) + ".");
  }

  /** The list of the assets that share this fact, if it is one to filter by. */
  public String others(AssetFacts.Fact fact) {
    return List.of("Class", "Station", "Family").contains(fact.label())
        ? link("assets")
            + AssetFilter.IN_SERVICE
                .with(fact.label().toLowerCase(Locale.ROOT), fact.text())
                .query()
        : "";
  }

  public AssetDetail getDetail() {
    return requireNonNull(detail);
  }

  public Asset getAsset() {
    return getDetail().scored().asset();
  }

  public int getAssetId() {
    return getAsset().id();
  }

  public @Nullable AssetScore getScore() {
    return getDetail().scored().score();
  }

  public List<AssetFacts.Fact> getFacts() {
    return facts;
  }

  public @Nullable ChartView getChart() {
    return chart;
  }

  /** An asset without a score has no options. */
  public List<View> getViews() {
    return Stream.of(View.values())
        .filter(each -> each != View.OPTIONS || getScore() != null)
        .toList();
  }

  public View getView() {
    return view;
  }

  public String address(View of) {
    return link("asset") + "&asset=" + getAssetId() + "&view=" + of.key();
  }
}
