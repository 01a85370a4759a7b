package org.gridpanel.method.fleet;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.ConditionInput.Level;
import org.jspecify.annotations.Nullable;

/**
 * Scores assets on one basis. The formulas are those of CNAIM 2.1; the low and the high case are
 * ours.
 *
 * <pre>H = max(min(by age * factor * reliability, 10, every cap), 0.5, every collar)</pre>
 */
public final class AssetScorer {
  private static final int GROUPS_COMBINED = 4;
  private static final double DAMPING = 1.5;

  private final RiskBasis basis;
  private final Map<String, AssetClass> classes;

  public AssetScorer(RiskBasis basis) {
    this.basis = basis;
    this.classes = Maps.uniqueIndex(basis.classes(), AssetClass::name);
  }

  public RiskBasis basis() {
    return basis;
  }

  public AssetClass classOf(Asset asset) {
    AssetClass found = classes.get(asset.assetClass());
    if (found == null) {
      throw Refusal.invalidAt(asset.tag(), "There is no class “" + asset.assetClass() + "”.");
    }
    return found;
  }

  /** Empty for an asset that is retired or has no year of installation. */
  public Optional<AssetScore> score(Asset facts) {
    if (facts.retired() != null || facts.installed() == null) {
      return Optional.empty();
    }
    Asset asset = counted(facts);
    AssetClass kind = classOf(asset);
    GivenHealth given = asset.givenHealth().orElse(null);
    int missing = 0;
    int stale = 0;
    for (ConditionInput input : kind.inputs()) {
      Asset.Reading reading = asset.readings().get(input.name());
      missing += reading == null ? 1 : 0;
      stale += reading != null && isStale(reading, kind) ? 1 : 0;
    }
    CaseScore recorded = score(asset, kind, given, RiskCase.RECORDED);
    return Optional.of(
        new AssetScore(
            recorded,
            score(asset, kind, given, RiskCase.LOW),
            score(asset, kind, given, RiskCase.HIGH),
            Bands.ofCriticality(recorded.failureCost(), kind.failureCost().midpoint()),
            missing,
            stale,
            isNew(asset, kind),
            given));
  }

  /** Once it is inspected after a refurbishment, the readings from before that count as missing. */
  public Asset counted(Asset asset) {
    AssetWork work = asset.work();
    if (work == null || classOf(asset).refurbishedHealth() == null) {
      return asset;
    }
    return work.refurbishments().stream()
        .map(AssetWork.Refurbishment::day)
        .filter(day -> asset.readings().values().stream().anyMatch(each -> isAfter(each, day)))
        .max(Comparator.naturalOrder())
        .map(
            day ->
                Maps.filterValues(
                    asset.readings(),
                    each ->
                        isAfter(each, day) || each.value().equals(ConditionInput.NOT_APPLICABLE)))
        .map(readings -> asset.toBuilder().readings(readings).build())
        .orElse(asset);
  }

  private static boolean isAfter(Asset.Reading reading, LocalDate day) {
    return reading.date() != null && reading.date().isAfter(day);
  }

  public boolean isStale(Asset.Reading reading, AssetClass kind) {
    return !reading.value().equals(ConditionInput.NOT_APPLICABLE)
        && (reading.date() == null || isOverdue(reading.date(), kind));
  }

  /** Putting an asset in counts as an inspection that finds no wear. */
  private boolean isNew(Asset asset, AssetClass kind) {
    AssetWork.Start start = AssetWork.of(asset).start();
    return start != null && !isOverdue(start.day(), kind);
  }

  private boolean isOverdue(LocalDate lastSeen, AssetClass kind) {
    return basis.year() - lastSeen.getYear() > kind.inspectEvery();
  }

  private CaseScore score(Asset asset, AssetClass kind, @Nullable GivenHealth given, RiskCase in) {
    OwnFigures own = asset.figures();
    int installed = requireNonNull(asset.installed());
    int age = Math.max(0, basis.year() - installed);
    double life = in.life(or(own.expectedLife(), kind.expectedLife())) / or(own.lifeFactor(), 1.0);
    double ageing = HealthCurve.ageing(life);
    double byAge = Math.min(HealthCurve.END_OF_LIFE, HealthCurve.NEW * Math.exp(ageing * age));

    List<Level> levels = new ArrayList<>(kind.inputs().size());
    Map<String, List<Double>> groups = new LinkedHashMap<>();
    double cap = HealthCurve.WORST;
    double collar = HealthCurve.NEW;
    for (ConditionInput input : kind.inputs()) {
      Level level = level(asset, kind, input, in);
      levels.add(level);
      groups.computeIfAbsent(input.group(), group -> new ArrayList<>()).add(level.factor());
      cap = Math.min(cap, level.cap());
      collar = Math.max(collar, level.collar());
    }
    List<Double> ofGroups = new ArrayList<>();
    groups.values().forEach(factors -> ofGroups.add(combine(factors, kind.combine())));
    double factor = combine(ofGroups, GROUPS_COMBINED);
    double computed = Math.max(Math.min(byAge * factor * or(own.reliability(), 1.0), cap), collar);

    double health =
        given == null
            ? computed
            : curve(in.of(given.range()), Math.max(0, given.year() - installed), ageing, given)
                .after(Math.max(0, basis.year() - given.year()));
    Interval perCustomer = or(own.costPerCustomer(), or(kind.costPerCustomer(), Interval.of(0)));
    double cost =
        in.of(or(own.failureCost(), kind.failureCost()))
            + or(own.customers(), 0.0) * in.of(perCustomer);
    return new CaseScore(
        life, byAge, levels, factor, computed, curve(health, age, ageing, given), kind.k(), cost);
  }

  /** How fast it had aged says nothing of a refurbished asset, which goes on as a plan reckons. */
  private static HealthCurve curve(
      double health, int age, double ageing, @Nullable GivenHealth given) {
    return given != null && given.byWork()
        ? HealthCurve.slowed(health, ageing)
        : HealthCurve.of(health, age, ageing);
  }

  private Level level(Asset asset, AssetClass kind, ConditionInput input, RiskCase in) {
    List<Level> levels = input.levels();
    Asset.Reading reading = asset.readings().get(input.name());
    if (reading == null) {
      return switch (in) {
        case RECORDED -> Level.NEUTRAL;
        case LOW -> levels.get(0);
        case HIGH ->
            isNew(asset, kind)
                ? Level.NEUTRAL
                : levels.stream()
                    .filter(each -> each.factor() > 1)
                    .findFirst()
                    .orElse(Level.NEUTRAL);
      };
    }
    if (reading.value().equals(ConditionInput.NOT_APPLICABLE)) {
      return Level.NEUTRAL;
    }
    int place = input.placeOf(reading.value());
    if (place < 0) {
      throw Refusal.invalidAt(
          asset.tag(),
          "“%s” is no reading of “%s” for a %s."
              .formatted(reading.value(), input.name(), kind.name()));
    }
    boolean worse = in == RiskCase.HIGH && isStale(reading, kind);
    return levels.get(Math.min(levels.size() - 1, worse ? place + 1 : place));
  }

  /** The standard's rule of the maximum and multiple increment. It sorts the factors. */
  private static double combine(List<Double> factors, int most) {
    if (factors.isEmpty()) {
      return 1;
    }
    factors.sort(Comparator.reverseOrder());
    int last = factors.size() - 1;
    if (factors.get(0) <= 1) {
      return factors.get(last) + (last == 0 ? 0 : (factors.get(last - 1) - 1) / DAMPING);
    }
    double combined = factors.get(0);
    for (int at = 1; at <= last && at < most && factors.get(at) > 1; at++) {
      combined += (factors.get(at) - 1) / DAMPING;
    }
    return combined;
  }

  private static <T> T or(@Nullable T own, T otherwise) {
    return own == null ? otherwise : own;
  }
}
