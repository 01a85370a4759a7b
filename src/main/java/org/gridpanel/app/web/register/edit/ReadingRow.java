package org.gridpanel.app.web.register.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.edit.FormCells;
import org.jspecify.annotations.Nullable;

/** One reading of an input as it is being typed. */
public final class ReadingRow implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Map<String, String> LABELS =
      Map.of(
          "reading",
          "name",
          "factor",
          "factor",
          "collar",
          "health at least",
          "cap",
          "health at most",
          "upTo",
          "measured up to");

  private final String was;
  private final Map<String, String> cells = new HashMap<>();
  private String becomes = "";

  ReadingRow() {
    was = "";
    cells.put("factor", "1");
  }

  ReadingRow(ConditionInput.Level level, boolean stored) {
    was = stored ? level.reading() : "";
    cells.put("reading", level.reading());
    cells.put("factor", FormCells.spell(level.factor()));
    cells.put("collar", level.collar() == HealthCurve.NEW ? "" : FormCells.spell(level.collar()));
    cells.put("cap", level.cap() == HealthCurve.WORST ? "" : FormCells.spell(level.cap()));
    cells.put("upTo", FormCells.spell(level.upTo()));
  }

  ConditionInput.Level level(int number) {
    var typed = new FormCells(cells, key -> "Reading " + number + ", " + LABELS.get(key), "");
    typed.require("reading", "factor");
    Double factor = typed.number("factor");
    Double cap = typed.number("cap");
    Double collar = typed.number("collar");
    Double upTo = typed.number("upTo");
    typed.refuseIfFaulty();
    try {
      return new ConditionInput.Level(
          getName(),
          requireNonNull(factor),
          requireNonNullElse(cap, HealthCurve.WORST),
          requireNonNullElse(collar, HealthCurve.NEW),
          upTo);
    } catch (Refusal refusal) {
      throw Refusal.invalidAt("Reading " + number, refusal.getMessage());
    }
  }

  /** A row that was added and then left alone. */
  boolean isUnused() {
    return was.isEmpty()
        && getName().isEmpty()
        && cells.entrySet().stream()
            .allMatch(cell -> cell.getValue().isBlank() || cell.equals(Map.entry("factor", "1")));
  }

  public String getName() {
    return Names.tidy(cells.getOrDefault("reading", ""));
  }

  /** The name that it is stored under; empty for a new one. */
  public String getWas() {
    return was;
  }

  public Map<String, String> getCells() {
    return cells;
  }

  /** Once it is removed, the reading that its assets get; empty for none. */
  public String getBecomes() {
    return becomes;
  }

  public void setBecomes(@Nullable String becomes) {
    this.becomes = requireNonNullElse(becomes, "");
  }
}
