package org.gridpanel.method.plan.engine;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;

/** The tables and notes of {@code analyze plan}. A study stores wider tables, with evidence. */
public final class PlanTables {
  private final PlanAssessment plan;
  private final RiskBasis basis;
  private final PlanColumns columns;

  public PlanTables(PlanAssessment plan) {
    this.plan = plan;
    this.basis = plan.problem().basis();
    columns = new PlanColumns(basis.currency());
  }

  public Table jobs() {
    return new Table(
        "jobs",
        "Jobs",
        PlanColumns.SAVINGS,
        Table.Use.MAIN,
        List.of(
            PlanColumns.ASSET,
            PlanColumns.STATION,
            PlanColumns.JOB,
            PlanColumns.YEAR,
            columns.cost(),
            columns.saving(),
            columns.savingLow(),
            columns.savingHigh(),
            columns.waiting()),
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
        PlanColumns.LIMITS,
        Table.Use.MAIN,
        columns.year(),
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
            columns.saving(),
            columns.savingLow(),
            columns.savingHigh(),
            columns.bound(),
            Columns.share("gap", "Distance from the bound"),
            columns.money("regret_bound", "Regret bound")),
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
        PlanColumns.DOUBT,
        Table.Use.DETAIL,
        List.of(PlanColumns.ASSET, columns.doubt()),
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
            PlanColumns.ASSET,
            columns.money("saving", "Its best job would save"),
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
        "No plan can save over %s more (%s)."
            .formatted(
                basis.money(plan.bound() - plan.saving()).roundedUp(),
                Display.EN.atMost(100 * plan.gap()) + "%");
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

  private static String id(Asset asset) {
    return Integer.toString(asset.id());
  }
}
