package org.gridpanel.assets.portfolio;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;
import org.jspecify.annotations.Nullable;

/**
 * An asset as a row: its facts under the headers that an import reads, and its figures under
 * headers that an import passes over.
 */
final class ExportColumns {
  private final Map<String, Function<ScoredAsset, @Nullable Object>> columns =
      new LinkedHashMap<>();

  /**
   * The columns for some assets of a register.
   *
   * @param ahead the years to a forecast that is added, or 0 for none
   */
  ExportColumns(RiskBasis basis, int ahead, Collection<String> attributes) {
    fact("asset", Asset::tag);
    fact("name", Asset::name);
    fact("class", Asset::assetClass);
    fact("station", Asset::station);
    fact("family", Asset::family);
    fact("installed", Asset::installed);
    fact("inspected", Asset::inspected);
    figures(basis, ahead);
    fact("retired", Asset::retired);
    fact("life_factor", asset -> asset.figures().lifeFactor());
    fact("reliability", asset -> asset.figures().reliability());
    fact("customers", asset -> asset.figures().customers());
    // One that a later inspection or judgement replaced must not come back by an import.
    Function<Asset, Optional<GivenHealth>> own =
        asset -> asset.givenHealth().filter(given -> given.equals(asset.health()));
    fact("given_health", asset -> own.apply(asset).map(given -> cell(given.range())).orElse(null));
    fact("health_year", asset -> own.apply(asset).map(GivenHealth::year).orElse(null));
    fact("expected_life", asset -> cell(asset.figures().expectedLife()));
    fact("failure_cost", asset -> cell(asset.figures().failureCost()));
    fact("cost_per_customer", asset -> cell(asset.figures().costPerCustomer()));
    fact("replace_cost", asset -> asset.figures().replaceCost());
    fact("refurbish_cost", asset -> asset.figures().refurbishCost());
    fact("must_by", Asset::mustBy);
    fact("not_before", Asset::notBefore);
    // Classes may spell one column's input differently.
    Map<String, Set<String>> inputs = new LinkedHashMap<>();
    basis.classes().stream()
        .flatMap(kind -> kind.inputs().stream())
        .map(ConditionInput::name)
        .forEach(
            name ->
                inputs.computeIfAbsent(AssetFile.keyOf(name), key -> new HashSet<>()).add(name));
    inputs.forEach(
        (key, names) ->
            fact(
                key,
                asset ->
                    names.stream()
                        .map(asset.readings()::get)
                        .filter(Objects::nonNull)
                        .map(Asset.Reading::value)
                        .findFirst()
                        .orElse(null)));
    attributes.forEach(name -> fact(name, asset -> asset.attributes().get(name)));
  }

  List<String> headers() {
    return List.copyOf(columns.keySet());
  }

  List<@Nullable Object> cells(ScoredAsset asset) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    columns.values().forEach(column -> cells.add(column.apply(asset)));
    return cells;
  }

  private void figures(RiskBasis basis, int ahead) {
    range("health", score -> score.health(0));
    figure("band", score -> score.band(0));
    figure("criticality", AssetScore::criticality);
    figure("failures", score -> score.recorded().failures(0));
    range("risk", score -> score.risk(0));
    figure("long_term_risk", score -> score.recorded().longTermRisk(basis.rate()));
    if (ahead > 0) {
      int year = basis.year() + ahead;
      range("health_" + year, score -> score.health(ahead));
      figure("band_" + year, score -> score.band(ahead));
      range("risk_" + year, score -> score.risk(ahead));
    }
    fact("currency", asset -> basis.currency());
  }

  /** The utility may have a column of its own called “Criticality”. */
  private void fact(String header, Function<Asset, @Nullable Object> fact) {
    boolean taken = columns.keySet().stream().anyMatch(other -> Names.same(other, header));
    columns.putIfAbsent(taken ? header + " (own)" : header, row -> fact.apply(row.asset()));
  }

  private void range(String name, Function<AssetScore, CaseRange> range) {
    figure(name, score -> range.apply(score).recorded());
    figure(name + "_lower", score -> range.apply(score).lower());
    figure(name + "_upper", score -> range.apply(score).upper());
  }

  private void figure(String name, Function<AssetScore, Object> figure) {
    columns.put(name, row -> row.score() == null ? null : figure.apply(row.score()));
  }

  private static @Nullable Object cell(@Nullable Interval range) {
    if (range == null) {
      return null;
    }
    return range.lower() == range.upper()
        ? range.lower()
        : Numbers.exact(range.lower()) + ".." + Numbers.exact(range.upper());
  }
}
