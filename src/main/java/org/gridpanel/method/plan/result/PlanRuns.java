package org.gridpanel.method.plan.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanScenario;
import org.gridpanel.method.plan.model.Steer;

/**
 * The plans that one result holds: its own, and those that it is compared with. They come from the
 * solver or, in a replay, from the stored result. All else is arithmetic.
 */
public final class PlanRuns {
  public static final String FREE = "No pin or ban";
  public static final List<Double> BUDGET_FACTORS = List.of(0.5, 0.8, 1.4, 2.0);

  /** Finds one of the plans that are compared, if there is one. */
  public interface Source {
    /** {@code done} is the share of these plans that came before. */
    Optional<PlanSolution> find(String name, PlanProblem problem, double done);
  }

  /** A plan, and what follows from it. */
  record Run(PlanProblem problem, PlanSolution solution, PlanAssessment assessment) {
    Run(PlanProblem problem, PlanSolution solution) {
      this(problem, solution, new PlanAssessment(problem, solution));
    }
  }

  record OtherJob(String plan, int assetNumber, JobAction action, int year) {}

  record OtherPrice(
      String plan,
      int year,
      double price,
      double jobPrice,
      double bound,
      PlanSolution.Ending ending) {}

  private final PlanModel model;
  private final RegisterCopy fleet;
  private final Judgements judgements;
  private final PlanProblem problem;
  private final Map<String, Run> others = new LinkedHashMap<>();

  public PlanRuns(PlanModel model, Panel panel, PoolingSettings treatment) {
    this.model = model;
    judgements = Judgements.of(model.fleet(), panel, treatment);
    fleet = judgements.judged();
    problem = new PlanProblem(fleet.basis(), fleet.assets(), model.terms().limits(), model.rules());
  }

  /** The plan in a stored result. */
  public static PlanSolution stored(Result result) {
    var figures = new PlanFigures(result);
    List<PlanFigures.Year> years = figures.years();
    return new PlanSolution(
        figures.jobs().stream()
            .map(job -> new PlannedJob(job.assetId(), action(job.action()), job.year()))
            .toList(),
        new PlanPrices(
            years.stream().map(PlanFigures.Year::price).toList(),
            years.stream().map(PlanFigures.Year::jobPrice).toList()),
        figures.summary().ending());
  }

  /** The plans that a stored result was compared with. */
  public static Source storedOthers(Result result) {
    var jobs =
        RecordTables.read(result, "other_jobs", OtherJob.class).stream()
            .collect(Collectors.groupingBy(OtherJob::plan));
    var prices =
        RecordTables.read(result, "other_prices", OtherPrice.class).stream()
            .collect(Collectors.groupingBy(OtherPrice::plan));
    return (name, problem, done) ->
        Optional.ofNullable(prices.get(name))
            .map(
                years ->
                    new PlanSolution(
                        jobs.getOrDefault(name, List.of()).stream()
                            .map(job -> new PlannedJob(job.assetNumber(), job.action(), job.year()))
                            .toList(),
                        new PlanPrices(
                            years.stream().map(OtherPrice::price).toList(),
                            years.stream().map(OtherPrice::jobPrice).toList()),
                        years.get(0).ending()));
  }

  private static JobAction action(String verb) {
    return Arrays.stream(JobAction.values())
        .filter(each -> Steer.verb(each).equals(verb))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("“" + verb + "” is no kind of job."));
  }

  /** Of the plan with every budget scaled so. */
  public static String nameOf(double factor) {
    return new PlanScenario(Math.round(100 * (factor - 1)) / 100.0, null).label();
  }

  public PlanProblem problem() {
    return problem;
  }

  /** The whole result of this plan. */
  public Result result(PlanSolution plan, Source source, Panel panel) {
    var own = new Run(problem, plan);
    Map<String, Supplier<PlanProblem>> wanted = new LinkedHashMap<>();
    if (!model.steers().isEmpty()) {
      wanted.put(FREE, () -> problem.with(List.of()));
    }
    model.scenarios().forEach(scenario -> wanted.put(scenario.label(), () -> under(scenario)));
    for (double factor : BUDGET_FACTORS) {
      wanted.put(nameOf(factor), () -> problem.with(problem.limits().scaled(factor)));
    }
    int done = 0;
    for (var each : wanted.entrySet()) {
      PlanProblem other = each.getValue().get();
      source
          .find(each.getKey(), other, done++ / (double) wanted.size())
          .ifPresent(found -> others.put(each.getKey(), new Run(other, found)));
    }
    return new PlanFindings(model, judgements, fleet, own, others, panel).result(storage());
  }

  private PlanProblem under(PlanScenario scenario) {
    PlanLimits limits = model.terms().limits().scaled(1 + scenario.budgetChange());
    Double rate = scenario.rate();
    RiskBasis basis = fleet.basis();
    return rate == null
        ? problem.with(limits)
        : new PlanProblem(
            new RiskBasis(basis.year(), rate, basis.currency(), basis.classes()),
            fleet.assets(),
            limits,
            model.rules());
  }

  private List<Table> storage() {
    List<OtherJob> jobs = new ArrayList<>();
    List<OtherPrice> prices = new ArrayList<>();
    others.forEach(
        (name, run) -> {
          run.assessment()
              .jobs()
              .forEach(
                  job -> jobs.add(new OtherJob(name, job.asset().id(), job.action(), job.year())));
          run.assessment()
              .years()
              .forEach(
                  year ->
                      prices.add(
                          new OtherPrice(
                              name,
                              year.year(),
                              year.price(),
                              year.jobPrice(),
                              run.assessment().bound(),
                              run.solution().ending())));
        });
    Table.Column plan = Columns.text("plan", "Plan");
    Table.Column year = Columns.integer("year", "Year");
    return List.of(
        RecordTables.write(
            "other_jobs",
            "Jobs of the plans compared",
            "Replay starts from these.",
            jobs,
            plan,
            Columns.integer("asset_number", "Asset’s id"),
            Columns.text("action", "Job"),
            year),
        RecordTables.write(
            "other_prices",
            "Prices of the plans compared",
            "Replay starts from these.",
            prices,
            plan,
            year,
            Columns.number("price", "Price of budget"),
            Columns.number("job_price", "Price of a job"),
            Columns.money("bound", "The plan’s bound", model.currency()),
            Columns.text("ending", "Search")));
  }
}
