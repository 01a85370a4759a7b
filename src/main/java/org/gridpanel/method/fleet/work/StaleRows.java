package org.gridpanel.method.fleet.work;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.GivenHealth;
import org.jspecify.annotations.Nullable;

/** Keeps a table that was made before a finished job from undoing it. */
public final class StaleRows {
  /** A new asset may bear the year in which it was made. */
  private static final int YEARS_IN_STORE = 5;

  /**
   * The dates that one row gives.
   *
   * @param healthYear that its health is for
   */
  public record Dates(
      @Nullable Integer installed, @Nullable LocalDate inspected, @Nullable Integer healthYear) {
    boolean inspectedAfter(LocalDate day) {
      return isAfter(inspected, day);
    }

    boolean healthAfter(LocalDate day) {
      return inspectedAfter(day) || (healthYear != null && healthYear > day.getYear());
    }
  }

  private StaleRows() {}

  /** The asset as a row gives it, but for what is older than its work. The note hears of that. */
  public static Asset without(Asset before, Asset read, Dates row, Consumer<String> note) {
    AssetWork work = before.work();
    if (work == null) {
      return read;
    }
    Asset after = read;
    AssetWork.Start start = work.start();
    if (start != null) {
      after = ofSuccessor(before, read, row, start);
      if (!after.equals(read)) {
        note.accept(
            "some rows still have the year, readings or deadline of an "
                + "asset that a job has replaced, and those were not used. If "
                + "its successor has another number, give that on the job.");
      }
    }
    if ((work.end() != null || work.neverServed())
        && !Objects.equals(after.retired(), before.retired())) {
      note.accept(
          "an asset that a job has retired keeps that date. To change it, correct the job.");
      after = after.toBuilder().retired(before.retired()).build();
    }
    GivenHealth health = before.health();
    if (health != null
        && health.byWork()
        && !health.equals(after.health())
        && !row.healthAfter(health.date())) {
      note.accept("a refurbished asset keeps its health until a row dates another after the work.");
      after = after.toBuilder().health(health).build();
    }
    return after;
  }

  private static Asset ofSuccessor(Asset before, Asset read, Dates row, AssetWork.Start start) {
    Integer year = row.installed();
    boolean old =
        year != null
            && !year.equals(before.installed())
            && (year <= requireNonNullElse(start.formerYear(), 0) || !isRecent(year, start.day()));
    AssetBuilder after = read.toBuilder();
    if (old) {
      after = before.toBuilder().name(read.name()).station(read.station());
      if (read.assetClass().equals(before.assetClass())) {
        after.readings(read.readings()).inspected(read.inspected()).health(read.health());
      }
    } else if (start.formerMustBy() != null && start.formerMustBy().equals(read.mustBy())) {
      after.mustBy(before.mustBy());
    }
    // Without a date, readings are the successor's only if the row has its year or its own number.
    boolean itsOwn =
        row.inspected() == null
            ? !old && (year != null || start.adopted())
            : row.inspectedAfter(start.day().minusDays(1)) || start.adopted();
    if (!itsOwn) {
      after
          .readings(
              old || read.assetClass().equals(before.assetClass()) ? before.readings() : Map.of())
          .inspected(before.inspected());
      if (!row.healthAfter(start.day())) {
        after.health(before.health());
      }
    }
    return after.build();
  }

  /** Whether an asset of that year can have been new on that day; one without a year can. */
  static boolean isRecent(@Nullable Integer installed, LocalDate day) {
    return installed == null || installed >= day.getYear() - YEARS_IN_STORE;
  }

  static boolean isAfter(@Nullable LocalDate date, LocalDate day) {
    return date != null && date.isAfter(day);
  }
}
