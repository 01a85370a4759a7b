package org.gridpanel.method.fleet.edit;

import java.io.Serializable;
import org.gridpanel.method.fleet.RiskBasis;

/** A basis that is not saved yet, and the names that its assets have to follow. */
public record BasisDraft(RiskBasis basis, Renames renames) implements Serializable {
  public static BasisDraft of(RiskBasis basis) {
    return new BasisDraft(basis, Renames.NONE);
  }
}
