package org.gridpanel.method.plan.engine;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;

/** The tables and notes of {@code analyze plan}. A study stores wider tables, with evidence. */
public final class PlanTables {
  private final PlanAssessment plan;
  private final RiskBasis basis;

  public PlanTables(PlanAssessment plan) {
    this.plan = plan;
    this.basis = plan.problem().basis();
  }

  public Table jobs() {
    return new Table(
        "jobs",
        "Jobs",
        "A saving is measured against putting the work off until after the plan.",
        Table.Use.MAIN,
        List.of(
            Columns.text("asset", "Asset"),
            Columns.text("station", "Station"),
            Columns.text("action", "Action"),
            Columns.integer("year", "Year"),
            money("cost", "Cost"),
            money("saving", "Saving"),
            money("saving_low", "Low case"),
            money("saving_high", "High case"),
            money("waiting", "Waiting a year costs")),
        plan.jobs().stream()
            .map(
                job ->
                    Table.Row.of(
                        id(job.asset()),
                        job.asset().tag(),
                        job.asset().station(),
                        job.action().word(),
                        job.year(),
                        job.cost(),
                        job.saving(),
                        job.low(),
                        job.high(),
                        job.waiting()))
            .toList());
  }

  public Table years() {
    return new Table(
        "years",
        "Years",
        "The last two columns tell roughly what a looser limit would save.",
        Table.Use.MAIN,
        List.of(
            Columns.integer("year", "Year"),
            money("budget", "Budget"),
            money("spend", "Spend"),
            Columns.integer("jobs", "Jobs"),
            Columns.number("price", "One more unit saves"),
            money("job_price", "One more job saves")),
        plan.years().stream()
            .map(
                year ->
                    Table.Row.of(
                        "",
                        year.year(),
                        year.budget(),
                        year.spend(),
                        year.jobs(),
                        year.price(),
                        year.jobPrice()))
            .toList());
  }

  public Table summary() {
    return new Table(
        "summary",
        "Saving",
        "No plan saves more than the bound. Whatever the truth within the ranges, another plan"
            + " saves at most the regret bound more than this one.",
        Table.Use.MAIN,
        List.of(
            money("saving", "Saving"),
            money("saving_low", "Low case"),
            money("saving_high", "High case"),
            money("bound", "Bound"),
            Columns.share("gap", "Distance from the bound"),
            money("regret_bound", "Regret bound")),
        List.of(
            Table.Row.of(
                "",
                plan.saving(),
                plan.savingLow(),
                plan.savingHigh(),
                plan.bound(),
                plan.gap(),
                plan.regretBound())));
  }

  public Table doubts() {
    return new Table(
        "doubts",
        "Doubts",
        "The most that another option could gain on each asset. Those with no doubt are left out.",
        Table.Use.DETAIL,
        List.of(Columns.text("asset", "Asset"), money("doubt", "Doubt")),
        plan.doubts().stream()
            .map(each -> Table.Row.of(id(each.asset()), each.asset().tag(), each.doubt()))
            .toList());
  }

  public Table leftOut() {
    return new Table(
        "left_out",
        "Left out",
        "The assets with no job, and why.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("asset", "Asset"),
            money("saving", "Its best job would save"),
            Columns.text("reason", "Why not")),
        plan.leftOut().stream()
            .map(
                each ->
                    Table.Row.of(
                        id(each.asset()),
                        each.asset().tag(),
                        each.reason() == PlanAssessment.Reason.UNSCORED ? null : each.saving(),
                        each.reason().words()))
            .toList());
  }

  /** How the search ended, and the assets that the plan could not treat like the others. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(ending()));
    notes.addAll(exceptions());
    if (plan.saving() < 0) {
      notes.add("The saving is negative because the demanded jobs cost more than they save.");
    }
    return notes;
  }

  /** Names those assets, for a study's warnings too. */
  public List<String> exceptions() {
    PlanProblem problem = plan.problem();
    List<String> notes = new ArrayList<>();
    name(notes, problem.unaffordable(), "Work on %s would save money, but fits no year's budget.");
    name(
        notes,
        problem.overdue(),
        "The year by which %s had to be replaced is past, so the work is due in "
            + basis.year()
            + ".");
    Set<Integer> planned =
        plan.solution().jobs().stream().map(PlannedJob::asset).collect(Collectors.toSet());
    List<Asset> unscored = problem.unscored();
    name(
        notes,
        unscored.stream().filter(asset -> !planned.contains(asset.id())).toList(),
        "With no year of installation, %s cannot be scored, and so can have no job.");
    name(
        notes,
        unscored.stream().filter(asset -> planned.contains(asset.id())).toList(),
        "With no year of installation, %s cannot be scored. The demanded work is in the"
            + " plan, with no saving counted.");
    return notes;
  }

  private String ending() {
    String distance =
        "No plan can save over %s more (%s %%)."
            .formatted(
                basis.money(plan.bound() - plan.saving()).roundedUp(),
                BigDecimal.valueOf(100 * plan.gap())
                    .round(new MathContext(2, RoundingMode.UP))
                    .stripTrailingZeros()
                    .toPlainString());
    return switch (plan.solution().ending()) {
      case OPTIMAL -> "The search was complete: no plan of whole jobs saves more.";
      case NEAR -> "This is the best plan found. " + distance;
      case STOPPED -> "The search was stopped early, and this is its best plan so far. " + distance;
    };
  }

  private static void name(List<String> notes, List<Asset> assets, String sentence) {
    if (!assets.isEmpty()) {
      notes.add(sentence.formatted(Sentences.list(Lists.transform(assets, Asset::tag))));
    }
  }

  private Table.Column money(String key, String label) {
    return Columns.money(key, label, basis.currency());
  }

  private static String id(Asset asset) {
    return Integer.toString(asset.id());
  }
}
