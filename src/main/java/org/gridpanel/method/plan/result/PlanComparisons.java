package org.gridpanel.method.plan.result;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanOutlook;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.engine.SimpleRule;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.Steer;

/**
 * A plan beside other terms and simple rules.
 *
 * @param others by their names; one whose demands could not be met is absent
 */
record PlanComparisons(PlanModel model, PlanRuns.Run own, Map<String, PlanRuns.Run> others) {
  private static final String OWN = "This plan";

  List<Table> tables() {
    return List.of(scenarios(), differences(), curveTable(), rules());
  }

  Chart curve() {
    List<Curves.Sample> samples =
        points().stream().map(each -> Curves.Sample.at(budget(each), each.saving())).toList();
    PlanAssessment plan = own.assessment();
    return new Curves(
        new Chart.Heading(
            "curve",
            "Saving against budget",
            "Each dot is a plan with every year’s budget scaled alike. Savings are"
                + " the middle ones, against putting the work off.",
            "curve"),
        Chart.Axis.ofMoney("Budget over the plan", model.currency()),
        Chart.Axis.ofMoney("Saving", model.currency()),
        List.of(
            new Curves.Series("", Curves.Style.LINE, 0, samples),
            new Curves.Series("", Curves.Style.DOTS, 0, samples)),
        List.of(new Curves.Mark(budget(plan), OWN)));
  }

  private List<String> names() {
    List<String> names =
        new ArrayList<>(model.steers().isEmpty() ? List.of() : List.of(PlanRuns.FREE));
    model.scenarios().forEach(scenario -> names.add(scenario.label()));
    return names;
  }

  private Table scenarios() {
    List<Table.Row> rows = new ArrayList<>(List.of(scenario(OWN, own)));
    for (String name : names()) {
      PlanRuns.Run run = others.get(name);
      rows.add(
          run == null
              ? Table.Row.of(
                  "",
                  name + ": no plan that meets the demands was found",
                  null,
                  null,
                  null,
                  null,
                  null,
                  null,
                  null,
                  null)
              : scenario(name, run));
    }
    int last = model.terms().lastYear();
    return new Table(
        "scenarios",
        "Scenarios",
        "Savings are against putting the work off, each at its own rate.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("scenario", "Scenario"),
            money("budget", "Budget"),
            money("spend", "Spend"),
            Columns.integer("replaced", "Replaced"),
            Columns.integer("refurbished", "Refurbished"),
            money("saving", "Middle saving"),
            money("risk_low", "Risk in " + last + ", low"),
            money("risk_high", "Risk in " + last + ", high"),
            Columns.integer("differ", "Jobs that differ")),
        rows);
  }

  private Table.Row scenario(String name, PlanRuns.Run run) {
    PlanAssessment plan = run.assessment();
    int replaced =
        (int) plan.jobs().stream().filter(job -> job.action() == JobAction.REPLACE).count();
    CaseRange risk =
        PlanOutlook.of(run.problem(), run.solution().jobs())
            .get(model.terms().budgets().size() - 1)
            .risk();
    return Table.Row.of(
        "",
        name,
        budget(plan),
        plan.spend(),
        replaced,
        plan.jobs().size() - replaced,
        plan.saving(),
        risk.lower(),
        risk.upper(),
        differing(run).size());
  }

  private Table differences() {
    List<Table.Column> columns =
        new ArrayList<>(List.of(Columns.text("asset", "Asset"), Columns.text("plan", OWN)));
    List<Map<Integer, String>> plans = new ArrayList<>(List.of(jobs(own)));
    Set<Integer> assets = new TreeSet<>();
    for (String name : names()) {
      PlanRuns.Run run = others.get(name);
      if (run != null) {
        columns.add(Columns.text("scenario_" + plans.size(), name));
        plans.add(jobs(run));
        assets.addAll(differing(run));
      }
    }
    List<Table.Row> rows =
        assets.stream()
            .map(
                id ->
                    Table.Row.of(String.valueOf(id), own.problem().asset(id).tag())
                        .with(
                            plans.stream()
                                .map(jobs -> jobs.getOrDefault(id, PlanChange.NO_JOB))
                                .toList()))
            .toList();
    return new Table(
        "differences", "Jobs that differ between scenarios", "", Table.Use.DETAIL, columns, rows);
  }

  private Set<Integer> differing(PlanRuns.Run run) {
    var difference = Maps.difference(jobs(own), jobs(run));
    Set<Integer> assets = new HashSet<>(difference.entriesDiffering().keySet());
    assets.addAll(difference.entriesOnlyOnLeft().keySet());
    assets.addAll(difference.entriesOnlyOnRight().keySet());
    return assets;
  }

  private static Map<Integer, String> jobs(PlanRuns.Run run) {
    return run.solution().jobs().stream()
        .collect(Collectors.toMap(PlannedJob::asset, job -> Steer.job(job.action(), job.year())));
  }

  private List<PlanAssessment> points() {
    Stream<PlanRuns.Run> scaled =
        PlanRuns.BUDGET_FACTORS.stream()
            .flatMap(factor -> Stream.ofNullable(others.get(PlanRuns.nameOf(factor))));
    return Stream.concat(Stream.of(own), scaled)
        .map(PlanRuns.Run::assessment)
        .sorted(Comparator.comparingDouble(PlanComparisons::budget))
        .toList();
  }

  private Table curveTable() {
    return new Table(
        "curve",
        "Saving against budget",
        "Savings are against putting the work off.",
        Table.Use.DETAIL,
        List.of(
            money("budget", "Budget"),
            money("spend", "Spend"),
            Columns.integer("jobs", "Jobs"),
            money("saving", "Middle saving"),
            money("bound", "No plan saves more than")),
        points().stream()
            .map(
                each ->
                    Table.Row.of(
                        "",
                        budget(each),
                        each.spend(),
                        each.jobs().size(),
                        each.saving(),
                        each.bound()))
            .toList());
  }

  private Table rules() {
    double best = own.assessment().saving();
    List<Table.Row> rows = new ArrayList<>(List.of(rule(OWN, best, best)));
    for (SimpleRule rule : SimpleRule.values()) {
      rows.add(
          rule(rule.title(), own.problem().saving(rule.jobs(own.problem(), own.solution())), best));
    }
    return new Table(
        "rules",
        "Beside simple rules",
        "Savings are against putting the work off.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("rule", "Rule"),
            money("saving", "Middle saving"),
            Columns.share("share", "Of this plan’s")),
        rows);
  }

  private static Table.Row rule(String name, double saving, double best) {
    return Table.Row.of("", name, saving, best > 0 && saving >= 0 ? saving / best : null);
  }

  private static double budget(PlanAssessment plan) {
    return plan.years().stream().mapToDouble(PlanAssessment.Year::budget).sum();
  }

  private Table.Column money(String key, String label) {
    return Columns.money(key, label, model.currency());
  }
}
