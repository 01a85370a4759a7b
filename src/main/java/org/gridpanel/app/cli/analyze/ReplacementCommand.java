package org.gridpanel.app.cli.analyze;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.method.replacement.engine.Ageing;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementGaps;
import org.gridpanel.method.replacement.engine.ReplacementSettings;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.lifetime.ClassFit;
import org.gridpanel.method.replacement.lifetime.Fleet;
import org.gridpanel.method.replacement.lifetime.FleetFile;
import org.gridpanel.method.replacement.model.ActionTable;
import org.gridpanel.method.replacement.model.BlockTable;
import org.gridpanel.method.replacement.model.Breaker;
import org.gridpanel.method.replacement.model.BreakerTable;
import org.gridpanel.method.replacement.model.ClassTable;
import org.gridpanel.method.replacement.model.References;
import org.gridpanel.method.replacement.model.ReplacementAction;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.model.ReplacementTerms;
import org.gridpanel.method.replacement.model.YearTable;
import org.gridpanel.method.replacement.result.ReplacementFindings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code analyze replacement}. */
@Command(
    name = "replacement",
    description = "Compare replacement actions year by year, and find the best plan for a budget.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class ReplacementCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "BREAKERS",
      description =
          "Columns breaker, group, block, year, q (or age and class), failure_cost, price.")
  Path breakersFile;

  @Parameters(
      index = "1",
      paramLabel = "ACTIONS",
      description = "Columns action, replaces, maintenance and investment.")
  Path actionsFile;

  @Option(names = "--rate", paramLabel = "0.09", description = "The discount rate. Default: 0.09.")
  String rate = "0.09";

  @Option(names = "--network", paramLabel = "FILE", description = "The blocks, as for network.")
  @Nullable Path networkFile;

  @Mixin StationOptions stations = new StationOptions();

  @Option(names = "--budget", paramLabel = "AMOUNT", description = "Add the best plan for it.")
  @Nullable String budget;

  @Option(
      names = "--new-q",
      paramLabel = "Q",
      description = "A new breaker's failure probability. Default: 8.22e-6.")
  String newQ = "8.22e-6";

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "How many years to compare where BREAKERS has none. Default: 5.")
  String years = "5";

  @Option(names = "--fleet", paramLabel = "FILE", description = "Records, as for lifetimes.")
  @Nullable Path fleetFile;

  @Mixin FleetOptions fleetOptions = new FleetOptions();

  @Option(names = "--classes", paramLabel = "FILE", description = "Columns class, scale, shape.")
  @Nullable Path classesFile;

  @Option(
      names = "--cumulative",
      description = "An age gives F(age), not the chance of failure within a year.")
  boolean cumulative;

  @Mixin InputFiles inputs = new InputFiles();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    ReplacementModel given = budgeted(ReplacementModel.EMPTY.withTerms(terms()));
    ReplacementModel model =
        withActions(withBreakers(network().withTerms(given.terms()).in(given.currency())));
    if (classesFile != null) {
      ClassTable table = new ClassTable();
      model = table.read(model, inputs.records(classesFile, table.layout()));
    }
    List<String> gaps = ReplacementGaps.of(model);
    if (!gaps.isEmpty()) {
      throw InputFiles.refusal(breakersFile, String.join(" ", gaps));
    }
    Ageing ageing = new Ageing(model, fits());
    ReplacementSettings settings =
        new ReplacementSettings(
            ReplacementSettings.STANDARD,
            RankingMeasure.UNAVAILABILITY,
            false,
            ReplacementSettings.USUAL_STEPS,
            false);
    output.splitInJson("breakers");
    output.print(
        new ReplacementFindings(ReplacementSolution.of(model, ageing, settings)).ofFiles(),
        inputs.notes(),
        spec.commandLine());
  }

  private ReplacementTerms terms() {
    ReplacementTerms standard =
        ReplacementTerms.STANDARD
            .withCumulative(cumulative)
            .withFit(fleetOptions.fitting, fleetOptions.rules());
    ReplacementTerms rated =
        InputFiles.option("--rate", rate, text -> standard.withRate(ReplacementTerms.share(text)));
    ReplacementTerms renewed =
        InputFiles.option("--new-q", newQ, text -> rated.withNewQ(ReplacementTerms.share(text)));
    ReplacementTerms terms =
        InputFiles.option("--years", years, text -> renewed.withYears(Numbers.parse(text)));
    if (terms.rate() >= 1) {
      inputs.note(
          "The discount rate is " + Display.EN.percentInFull(terms.rate()) + ". Write 9% as 0.09.");
    }
    return terms;
  }

  private ReplacementModel budgeted(ReplacementModel model) {
    return budget == null ? model : InputFiles.option("--budget", budget, model::withBudget);
  }

  private ReplacementModel network() {
    if (networkFile != null) {
      return stations.read(inputs.records(networkFile, new BlockTable().layout()), inputs);
    }
    if (stations.given() || budget != null) {
      throw Refusal.invalid("--source, --sink, --stations and --budget need --network too.");
    }
    return ReplacementModel.EMPTY;
  }

  private ReplacementModel withBreakers(ReplacementModel network) {
    Records records =
        inputs.records(inputs.mainSheet(breakersFile, YearTable.WHOLE), YearTable.WHOLE);
    inputs.noteUnused(records);
    needColumn(records, BreakerTable.FAILURE_COST);
    if (networkFile != null) {
      needColumn(records, BreakerTable.BLOCK);
    }
    ReplacementModel model = new YearTable().read(network, records);
    References references = new References(model);
    Map<String, Breaker> byName = new HashMap<>();
    model.breakers().forEach(breaker -> byName.put(Names.key(breaker.name()), breaker));
    List<Integer> compared = model.years();
    for (Row row : records) {
      Breaker breaker = requireNonNull(byName.get(Names.key(row.text(BreakerTable.NAME))));
      if (!row.isBlank(BreakerTable.BLOCK) && !references.faultOfBlock(breaker).isEmpty()) {
        row.reject(BreakerTable.BLOCK, references.faultOfBlock(breaker));
      }
      Double stated = row.optionalNumber(YearTable.YEAR);
      int year = stated == null ? compared.get(0) : stated.intValue();
      if (breaker.age() == null && breaker.givenQ(year) == null) {
        row.reject(BreakerTable.Q, "A probability “q” is needed here, or else an age.");
      }
      if (breaker.failureCost(year) == null) {
        row.reject(BreakerTable.FAILURE_COST, "A number is needed here.");
      }
    }
    records.refuseIfFaulty();
    for (Breaker breaker : model.breakers()) {
      for (int year : compared) {
        if (breaker.failureCost(year) == null) {
          throw InputFiles.refusal(
              records.place(), "“%s” has no row for year %s.".formatted(breaker.name(), year));
        }
      }
    }
    return model;
  }

  private ReplacementModel withActions(ReplacementModel model) {
    ActionTable table = new ActionTable();
    Records records = inputs.records(actionsFile, table.layout());
    inputs.noteUnused(records);
    needColumn(records, ActionTable.REPLACES);
    References references = new References(model);
    for (Row row : records) {
      List<String> names = ActionTable.names(row.text(ActionTable.REPLACES));
      if (!references.faultOfNames(names).isEmpty()) {
        row.reject(ActionTable.REPLACES, references.faultOfNames(names));
      } else if (row.isBlank(ActionTable.INVESTMENT)
          && references.replacedBy(new ReplacementAction("", "-", names, null, null)).stream()
              .anyMatch(at -> model.breakers().get(at).costs().price() == null)) {
        row.reject(ActionTable.INVESTMENT, "Give the investment, or a price for each breaker.");
      }
    }
    if (model.breakers().stream().allMatch(breaker -> breaker.costs().maintenance() == null)
        && IntStream.range(0, records.size())
            .anyMatch(at -> records.row(at).isBlank(ActionTable.MAINTENANCE))) {
      inputs.note(records.place() + ": maintenance that is not given counts as 0.");
    }
    return table.read(model, records);
  }

  private List<ClassFit> fits() {
    Fleet fleet = new Fleet(fleetOptions.rules());
    if (fleetFile != null) {
      FleetFile.read(inputs.records(fleetFile, FleetFile.LAYOUT), FleetFile.CLASS, fleet::add);
    }
    List<ClassFit> fits = fleet.fit(fleetOptions.fitting);
    fleet.notes().forEach(inputs::note);
    return fits;
  }

  private static void needColumn(Records records, String key) {
    if (!records.has(key)) {
      throw InputFiles.refusal(records.place(), "A column “" + key + "” is needed.");
    }
  }
}
