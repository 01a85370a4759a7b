package org.gridpanel.assets.hindsight.failures;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.platform.database.BulkRow;
import org.jspecify.annotations.Nullable;

/** A failure as it is now. Its note is in the trail. */
@Entity
@Table(name = "asset_failure")
public class StoredFailure extends BulkRow {
  @Column(name = "failure_id")
  private int failureId;

  @Column(name = "asset_id")
  private int assetId;

  @Column(name = "failed_on")
  private LocalDate failedOn = LocalDate.MIN;

  private @Nullable Double cost;

  @Column(name = "first_day")
  private LocalDate firstDay;

  private String state = "";
  private long noted;
  private long since;

  protected StoredFailure() {}

  StoredFailure(String registerId, AssetFailure failure) {
    super(registerId);
    failureId = failure.id();
    firstDay = failure.firstDay();
    become(failure);
  }

  final void become(AssetFailure failure) {
    assetId = failure.asset();
    failedOn = failure.day();
    cost = failure.cost();
    state = failure.state().name();
    noted = failure.noted();
    since = failure.version();
  }

  AssetFailure failure() {
    return new AssetFailure(
        failureId,
        assetId,
        failedOn,
        cost,
        firstDay,
        AssetFailure.State.valueOf(state),
        noted,
        since);
  }
}
