package org.gridpanel.method.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What finished jobs did to an asset, with what is needed to take each of them back.
 *
 * @param start the replacement that brought it in
 * @param end the replacement that retired it
 * @param unused the successor of a replacement that was taken back, kept for the next one
 * @param refurbishments in the order of their days
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record AssetWork(
    @Nullable Start start,
    @Nullable End end,
    @Nullable Integer unused,
    List<Refurbishment> refurbishments)
    implements Serializable {
  public static final AssetWork NONE = new AssetWork(null, null, null, List.of());

  /**
   * An asset serves from the day after this one.
   *
   * @param adopted whether the register had it before the job was done
   * @param undone whether the job was taken back, so that it never served
   * @param formerYear its predecessor's year of installation, which gives away a stale export
   * @param formerMustBy its predecessor's deadline
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Start(
      int predecessor,
      LocalDate day,
      boolean adopted,
      boolean undone,
      @Nullable Integer formerYear,
      @Nullable Integer formerMustBy)
      implements Serializable {
    public Start on(LocalDate otherDay, boolean takenBack) {
      return new Start(predecessor, otherDay, adopted, takenBack, formerYear, formerMustBy);
    }
  }

  /**
   * An asset serves up to and including this day.
   *
   * @param newTag as the job gave it; empty if it gave none
   * @param gaveTag its own, where the successor took that
   * @param retiredBefore what the register said before the job was done
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record End(
      String job,
      int successor,
      LocalDate day,
      String newTag,
      @Nullable String gaveTag,
      @Nullable LocalDate retiredBefore)
      implements Serializable {}

  /**
   * One refurbishment.
   *
   * @param before the given health that it took the place of
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Refurbishment(String job, LocalDate day, @Nullable GivenHealth before)
      implements Serializable {}

  public AssetWork {
    refurbishments = refurbishments == null ? List.of() : List.copyOf(refurbishments);
  }

  public static AssetWork of(Asset asset) {
    return requireNonNullElse(asset.work(), NONE);
  }

  /**
   * Of an asset, its predecessors and its successors, the one that stood in their place that day.
   */
  public static Asset standing(Asset asset, LocalDate day, IntFunction<Asset> byId) {
    Asset found = asset;
    for (Start start = of(found).start;
        start != null && (start.undone || !day.isAfter(start.day));
        start = of(found).start) {
      found = byId.apply(start.predecessor);
    }
    for (End end = of(found).end; end != null && day.isAfter(end.day); end = of(found).end) {
      found = byId.apply(end.successor);
    }
    return found;
  }

  /** The ids of its predecessor and its successors. */
  public List<Integer> kin() {
    return Stream.of(
            start == null ? null : start.predecessor, end == null ? null : end.successor, unused)
        .filter(Objects::nonNull)
        .toList();
  }

  public boolean neverServed() {
    return start != null && start.undone;
  }

  public AssetWork started(@Nullable Start other) {
    return new AssetWork(other, end, unused, refurbishments);
  }

  public AssetWork ended(@Nullable End other, @Nullable Integer spare) {
    return new AssetWork(start, other, spare, refurbishments);
  }

  public AssetWork refurbished(List<Refurbishment> others) {
    return new AssetWork(start, end, unused, others);
  }
}
