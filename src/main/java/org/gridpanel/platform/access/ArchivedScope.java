package org.gridpanel.platform.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Marks a scope as put away: it leaves Home and sends no reminders, but stays open to read. */
@Entity
@Table(name = "archived_scope")
public class ArchivedScope {
  @Id
  @Column(name = "study_id")
  private String id = "";

  protected ArchivedScope() {}

  public ArchivedScope(String id) {
    this.id = id;
  }

  /** A JPQL condition, after an {@code and}, that the scope with this id is not archived. */
  public static String excluding(String idColumn) {
    return " and not exists (select put.id from ArchivedScope put where put.id = "
        + idColumn
        + ") ";
  }
}
