package org.gridpanel.method.plan.engine;

import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;

/** The columns that a study's plan and {@code analyze plan} both have, so that they read alike. */
public record PlanColumns(String currency) {
  public static final Table.Column ASSET = Columns.text("asset", "Asset");
  public static final Table.Column STATION = Columns.text("station", "Station");
  public static final Table.Column YEAR = Columns.integer("year", "Year");
  public static final Table.Column JOB = Columns.text("action", "Job");
  public static final String SAVINGS =
      "Savings are against putting the work off until after the plan.";
  public static final String LIMITS = "“One more” tells roughly what a looser limit would save.";
  public static final String DOUBT =
      "An asset’s doubt is the most that another choice for it could gain, in either case.";

  public Table.Column money(String key, String label) {
    return Columns.money(key, label, currency);
  }

  public Table.Column cost() {
    return money("cost", "Price");
  }

  public Table.Column saving() {
    return money("saving", "Middle saving");
  }

  public Table.Column savingLow() {
    return money("saving_low", "Saving, low case");
  }

  public Table.Column savingHigh() {
    return money("saving_high", "Saving, high case");
  }

  public Table.Column waiting() {
    return money("waiting", "Waiting a year costs");
  }

  public Table.Column bound() {
    return money("bound", "No plan saves more than");
  }

  public Table.Column doubt() {
    return money("doubt", "Doubt");
  }

  /** A year's limits, their use and their prices, and then these columns. */
  public List<Table.Column> year(Table.Column... more) {
    return Stream.concat(
            Stream.of(
                YEAR,
                money("budget", "Budget"),
                money("spend", "Spend"),
                Columns.integer("jobs", "Jobs"),
                Columns.number("price", "One more unit saves"),
                money("job_price", "One more job saves")),
            Stream.of(more))
        .toList();
  }
}
