package org.gridpanel.app.cli.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code analyze health}. */
@Command(
    name = "health",
    description = "Score each asset's health, and its risk in money.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class HealthCommand implements Runnable {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("asset", "Asset", Table.Type.TEXT),
          number("health", "Health"),
          number("health_lower", "From"),
          number("health_upper", "To"),
          new Table.Column("band", "Band", Table.Type.INTEGER),
          number("failures", "Failures a year"),
          number("risk", "Risk a year"),
          number("risk_lower", "From"),
          number("risk_upper", "To"),
          number("long_term_risk", "Long-term risk"));

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "ASSETS",
      description = "Columns asset, class, installed, inspected, and one for each input.")
  Path file;

  @Mixin RiskOptions options = new RiskOptions();
  @Mixin InputFiles inputs = new InputFiles();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    RiskOptions.Fleet fleet = options.read(file, inputs);
    var tally = new PortfolioTally(new AssetScorer(fleet.basis()));
    List<Table.Row> rows = new ArrayList<>();
    for (Asset asset : fleet.assets()) {
      if (asset.retired() == null) {
        rows.add(
            Table.Row.of("", asset.tag())
                .with(
                    tally
                        .add(asset)
                        .map(score -> figures(score, fleet.basis().rate()))
                        .orElse(Collections.<@Nullable Object>nCopies(COLUMNS.size() - 1, null))));
      }
    }
    var table =
        new Table(
            "assets", "Assets", "Health runs from 0.5 (new) to 10.", Table.Use.MAIN, COLUMNS, rows);
    var summary =
        new Result(
            headline(fleet.basis(), tally.portfolio()),
            true,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    output.print(
        new Findings(summary, List.of(new Findings.Part(table.name(), true, () -> table))),
        inputs.notes(),
        spec.commandLine());
  }

  private static List<@Nullable Object> figures(AssetScore score, double rate) {
    CaseRange health = score.health(0);
    CaseRange risk = score.risk(0);
    return List.<@Nullable Object>of(
        health.recorded(),
        health.lower(),
        health.upper(),
        score.band(0),
        score.recorded().failures(0),
        risk.recorded(),
        risk.lower(),
        risk.upper(),
        score.recorded().longTermRisk(rate));
  }

  private static String headline(RiskBasis basis, Portfolio portfolio) {
    CaseRange risk = portfolio.risk();
    return "In %s the risk of %s %s is %s a year%s.%s"
        .formatted(
            basis.year(),
            portfolio.scored(),
            portfolio.scored() == 1 ? "asset" : "assets",
            basis.money(risk.recorded()),
            risk.lower() == risk.upper()
                ? ""
                : " (" + Money.range(risk.lower(), risk.upper(), basis.currency()) + ")",
            portfolio.unscored() == 0
                ? ""
                : " " + portfolio.unscored() + " more cannot be scored.");
  }

  private static Table.Column number(String key, String label) {
    return new Table.Column(key, label, Table.Type.NUMBER);
  }
}
