package org.gridpanel.panel.archive;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.ScopeRow;
import org.gridpanel.record.chain.ChainLink;

/**
 * The zip that a record came in. Only its source could seal it, so it is kept as it is. This row
 * has its start, and each {@link BundlePart} more of it.
 */
@Entity
@Table(name = "imported_bundle")
@SuppressWarnings("UnusedVariable") // Queries read the columns.
class ImportedBundle extends ScopeRow {
  /** The study's id where it was made, which its entries carry. */
  private String origin;

  private String head;
  private String importer;
  private byte[] content;

  protected ImportedBundle() {}

  ImportedBundle(String studyId, ChainLink.Head end, Caller by, byte[] content) {
    super(studyId);
    origin = end.study();
    head = end.hash();
    importer = by.id();
    this.content = content;
  }
}
