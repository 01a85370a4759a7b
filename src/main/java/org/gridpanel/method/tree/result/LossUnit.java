package org.gridpanel.method.tree.result;

import java.util.List;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.tree.model.TreeModel;

/** What a tree's losses and risks are counted in: money, if the unit of loss names a currency. */
record LossUnit(String unit) {
  static LossUnit of(TreeModel model) {
    return new LossUnit(model.words().loss().unit());
  }

  /** Empty for another unit, such as MWh. */
  String currency() {
    return Currencies.isCode(unit) || List.of("£", "€", "$", "¥", "₹").contains(unit)
        ? Currencies.code(unit)
        : "";
  }

  String range(double lower, double upper) {
    return currency().isEmpty()
        ? (Display.EN.range(lower, upper) + " " + unit).strip()
        : Display.EN.moneyRange(lower, upper, currency());
  }

  Table.Column column(String key, String label) {
    return Columns.money(key, currency().isEmpty() ? labelled(label) : label, currency());
  }

  Chart.Axis axis(Chart.Axis bare) {
    return currency().isEmpty()
        ? new Chart.Axis(
            bare.label(), "in " + (unit.isEmpty() ? "units of loss" : unit), null, null, bare.log())
        : new Chart.Axis(bare.label(), null, null, bare.log(), currency(), null, null, null);
  }

  private String labelled(String quantity) {
    return unit.isEmpty() ? quantity : quantity + ", in " + unit;
  }
}
