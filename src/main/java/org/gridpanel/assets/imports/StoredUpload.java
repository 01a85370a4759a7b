package org.gridpanel.assets.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.gridpanel.io.table.Workbook;

/** A file on its way into a register. It is deleted once it is imported, or else after a day. */
@Entity
@Table(name = "import_upload")
@SuppressWarnings(
    "UnusedVariable") // Queries read them, so that the content is fetched only if needed.
class StoredUpload {
  @Id private String id;

  @Column(name = "study_id")
  private String registerId;

  /** Empty for pasted cells. */
  private String name;

  private byte[] content;

  /** The outcome of its latest preview, if that was a job. */
  private String preview = "";

  @Column(name = "created_at")
  private Instant createdAt;

  protected StoredUpload() {}

  StoredUpload(String id, String registerId, String name, byte[] content, Instant createdAt) {
    this.id = id;
    this.registerId = registerId;
    this.name = name;
    this.content = content;
    this.createdAt = createdAt;
  }

  Workbook workbook() {
    return name.isEmpty()
        ? Workbook.ofText(new String(content, StandardCharsets.UTF_8))
        : Workbook.read(name, content, AssetImports.LIMITS);
  }
}
