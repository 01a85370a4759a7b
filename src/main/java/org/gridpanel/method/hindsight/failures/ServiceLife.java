package org.gridpanel.method.hindsight.failures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Comparators;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * One asset through time. Its class, year and own figures are the present ones, since a change of
 * those is a correction. Its readings and given healths each hold from their own date, so an
 * inspection says nothing of the time before it.
 */
public final class ServiceLife {
  /** Days within one year on which an asset's facts stayed the same. */
  public record Spell(double years, AssetScore score) {}

  private final Asset asset;
  private final IntFunction<AssetScorer> scorers;
  private final Map<String, NavigableMap<LocalDate, Asset.Reading>> readings = new HashMap<>();
  private final NavigableMap<LocalDate, GivenHealth> healths;
  private final NavigableMap<LocalDate, GivenHealth> judgements;

  /**
   * Works out what held when.
   *
   * @param earlier its facts before the present ones, the newest first
   * @param scorers gives one for a year
   */
  public ServiceLife(Asset asset, List<Asset> earlier, IntFunction<AssetScorer> scorers) {
    this.asset = asset;
    this.scorers = scorers;
    List<Asset> versions = Stream.concat(Stream.of(asset), earlier.stream()).toList();
    Asset first = versions.get(earlier.size());
    healths =
        timeline(
            versions,
            was -> Optional.ofNullable(was.health()),
            given -> since(given, given.equals(first.health())));
    judgements =
        timeline(versions, was -> Optional.ofNullable(was.judged()), given -> since(given, false));
    AssetClass kind = scorers.apply(requireNonNullElse(asset.installed(), 2000)).classOf(asset);
    for (String input : asset.readings().keySet()) {
      var line =
          timeline(
              versions,
              was -> Optional.ofNullable(was.readings().get(input)),
              reading -> requireNonNullElse(reading.date(), LocalDate.MIN));
      line.values().removeIf(reading -> !kind.knows(input, reading.value()));
      readings.put(input, line);
    }
  }

  /** One for each year of the basis's figures, made when it is first asked for. */
  public static IntFunction<AssetScorer> scorers(RiskBasis basis) {
    Map<Integer, AssetScorer> made = new HashMap<>();
    return year -> made.computeIfAbsent(year, any -> new AssetScorer(basis.in(year)));
  }

  public Asset asset() {
    return asset;
  }

  /** Its time in service within the period; none if it cannot be scored. */
  public List<Spell> spells(DayRange period) {
    AssetWork work = AssetWork.of(asset);
    if (asset.installed() == null || work.neverServed()) {
      return List.of();
    }
    // A year alone stands for its middle.
    LocalDate began =
        work.start() == null
            ? LocalDate.of(asset.installed(), 7, 1)
            : work.start().day().plusDays(1);
    LocalDate day = began.isAfter(period.from()) ? began : period.from();
    LocalDate last =
        asset.retired() != null && asset.retired().isBefore(period.to())
            ? asset.retired()
            : period.to();
    TreeSet<LocalDate> changes = new TreeSet<>(healths.keySet());
    changes.addAll(judgements.keySet());
    readings.values().forEach(line -> changes.addAll(line.keySet()));
    changes.add(last.plusDays(1));
    List<Spell> spells = new ArrayList<>();
    while (!day.isAfter(last)) {
      Asset facts = factsOn(day);
      LocalDate change = requireNonNull(changes.higher(day));
      while (day.isBefore(change)) {
        LocalDate next = Comparators.min(change, LocalDate.of(day.getYear() + 1, 1, 1));
        double days = (double) (next.toEpochDay() - day.toEpochDay());
        spells.add(
            new Spell(
                days / day.lengthOfYear(),
                scorers.apply(day.getYear()).score(facts).orElseThrow()));
        day = next;
      }
    }
    return spells;
  }

  /** As it stood when it failed: what was found or done that same day came after. */
  public Optional<AssetScore> before(LocalDate failure) {
    return scorers.apply(failure.getYear()).score(factsOn(failure.minusDays(1)));
  }

  private Asset factsOn(LocalDate day) {
    Map<String, Asset.Reading> known = new HashMap<>();
    readings.forEach(
        (input, line) ->
            Optional.ofNullable(on(line, day)).ifPresent(reading -> known.put(input, reading)));
    GivenHealth health = on(healths, day);
    GivenHealth judged = on(judgements, day);
    // Most are as they are now, and checking an asset's facts again takes as long as scoring it.
    if (asset.retired() == null
        && known.equals(asset.readings())
        && Objects.equals(health, asset.health())
        && Objects.equals(judged, asset.judged())) {
      return asset;
    }
    return asset.toBuilder().retired(null).readings(known).health(health).judged(judged).build();
  }

  /** A health that the asset came with, or that was given afterwards, holds for all its year. */
  private LocalDate since(GivenHealth given, boolean cameWith) {
    if (given.byWork()) {
      return AssetWork.of(asset).refurbishments().stream()
          .map(AssetWork.Refurbishment::day)
          .filter(day -> !day.isAfter(given.date()))
          .max(Comparator.naturalOrder())
          .orElse(LocalDate.MAX);
    }
    return cameWith || given.date().getYear() > given.year()
        ? LocalDate.of(given.year(), 1, 1)
        : given.date();
  }

  /** An earlier value counts if a later date took its place; else it was corrected or withdrawn. */
  private static <T> NavigableMap<LocalDate, T> timeline(
      List<Asset> versions, Function<Asset, Optional<T>> fact, Function<T, LocalDate> since) {
    NavigableMap<LocalDate, T> line = new TreeMap<>();
    for (Asset version : versions) {
      T value = fact.apply(version).orElse(null);
      if (value == null) {
        break;
      }
      if (line.isEmpty() || since.apply(value).isBefore(line.firstKey())) {
        line.put(since.apply(value), value);
      }
    }
    return line;
  }

  private static <T> @Nullable T on(NavigableMap<LocalDate, T> line, LocalDate day) {
    Map.Entry<LocalDate, T> entry = line.floorEntry(day);
    return entry == null ? null : entry.getValue();
  }
}
