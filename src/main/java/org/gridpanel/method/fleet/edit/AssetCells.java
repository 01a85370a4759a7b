package org.gridpanel.method.fleet.edit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.jspecify.annotations.Nullable;

/** An asset's facts as text, under the keys of its table's columns. */
public final class AssetCells {
  /** Before an input's name, and before the header of a further column. */
  public static final String READING = "reading:";

  public static final String ATTRIBUTE = "attribute:";

  /** The labels of what every asset has, by key. */
  public static final Map<String, String> FACTS =
      ImmutableMap.<String, String>builder()
          .put("asset", "Asset number")
          .put("name", "Name")
          .put("class", "Class")
          .put("station", "Station")
          .put("family", "Family")
          .put("installed", "Year installed")
          .put("inspected", "Last inspected")
          .put("health", "Given health")
          .put("judged", "The panel’s health")
          .put("life_factor", "Life factor")
          .put("reliability", "Reliability factor")
          .put("customers", "Customers")
          .put("expected_life", "Expected life")
          .put("failure_cost", "Cost of a failure")
          .put("cost_per_customer", "Cost for each customer")
          .put("replace_cost", "Cost of replacing")
          .put("refurbish_cost", "Cost of refurbishing")
          .put("must_by", "Must be replaced by")
          .put("not_before", "No work before")
          .put("retired", "Retired on")
          .buildOrThrow();

  private AssetCells() {}

  public static String label(String key) {
    return FACTS.getOrDefault(key, key.substring(key.indexOf(':') + 1));
  }

  public static Map<String, String> blank() {
    return new LinkedHashMap<>(Maps.transformValues(FACTS, label -> ""));
  }

  public static Map<String, String> of(Asset asset, String currency) {
    OwnFigures own = asset.figures();
    Map<String, String> cells = blank();
    cells.put("asset", asset.tag());
    cells.put("name", asset.name());
    cells.put("class", asset.assetClass());
    cells.put("station", asset.station());
    cells.put("family", asset.family());
    cells.put("installed", FormCells.spell(asset.installed()));
    cells.put("inspected", Objects.toString(asset.inspected(), ""));
    cells.put("health", spell(asset.health()));
    cells.put("judged", spell(asset.judged()));
    cells.put("life_factor", FormCells.spell(own.lifeFactor()));
    cells.put("reliability", FormCells.spell(own.reliability()));
    cells.put("customers", FormCells.spell(own.customers()));
    cells.put("expected_life", FormCells.spellRange(own.expectedLife()));
    cells.put("failure_cost", FormCells.spellAmounts(own.failureCost(), currency));
    cells.put("cost_per_customer", FormCells.spellAmounts(own.costPerCustomer(), currency));
    cells.put("replace_cost", FormCells.spellAmount(own.replaceCost(), currency));
    cells.put("refurbish_cost", FormCells.spellAmount(own.refurbishCost(), currency));
    cells.put("must_by", FormCells.spell(asset.mustBy()));
    cells.put("not_before", FormCells.spell(asset.notBefore()));
    cells.put("retired", Objects.toString(asset.retired(), ""));
    asset.readings().forEach((name, reading) -> cells.put(READING + name, reading.value()));
    asset.attributes().forEach((name, value) -> cells.put(ATTRIBUTE + name, value));
    return cells;
  }

  private static String spell(@Nullable GivenHealth given) {
    return given == null ? "" : FormCells.spellRange(given.range());
  }
}
