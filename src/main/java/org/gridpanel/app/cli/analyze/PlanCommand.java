package org.gridpanel.app.cli.analyze;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanTables;
import org.gridpanel.method.plan.engine.TypedBudgets;
import org.gridpanel.method.plan.result.PlanOpening;
import org.gridpanel.method.plan.solver.SolverProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code analyze plan}. */
@Command(
    name = "plan",
    description = "Choose what to replace or refurbish in which year, within the budgets.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class PlanCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "ASSETS",
      description = "As for health; must_by and not_before are kept to.")
  Path file;

  @Option(
      names = "--budget",
      required = true,
      paramLabel = "B",
      description = "One amount for all years, as in 1.2m, or one for each: \"2m|1m|1m\".")
  String budget = "";

  @Option(
      names = "--years",
      paramLabel = "5",
      description = "1 to 15. Default: 5, or as many as the budgets listed.")
  @Nullable Integer years;

  @Option(names = "--jobs", paramLabel = "N", description = "The most jobs in a year.")
  @Nullable Integer jobs;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Then the best plan so far is given. Default: 120.")
  int seconds = (int) SolverProcess.USUAL_LIMIT.toSeconds();

  @Mixin RiskOptions options = new RiskOptions();
  @Mixin InputFiles inputs = new InputFiles();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    if (years != null) {
      InputFiles.option("--years", "", typed -> PlanLimits.requireYears(requireNonNull(years)));
    }
    if (jobs != null && jobs < 0) {
      throw InputFiles.refusal("--jobs", "The number of jobs a year cannot be negative.");
    }
    if (seconds < 1) {
      throw InputFiles.refusal("--time-limit", "Give at least 1 second.");
    }
    RiskOptions.Fleet fleet = options.read(file, inputs);
    var money = new MoneyReader(fleet.basis().currency(), true);
    PlanLimits limits =
        InputFiles.option(
            "--budget",
            budget,
            typed -> new PlanLimits(TypedBudgets.read(typed, years, money), jobs));
    var basis =
        new RiskBasis(
            fleet.basis().year(), fleet.basis().rate(), money.currency(), fleet.basis().classes());
    var problem = new PlanProblem(basis, fleet.assets(), limits, List.of());
    PlanAssessment plan;
    try (var solver = new SolverProcess(Duration.ofSeconds(seconds))) {
      plan = new PlanAssessment(problem, solver.solve(problem, share -> {}));
    }
    var tables = new PlanTables(plan);
    Opening opening = PlanOpening.of(plan);
    var summary =
        new Result(
                opening.summary(), true, List.of(), List.of(), List.of(), List.of(), tables.notes())
            .withOpening(opening);
    output.print(
        new Findings(
            summary,
            List.of(
                new Findings.Part("jobs", true, tables::jobs),
                new Findings.Part("years", true, tables::years),
                new Findings.Part("summary", true, tables::summary),
                new Findings.Part("doubts", true, tables::doubts),
                new Findings.Part("left_out", false, tables::leftOut))),
        inputs.notes(),
        spec.commandLine());
  }
}
