package org.gridpanel.method.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.AsksInStages;
import org.gridpanel.method.ChecksResults;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.WeighsGaps;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanScenario;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.result.PlanBrief;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanRuns;
import org.gridpanel.method.plan.solver.SolverProcess;
import org.gridpanel.method.tables.ModelTable;

/** The capital plan, on a frozen copy of a register. */
public record PlanMethod()
    implements JudgesAssets<PlanModel>,
        PlansWork<PlanModel>,
        ChecksResults<PlanModel>,
        WeighsGaps<PlanModel>,
        AsksInStages<PlanModel> {
  public static final String KEY = "plan";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public String title() {
    return "Capital plan";
  }

  @Override
  public String purpose() {
    return "Find what to replace or refurbish in which year, under each year’s budget."
        + " The panel is asked only about the assets that could change the plan.";
  }

  @Override
  public Class<PlanModel> modelType() {
    return PlanModel.class;
  }

  @Override
  public PlanModel emptyModel() {
    return PlanModel.EMPTY;
  }

  @Override
  public Optional<RegisterCopy> copy(PlanModel model) {
    return model.copy() == null ? Optional.empty() : Optional.of(model.fleet());
  }

  @Override
  public List<String> gaps(PlanModel model) {
    return copy(model).filter(copy -> !copy.assets().isEmpty()).isPresent()
        ? List.of()
        : List.of("It has no assets. A plan starts from a register’s list of assets.");
  }

  @Override
  public List<Question> questions(PlanModel model) {
    return copy(model).map(copy -> new FleetQuestions(copy).matching(id -> true)).orElse(List.of());
  }

  /** The register's figures stand wherever the panel is silent. */
  @Override
  public Set<String> dispensable(PlanModel model) {
    return questions(model).stream().map(Question::id).collect(Collectors.toSet());
  }

  /** A result says what is new to ask, so no question is due merely for being unasked. */
  @Override
  public List<Question> nextQuestions(PlanModel model, Set<String> asked) {
    return copy(model)
        .map(copy -> new FleetQuestions(copy).matching(asked::contains))
        .orElse(List.of());
  }

  @Override
  public List<ModelTable<PlanModel>> tables() {
    return List.of();
  }

  @Override
  public List<ModelSetting<PlanModel>> rules() {
    return List.of();
  }

  @Override
  public List<AnalysisSetting> choices() {
    return new PoolingSettings(Pooling.ROUGH, Revision.NONE).asChoices();
  }

  @Override
  public Result solve(
      PlanModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    var runs = new PlanRuns(model, panel, PoolingSettings.of(settings));
    try (var solver = new SolverProcess()) {
      PlanProblem unsteered = runs.problem().with(List.of());
      PlanSolution free =
          solver.solve(unsteered, lastYearsJobs(model), share -> progress.accept(share / 4));
      // Starting from the free plan, a pin moves only the jobs that it has to.
      PlanSolution plan =
          model.steers().isEmpty()
              ? free
              : solver.solve(
                  runs.problem(), free.jobs(), share -> progress.accept((1 + share) / 4));
      Map<String, Optional<PlanSolution>> found = new HashMap<>();
      found.put(PlanRuns.FREE, Optional.of(better(unsteered, free, plan)));
      List<String> scenarios = model.scenarios().stream().map(PlanScenario::label).toList();
      List<Double> factors =
          PlanRuns.BUDGET_FACTORS.stream()
              .filter(factor -> !scenarios.contains(PlanRuns.nameOf(factor)))
              .toList();
      solver
          .curve(runs.problem(), factors, share -> progress.accept((2 + share) / 4))
          .forEach(
              point ->
                  found.put(
                      PlanRuns.nameOf(point.factor()), Optional.ofNullable(point.solution())));
      Result result =
          runs.result(
              plan,
              (name, problem, done) ->
                  found.computeIfAbsent(
                      name,
                      unused ->
                          solver.roughly(
                              problem, plan.jobs(), share -> progress.accept((3 + done) / 4))),
              panel);
      progress.accept(1);
      return result;
    }
  }

  /** The search prefers those that are still possible, so that none moves by chance. */
  private static List<PlannedJob> lastYearsJobs(PlanModel model) {
    Predecessor from = model.predecessor();
    Set<Integer> assets =
        model.fleet().assets().stream()
            .filter(asset -> asset.retired() == null)
            .map(Asset::id)
            .collect(Collectors.toSet());
    List<PlannedJob> jobs = new ArrayList<>();
    for (Commitment each : from == null ? List.<Commitment>of() : from.commitments()) {
      if (each.ground().isOpen() && assets.contains(each.asset())) {
        int year = Math.max(requireNonNull(each.year()), model.terms().firstYear());
        if (year <= model.terms().lastYear()) {
          jobs.add(new PlannedJob(each.asset(), requireNonNull(each.job()), year));
        }
      }
    }
    return jobs;
  }

  /** A steered plan is open to the free search too, which may have missed it. */
  private static PlanSolution better(
      PlanProblem unsteered, PlanSolution free, PlanSolution steered) {
    int[] plan = unsteered.plan(steered.jobs());
    // Only a pin gives a job to an asset that cannot be scored.
    Arrays.setAll(
        plan,
        place -> unsteered.table().allows(place, plan[place]) ? plan[place] : OptionTable.NONE);
    return unsteered.table().saving(plan) > unsteered.saving(free.jobs())
        ? new PlanSolution(unsteered.jobs(plan), free.prices(), free.ending())
        : free;
  }

  @Override
  public Result check(PlanModel model, Panel panel, Map<String, String> settings, Result stored) {
    return new PlanRuns(model, panel, PoolingSettings.of(settings))
        .result(PlanRuns.stored(stored), PlanRuns.storedOthers(stored), panel);
  }

  @Override
  public Brief brief(PlanModel model, Result result) {
    return PlanBrief.of(model, result);
  }

  @Override
  public List<Planned> actions(Result result) {
    return new PlanFigures(result)
        .jobs().stream()
            .map(
                job ->
                    new Planned(
                        String.valueOf(job.assetId()),
                        job.asset(),
                        job.action(),
                        job.year(),
                        job.cost()))
            .toList();
  }
}
