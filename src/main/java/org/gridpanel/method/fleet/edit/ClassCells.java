package org.gridpanel.method.fleet.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.format.ClassFile;

/** A class's name and figures as text, under the keys of its table's columns. */
public final class ClassCells {
  public static final String NAME = "class";
  public static final String LIFE = "expected_life";
  public static final List<String> AMOUNTS =
      List.of("failure_cost", "cost_per_customer", "replace_cost", "refurbish_cost");

  private ClassCells() {}

  public static String label(String key) {
    return ClassFile.LAYOUT.field(key).label();
  }

  public static Map<String, String> blank() {
    Map<String, String> cells = new LinkedHashMap<>();
    ClassFile.LAYOUT.fields().forEach(field -> cells.put(field.key(), ""));
    return cells;
  }

  public static Map<String, String> of(AssetClass kind, String currency) {
    Map<String, String> cells = blank();
    cells.put(NAME, kind.name());
    cells.put(LIFE, FormCells.spellRange(kind.expectedLife()));
    cells.put("k", FormCells.spell(kind.k()));
    cells.put("failure_cost", FormCells.spellAmounts(kind.failureCost(), currency));
    cells.put("cost_per_customer", FormCells.spellAmounts(kind.costPerCustomer(), currency));
    cells.put("replace_cost", FormCells.spellAmount(kind.replaceCost(), currency));
    cells.put("refurbish_cost", FormCells.spellAmount(kind.refurbishCost(), currency));
    cells.put("refurbished_health", FormCells.spell(kind.refurbishedHealth()));
    cells.put("inspect_every", FormCells.spell(kind.inspectEvery()));
    cells.put("combine", FormCells.spell(kind.combine()));
    return cells;
  }

  /** The class with these cells typed over. A figure that changes becomes the utility's own. */
  static AssetClass changed(AssetClass kind, Map<String, String> typed, String currency) {
    Map<String, String> before = of(kind, currency);
    AssetClass read = read(FormCells.over(before, typed), currency);
    Map<String, String> after = of(read, currency);
    Map<String, FigureSource> sources = new HashMap<>(kind.sources());
    sources.keySet().removeIf(key -> !Objects.equals(before.get(key), after.get(key)));
    return read.with(kind.inputs(), sources);
  }

  /** A class without conditions. */
  static AssetClass read(Map<String, String> typed, String currency) {
    var cells = new FormCells(FormCells.over(blank(), typed), ClassCells::label, currency);
    cells.require(NAME, LIFE, "k", "failure_cost", "replace_cost", "inspect_every");
    Interval life = cells.range(LIFE);
    Double k = cells.number("k");
    Interval failure = cells.amounts("failure_cost");
    Interval perCustomer = cells.amounts("cost_per_customer");
    Double replace = cells.amount("replace_cost");
    Double refurbish = cells.amount("refurbish_cost");
    Double refurbished = cells.number("refurbished_health");
    Double every = cells.number("inspect_every");
    Integer combine = cells.whole("combine");
    cells.refuseIfFaulty();
    return new AssetClass(
        cells.text(NAME),
        requireNonNull(life),
        requireNonNull(k),
        requireNonNull(failure),
        perCustomer,
        requireNonNull(replace),
        refurbish,
        refurbished,
        requireNonNull(every),
        requireNonNullElse(combine, AssetClass.USUAL_COMBINE),
        List.of(),
        Map.of());
  }
}
