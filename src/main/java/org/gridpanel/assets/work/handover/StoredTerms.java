package org.gridpanel.assets.work.handover;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.gridpanel.core.json.Json;

/** A register's {@link HandoverTerms}. No figure rests on them, so they are not in the trail. */
@Entity
@Table(name = "handover_terms")
@SuppressWarnings("UnusedVariable") // Only a query reads it.
class StoredTerms {
  @Id
  @Column(name = "study_id")
  private String registerId;

  private String terms;

  protected StoredTerms() {}

  StoredTerms(String registerId, HandoverTerms terms) {
    this.registerId = registerId;
    this.terms = Json.write(terms);
  }
}
