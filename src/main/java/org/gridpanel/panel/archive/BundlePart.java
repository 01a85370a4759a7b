package org.gridpanel.panel.archive;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridpanel.platform.database.ScopeRow;

/** A further piece of an {@link ImportedBundle}'s zip. The ids tell the order. */
@Entity
@Table(name = "bundle_part")
@SuppressWarnings("UnusedVariable") // Queries read the columns.
class BundlePart extends ScopeRow {
  private byte[] content;

  protected BundlePart() {}

  BundlePart(String studyId, byte[] content) {
    super(studyId);
    this.content = content;
  }
}
