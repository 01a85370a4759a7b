package org.gridpanel.assets.studies;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.gridpanel.platform.database.OwnedRow;

/** Ties a study to the one register whose assets it is about. The row belongs to the register. */
@Entity
@Table(name = "linked_study")
public class LinkedStudy extends OwnedRow {
  @Id
  @Column(name = "linked_study")
  private String studyId = "";

  /** The hash of its {@link SubjectAssets}, among the register's documents. */
  private String links = "";

  protected LinkedStudy() {}

  LinkedStudy(String registerId, String studyId, String links) {
    super(registerId);
    this.studyId = studyId;
    this.links = links;
  }

  void adopt(String hash) {
    links = hash;
  }

  public String studyId() {
    return studyId;
  }

  public String links() {
    return links;
  }
}
