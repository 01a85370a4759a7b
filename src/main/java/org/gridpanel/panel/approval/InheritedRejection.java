package org.gridpanel.panel.approval;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Points from a copy of a study to the rejection that stood in its source. */
@Entity
@Table(name = "inherited_rejection")
public class InheritedRejection {
  @Id
  @Column(name = "study_id")
  private String id = "";

  @Column(name = "source_id")
  private String source = "";

  @Column(name = "result_number")
  private int result;

  protected InheritedRejection() {}

  InheritedRejection(String copyId, String source, int result) {
    id = copyId;
    this.source = source;
    this.result = result;
  }

  String source() {
    return source;
  }

  int result() {
    return result;
  }
}
