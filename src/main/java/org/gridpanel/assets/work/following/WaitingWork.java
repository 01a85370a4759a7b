package org.gridpanel.assets.work.following;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridpanel.platform.database.BulkRow;

/** A job whose change an asset has not followed yet. The job itself tells what is due. */
@Entity
@Table(name = "waiting_work")
public class WaitingWork extends BulkRow {
  private String job;

  @Column(name = "asset_id")
  private int assetId;

  protected WaitingWork() {}

  WaitingWork(String registerId, String job, int assetId) {
    super(registerId);
    this.job = job;
    this.assetId = assetId;
  }

  String job() {
    return job;
  }

  int assetId() {
    return assetId;
  }
}
