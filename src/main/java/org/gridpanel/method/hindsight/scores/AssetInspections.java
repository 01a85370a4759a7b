package org.gridpanel.method.hindsight.scores;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.RegisterCopy;

/** What an asset's inspections found, from its facts as they were recorded and corrected. */
public final class AssetInspections {
  /** An asset's facts from some moment on, and the basis that held at that moment. */
  public record Facts(Asset asset, Instant recorded, RiskBasis basis) {}

  /**
   * The health as recorded at a full inspection.
   *
   * @param year the one that the health is for
   */
  public record Found(LocalDate day, int year, double health) {}

  private final List<Facts> history;

  /** The facts after each inspection, as last corrected. */
  private final Deque<Facts> standing = new ArrayDeque<>();

  /** The oldest facts come first, and the present ones last. */
  public AssetInspections(List<Facts> history) {
    this.history = List.copyOf(history);
    for (Facts facts : history) {
      Facts corrected = facts;
      LocalDate seen = RegisterCopy.lastSeen(facts.asset());
      // Facts that tell of no later inspection correct the earlier ones.
      while (!standing.isEmpty()
          && !RegisterCopy.lastSeen(standing.getLast().asset()).isBefore(seen)) {
        Facts earlier = standing.removeLast();
        if (scoresAlike(earlier.asset(), facts.asset())) {
          corrected = new Facts(facts.asset(), earlier.recorded(), earlier.basis());
        }
      }
      standing.add(corrected);
    }
  }

  /**
   * The first time that every input had been read anew after an answer, unless work came first.
   *
   * @param shown the asset as the expert saw it
   * @param year the one that the expert was asked about; the health is for no earlier one
   */
  public Optional<Found> after(Instant answered, Asset shown, int year) {
    Asset known = shown;
    for (Facts facts : history) {
      known = facts.recorded().isAfter(answered) ? known : facts.asset();
    }
    LocalDate from = LocalDate.ofInstant(answered, ZoneOffset.UTC);
    for (Facts facts : standing) {
      Optional<LocalDate> day = completed(facts, known, from);
      if (day.isPresent()) {
        return day.filter(each -> !isWorkedOn(shown, each))
            .flatMap(each -> found(facts, each, Math.max(year, each.getYear())));
      }
    }
    return Optional.empty();
  }

  /** A range for an asset's health in one year, carried forward to another end by end. */
  public static Interval carried(Interval range, Asset asset, AssetScore score, int from, int to) {
    int age = Math.max(0, from - requireNonNull(asset.installed()));
    double low =
        HealthCurve.of(range.lower(), age, HealthCurve.ageing(score.low().life())).after(to - from);
    double high =
        HealthCurve.of(range.upper(), age, HealthCurve.ageing(score.high().life()))
            .after(to - from);
    return onScale(Math.min(low, high), Math.max(low, high));
  }

  /** A forecast runs to 15, but no inspection finds more than 10. */
  public static Interval onScale(double lower, double upper) {
    return new Interval(Math.min(HealthCurve.WORST, lower), Math.min(HealthCurve.WORST, upper));
  }

  private static Optional<LocalDate> completed(Facts facts, Asset known, LocalDate from) {
    List<LocalDate> days = new ArrayList<>();
    for (ConditionInput input :
        facts.basis().named(facts.asset().assetClass()).orElseThrow().inputs()) {
      Asset.Reading reading = facts.asset().readings().get(input.name());
      if (reading == null) {
        return Optional.empty();
      }
      LocalDate day = reading.date();
      if (day != null && !day.isBefore(from) && day.isAfter(RegisterCopy.lastSeen(known))) {
        days.add(day);
      } else if (!reading.value().equals(ConditionInput.NOT_APPLICABLE)) {
        return Optional.empty();
      }
    }
    return days.stream().max(Comparator.naturalOrder());
  }

  /** Work that the expert did not know of counts, even if it was done before the answer. */
  private boolean isWorkedOn(Asset shown, LocalDate by) {
    LocalDate retired = present().retired();
    Set<String> known =
        AssetWork.of(shown).refurbishments().stream()
            .map(AssetWork.Refurbishment::job)
            .collect(Collectors.toSet());
    return (retired != null && !retired.isAfter(by))
        || AssetWork.of(present()).refurbishments().stream()
            .anyMatch(work -> !known.contains(work.job()) && !work.day().isAfter(by));
  }

  private Optional<Found> found(Facts facts, LocalDate day, int year) {
    Asset asset = facts.asset().toBuilder().retired(null).installed(present().installed()).build();
    return new AssetScorer(facts.basis().in(year))
        .score(asset)
        .map(score -> new Found(day, year, score.recorded().computed()));
  }

  private Asset present() {
    return standing.getLast().asset();
  }

  private static boolean scoresAlike(Asset one, Asset other) {
    return one.assetClass().equals(other.assetClass()) && one.readings().equals(other.readings());
  }
}
