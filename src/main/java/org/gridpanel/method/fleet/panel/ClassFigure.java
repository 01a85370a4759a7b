package org.gridpanel.method.fleet.panel;

import java.util.HashMap;
import java.util.Map;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;

/** The figures of a class that a panel can judge. */
public enum ClassFigure {
  LIFE("expected_life", FleetQuestions.LIFE),
  FAILURE_COST("failure_cost", FleetQuestions.COST);

  private final String column;
  private final String label;

  ClassFigure(String column, String label) {
    this.column = column;
    this.label = label;
  }

  public String label() {
    return label;
  }

  public Interval of(AssetClass kind) {
    return this == LIFE ? kind.expectedLife() : kind.failureCost();
  }

  public FigureSource source(AssetClass kind) {
    return kind.sources().getOrDefault(column, FigureSource.UTILITY);
  }

  /** By the class's name. */
  public Map<String, Judgements.Pooled> in(Judgements judgements) {
    return this == LIFE ? judgements.lives() : judgements.failureCosts();
  }

  public AssetClass put(AssetClass kind, Interval range, FigureSource source) {
    Map<String, FigureSource> sources = new HashMap<>(kind.sources());
    sources.put(column, source);
    sources.remove(column, FigureSource.UTILITY);
    return new AssetClass(
        kind.name(),
        this == LIFE ? range : kind.expectedLife(),
        kind.k(),
        this == LIFE ? kind.failureCost() : range,
        kind.costPerCustomer(),
        kind.replaceCost(),
        kind.refurbishCost(),
        kind.refurbishedHealth(),
        kind.inspectEvery(),
        kind.combine(),
        kind.inputs(),
        sources);
  }
}
