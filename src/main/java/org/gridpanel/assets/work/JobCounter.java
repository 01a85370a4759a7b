package org.gridpanel.assets.work;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Numbers the changes of one register's jobs. It is read only under the register's lock. */
@Entity
@Table(name = "job_counter")
public class JobCounter {
  @Id
  @Column(name = "study_id")
  private String registerId = "";

  @Column(name = "last_change")
  private long last;

  protected JobCounter() {}

  JobCounter(String registerId) {
    this.registerId = registerId;
  }

  long next() {
    return ++last;
  }
}
