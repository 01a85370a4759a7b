package org.gridpanel.assets.imports;

import java.io.Serializable;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.jspecify.annotations.Nullable;

/**
 * All that the user has said about one table. It overrules what the register remembers.
 *
 * @param skipFaulty whether faulty rows are left out, rather than refusing the table
 * @param retireMissing whether the assets that the table lacks, of the classes that it has, are
 *     retired
 * @param state that of the preview, if the import is to be refused where the register has changed
 *     since
 */
public record ImportRequest(
    ImportKind kind,
    ReadOptions columns,
    ValueMapping values,
    boolean skipFaulty,
    boolean retireMissing,
    @Nullable String state)
    implements Serializable {
  /**
   * Before a class's name, the meaning of a value that becomes a new class with the same figures.
   */
  public static final String COPY_OF = "(copy of) ";
}
