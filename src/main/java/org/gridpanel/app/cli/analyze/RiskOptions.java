package org.gridpanel.app.cli.analyze;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.ClassFile;
import org.gridpanel.method.fleet.format.ConditionFile;
import org.gridpanel.method.fleet.format.FleetNotes;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.method.replacement.model.ReplacementTerms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a file of assets is read and scored. */
final class RiskOptions {
  @Option(
      names = "--classes",
      paramLabel = "FILE",
      description = "The asset classes. Default: the starters, in pounds.")
  @Nullable Path classesFile;

  @Option(
      names = "--conditions",
      paramLabel = "FILE",
      description = "Each class's inputs and readings. Default: the starters.")
  @Nullable Path conditionsFile;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description = "The year of the figures. Default: this one.")
  int year = LocalDate.now(ZoneOffset.UTC).getYear();

  @Option(
      names = "--rate",
      paramLabel = "0.035",
      description = "The discount rate. Default: 0.035.")
  String rate = "0.035";

  @Option(
      names = "--value",
      paramLabel = "FIELD:VALUE=MEANING",
      description = "What a word means, as in \"class:Air blast=33 kV breaker\"; may be repeated.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--health-scale",
      paramLabel = "BEST..WORST",
      description = "The scale of another system's health, such as 100..0.")
  @Nullable String healthScale;

  /** Assets, with ids from 1, and what they are scored on. */
  record Fleet(RiskBasis basis, List<Asset> assets) {}

  /** Reads the three tables, and notes whatever weakens the figures. */
  Fleet read(Path assetsFile, InputFiles inputs) {
    ValueMapping mapping = ValueMapping.of(values, healthScale);
    RiskBasis basis = basis(inputs);
    TableLayout layout = AssetFile.layout(basis);
    Sheet sheet = inputs.mainSheet(assetsFile, layout);
    Records records =
        inputs.records(
            sheet, layout, AssetColumns.guess(sheet, layout, basis, inputs.mainChoices()));
    inputs.noteUnused(records);
    if (classesFile != null && conditionsFile == null) {
      basis = withConditionsInUse(basis, records, inputs);
    }
    List<Asset> read = AssetFile.read(records, basis, mapping, LocalDate.of(year, 12, 31));
    FleetNotes.of(records, basis, read).forEach(inputs::note);
    return new Fleet(
        new RiskBasis(year, basis.rate(), records.currency(), basis.classes()),
        IntStream.range(0, read.size())
            .mapToObj(at -> read.get(at).toBuilder().id(at + 1).build())
            .toList());
  }

  private RiskBasis basis(InputFiles inputs) {
    double share = InputFiles.option("--rate", rate, RiskOptions::share);
    List<AssetClass> classes = Starters.classes();
    String currency = Starters.CURRENCY;
    if (classesFile == null) {
      inputs.note("The classes are GridPanel’s starters, in pounds. Give your own with --classes.");
    } else {
      Records records = inputs.records(classesFile, ClassFile.LAYOUT).in("");
      inputs.noteUnused(records);
      Map<String, AssetClass> starters = Maps.uniqueIndex(classes, kind -> Names.key(kind.name()));
      classes =
          ClassFile.read(records).stream()
              .map(
                  kind ->
                      kind.with(
                          starters.getOrDefault(Names.key(kind.name()), kind).inputs(),
                          kind.sources()))
              .toList();
      currency = records.currency();
    }
    if (conditionsFile != null) {
      Records records = inputs.records(conditionsFile, ConditionFile.LAYOUT);
      inputs.noteUnused(records);
      classes = ConditionFile.read(records, classes);
    }
    return new RiskBasis(year, share, currency, classes);
  }

  private static double share(String typed) {
    double share = ReplacementTerms.share(typed);
    if (share < 0 || share > 0.5) {
      throw Refusal.invalid(
          "It must be from 0 to 0.5. For three and a half per cent, write 0.035 or 3.5%.");
    }
    return share;
  }

  /** The user's own classes borrow the starters' conditions only if there are readings for them. */
  private static RiskBasis withConditionsInUse(
      RiskBasis basis, Records records, InputFiles inputs) {
    if (basis.classes().stream()
        .flatMap(kind -> kind.inputs().stream())
        .anyMatch(input -> records.has(AssetFile.keyOf(input.name())))) {
      inputs.note("The conditions are GridPanel’s starters. Give your own with --conditions.");
      return basis;
    }
    return basis.with(
        basis.classes().stream().map(kind -> kind.with(List.of(), kind.sources())).toList());
  }
}
