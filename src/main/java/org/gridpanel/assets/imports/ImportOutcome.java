package org.gridpanel.assets.imports;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.format.ValueReader;

/**
 * What an import does, or would do. Its lists hold only the first few of each kind.
 *
 * @param state changes whenever the register's assets or basis do
 * @param faulty the rows with {@code problems}
 * @param unscored the assets without a year of installation, afterwards
 * @param unknown the values that have no meaning yet; while there are any, nothing can be imported
 */
public record ImportOutcome(
    String state,
    Counts counts,
    CaseRange riskBefore,
    CaseRange riskAfter,
    int unscored,
    List<Asset> added,
    List<Changed> changed,
    List<Asset> missing,
    List<String> newClasses,
    List<ValueReader.Unknown> unknown,
    int faulty,
    List<Problem> problems,
    List<String> notes)
    implements Serializable {

  /**
   * Of assets, but for the rows that are left out.
   *
   * @param missing in service and of a class that the table has, but not in the table
   */
  public record Counts(int added, int changed, int unchanged, int missing, int leftOut)
      implements Serializable {}

  /** An asset whose facts differ. */
  public record Changed(Asset before, Asset after) implements Serializable {}
}
