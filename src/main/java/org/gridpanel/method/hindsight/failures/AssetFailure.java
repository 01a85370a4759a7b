package org.gridpanel.method.hindsight.failures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * One failure of an asset. An asset has at most one a day.
 *
 * @param id its lasting number in its register, from 1
 * @param asset as it was recorded; {@link AssetWork#standing} tells whose it is now
 * @param firstDay as it was first recorded, by which its file still knows it after a correction
 * @param noted the trail entry that holds its note, or 0
 * @param version the trail entry that last changed it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AssetFailure(
    int id,
    int asset,
    LocalDate day,
    @Nullable Double cost,
    LocalDate firstDay,
    State state,
    long noted,
    long version)
    implements Serializable {
  private static final double MOST_COST = 1e15;

  /** The names are stored. No file changes one that a person has corrected or withdrawn. */
  public enum State {
    RECORDED,
    CORRECTED,
    WITHDRAWN
  }

  public AssetFailure {
    requireNonNull(day);
    requireNonNull(firstDay);
    requireNonNull(state);
    checkCost(cost);
  }

  public boolean counts() {
    return state != State.WITHDRAWN;
  }

  static void checkCost(@Nullable Double cost) {
    if (cost != null && !(cost >= 0 && cost <= MOST_COST)) {
      throw Refusal.invalid(cost < 0 ? "The cost cannot be negative." : "The cost is too large.");
    }
  }

  /** A register may be kept for a coming year, and it is tomorrow somewhere. */
  public static LocalDate latestDay(RiskBasis basis, LocalDate today) {
    return Collections.max(List.of(LocalDate.of(basis.year(), 12, 31), today.plusDays(1)));
  }

  /** Refuses a day on which the asset cannot have failed. */
  public static void checkDay(Asset asset, LocalDate day, LocalDate latest) {
    AssetWork work = AssetWork.of(asset);
    AssetWork.Start start = work.start();
    if (day.isAfter(latest)) {
      throw Refusal.invalid(day + " is in the future.");
    }
    if (work.neverServed()) {
      throw Refusal.invalid(asset.tag() + " was never in service.");
    }
    if (start != null && !day.isAfter(start.day())) {
      throw Refusal.invalid(
          "Up to %s, the predecessor of %s stood in its place."
              .formatted(start.day(), asset.tag()));
    }
    if (day.getYear() < requireNonNullElse(asset.installed(), 1850)) {
      throw Refusal.invalid(day + " is before " + asset.tag() + " was installed.");
    }
    if (asset.retired() != null && day.isAfter(asset.retired())) {
      throw Refusal.invalid(
          asset.tag() + " was retired on " + asset.retired() + ", before that day.");
    }
  }
}
