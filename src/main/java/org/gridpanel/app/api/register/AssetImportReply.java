package org.gridpanel.app.api.register;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.imports.ImportOutcome;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Suggestions;
import org.gridpanel.method.fleet.format.ValueReader;

/** What an import did, or would do. */
@Schema(
    name = "AssetImport",
    description = "The counts are whole; each list holds the first 100, or 1,000 problems.")
public record AssetImportReply(
    String state,
    int added,
    int changed,
    int unchanged,
    int missing,
    int rowsLeftOut,
    int faultyRows,
    int unscored,
    RangeReply riskBefore,
    RangeReply riskAfter,
    List<String> addedAssets,
    List<ChangedFact> changes,
    List<String> missingAssets,
    List<String> newClasses,
    List<UnknownValue> unknownValues,
    List<Fault> problems,
    List<String> notes) {

  /** One fact of one asset, in words. */
  @Schema(name = "ChangedFact")
  public record ChangedFact(String asset, String what, String before, String after) {}

  /** A value that needs a meaning. */
  @Schema(
      name = "UnknownValue",
      description = "Give it one of its `meanings`, or `(leave out)`, by the parameter `value`.")
  public record UnknownValue(
      String field,
      String assetClass,
      String value,
      int rows,
      String suggestion,
      List<String> meanings) {}

  /** What is wrong with a row. */
  @Schema(name = "RowFault")
  public record Fault(String place, String cause) {}

  static AssetImportReply of(ImportOutcome outcome, RiskBasis basis) {
    ImportOutcome.Counts counts = outcome.counts();
    return new AssetImportReply(
        outcome.state(),
        counts.added(),
        counts.changed(),
        counts.unchanged(),
        counts.missing(),
        counts.leftOut(),
        outcome.faulty(),
        outcome.unscored(),
        RangeReply.of(outcome.riskBefore()),
        RangeReply.of(outcome.riskAfter()),
        outcome.added().stream().map(Asset::tag).toList(),
        outcome.changed().stream()
            .flatMap(
                each ->
                    AssetFacts.changes(each.before(), each.after(), basis.currency()).stream()
                        .map(
                            change ->
                                new ChangedFact(
                                    each.after().tag(),
                                    change.what(),
                                    change.before(),
                                    change.after())))
            .toList(),
        outcome.missing().stream().map(Asset::tag).toList(),
        outcome.newClasses(),
        outcome.unknown().stream()
            .map(
                each ->
                    new UnknownValue(
                        each.term().field(),
                        each.term().assetClass(),
                        each.term().value(),
                        each.rows(),
                        Suggestions.of(basis, each.term()),
                        ValueReader.meanings(basis, each.term())))
            .toList(),
        outcome.problems().stream().map(each -> new Fault(each.place(), each.cause())).toList(),
        outcome.notes());
  }
}
