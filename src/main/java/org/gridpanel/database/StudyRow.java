package org.gridpanel.database;

import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SequenceGenerator;

/** A row that belongs to one study. Rows refer to each other by value, so nothing loads lazily. */
@MappedSuperclass
public abstract class StudyRow {
  @Id
  @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "row_id")
  @SequenceGenerator(name = "row_id", sequenceName = "row_id", allocationSize = 50)
  private long id;

  @Column(name = "study_id")
  private String studyId = "";

  protected StudyRow() {}

  protected StudyRow(String studyId) {
    this.studyId = studyId;
  }

  public long id() {
    return id;
  }

  public String studyId() {
    return studyId;
  }
}
