package org.gridpanel.method.fleet.format;

import java.util.List;
import java.util.function.Predicate;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.ColumnCells;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.method.fleet.OwnFigures;
import org.jspecify.annotations.Nullable;

/** An asset's own figures in one row. Only a blank clears what the register has. */
record OwnFigureCells(Records records, Row row) {
  private static final List<String> KEYS =
      List.of(
          "life_factor",
          "reliability",
          "customers",
          "expected_life",
          "failure_cost",
          "cost_per_customer",
          "replace_cost",
          "refurbish_cost");

  OwnFigures over(OwnFigures old) {
    try {
      return read(old, key -> true);
    } catch (Refusal outOfRange) {
      KEYS.forEach(this::rejectIfOutOfRange);
      return old;
    }
  }

  private void rejectIfOutOfRange(String key) {
    try {
      read(OwnFigures.NONE, key::equals);
    } catch (Refusal refusal) {
      row.reject(key, refusal.getMessage());
    }
  }

  private OwnFigures read(OwnFigures old, Predicate<String> wanted) {
    return new OwnFigures(
        figure("life_factor", wanted, Row::optionalNumber, old.lifeFactor()),
        figure("reliability", wanted, Row::optionalNumber, old.reliability()),
        figure("customers", wanted, Row::optionalNumber, old.customers()),
        figure(
            "expected_life",
            wanted,
            (cells, key) -> life(key, old.expectedLife()),
            old.expectedLife()),
        figure("failure_cost", wanted, Row::amounts, old.failureCost()),
        figure("cost_per_customer", wanted, Row::amounts, old.costPerCustomer()),
        figure(
            "replace_cost",
            wanted,
            (cells, key) -> price(key, old.replaceCost()),
            old.replaceCost()),
        figure(
            "refurbish_cost",
            wanted,
            (cells, key) -> price(key, old.refurbishCost()),
            old.refurbishCost()));
  }

  private <T> @Nullable T figure(
      String key, Predicate<String> wanted, ColumnCells.Getter<T> reader, @Nullable T old) {
    if (!records.has(key) || !wanted.test(key)) {
      return old;
    }
    if (!row.isBlank(key)) {
      return AssetRows.isNoValue(row.raw(key)) ? old : reader.get(row, key);
    }
    if (old != null) {
      records.note(
          "a blank in “" + records.header(key) + "” clears a figure that the register has.");
    }
    return null;
  }

  private @Nullable Interval life(String key, @Nullable Interval old) {
    Interval years = RangeCells.range(row, key);
    return years != null && isUnset(years.upper(), key) ? old : years;
  }

  private @Nullable Double price(String key, @Nullable Double old) {
    Double amount = row.amount(key);
    return amount != null && isUnset(amount, key) ? old : amount;
  }

  /** Maximo and SAP write 0 where nobody has entered a price or a life. */
  private boolean isUnset(double figure, String key) {
    if (figure == 0) {
      records.note("where “" + records.header(key) + "” is 0, it counts as not given.");
    }
    return figure == 0;
  }
}
