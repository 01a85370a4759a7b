package org.gridpanel.assets.hindsight.failures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Comparators;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.gridpanel.method.hindsight.failures.FailureHindsight;
import org.gridpanel.method.hindsight.failures.FailureTally;
import org.gridpanel.method.hindsight.failures.ServiceLife;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/** Holds a register's failures against what its classes expect, and refits a class's k. */
@ApplicationScoped
@Transactional
public class FailureHindsights {
  private static final int BATCH = 2000;

  /** The same assets on the same basis always lead to the same expectation. */
  private record State(String register, long assets, String basis, DayRange period) {}

  private final Cache<State, FailureTally> expectations =
      CacheBuilder.newBuilder().maximumSize(64).build();

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private AssetStore assets;
  @Inject private FailureStore store;
  @Inject private Clock clock;

  /**
   * Empty where no failure is recorded and no first day is given, since nothing then tells a quiet
   * time from one that nobody recorded.
   *
   * @param from null for when recording began
   * @param to null for today, or the last failure if that is later
   */
  public Optional<FailureHindsight> of(
      Caller caller, String registerId, @Nullable LocalDate from, @Nullable LocalDate to) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    return period(access, from, to).map(period -> of(access, period));
  }

  /** The edit that gives a class the k on offer, for {@link BasisEdits} to preview or save. */
  public Function<RiskBasis, BasisDraft> refit(
      Caller caller,
      String registerId,
      String className,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    RiskBasis seen = assets.basis(access);
    String name = new ClassEditor(seen).get(className).name();
    FailureHindsight found =
        period(access, from, to)
            .map(period -> of(access, period))
            .orElseThrow(
                () -> Refusal.conflict("No failure is recorded, so there is no k to offer."));
    FailureHindsight.OfClass offer =
        found.offers().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "The failures of this period give no reason to change the k of “"
                            + name
                            + "”."));
    double k = requireNonNull(requireNonNull(offer.refit()).offered());
    var source =
        new FigureSource(
            FigureSource.Kind.FAILURES,
            null,
            new FigureSource.Failures(
                found.period().from(), found.period().to(), offer.count().observed()));
    return now -> {
      if (!now.equals(seen)) {
        throw Refusal.conflict(
            "The classes were changed in the meantime. Look at the hindsight again.");
      }
      return new ClassEditor(now).takeK(name, k, source);
    };
  }

  private Optional<DayRange> period(
      Access access, @Nullable LocalDate from, @Nullable LocalDate to) {
    LocalDate today = LocalDate.now(clock);
    if (Stream.of(from, to)
        .anyMatch(
            day ->
                day != null && day.isAfter(AssetFailure.latestDay(assets.basis(access), today)))) {
      throw Refusal.invalid(
          "The period cannot reach past today, or past the end of the "
              + "register’s year if that is later.");
    }
    List<LocalDate> recorded = store.firstAndLast(access);
    if (from == null && recorded.isEmpty()) {
      return Optional.empty();
    }
    LocalDate last =
        to != null
            ? to
            : Stream.concat(Stream.of(today, from), recorded.stream())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    LocalDate first =
        from != null
            ? from
            : Comparators.max(
                DayRange.recordingBegan(
                    recorded.get(0), number(access, "sum(a.failures)").doubleValue()),
                LocalDate.of(last.getYear() - DayRange.MOST_YEARS + 1, 1, 1));
    return Optional.of(new DayRange(first, last));
  }

  private FailureHindsight of(Access access, DayRange period) {
    var state =
        new State(
            access.scopeId(),
            number(access, "max(a.since)").longValue(),
            assets.register(access).basis(),
            period);
    RiskBasis basis = assets.basis(access);
    IntFunction<AssetScorer> scorers = ServiceLife.scorers(basis);
    FailureTally expected = expectations.getIfPresent(state);
    if (expected == null) {
      expected = new FailureTally(period);
      for (List<Integer> ids :
          Iterables.partition(ContiguousSet.closedOpen(1, assets.lastId(access) + 1), BATCH)) {
        lives(access, ids, scorers).values().forEach(expected::expect);
      }
      expectations.put(state, expected);
    }
    FailureTally tally = expected.copy();
    for (List<AssetFailure> some : Lists.partition(store.within(access, period), BATCH)) {
      Map<Integer, Asset> known =
          assets.withKin(access, some.stream().map(AssetFailure::asset).toList());
      Map<Integer, ServiceLife> lives = lives(access, known.values(), known.keySet(), scorers);
      IntFunction<Asset> byId = id -> requireNonNull(known.get(id));
      for (AssetFailure each : some) {
        tally.observe(
            requireNonNull(
                lives.get(AssetWork.standing(byId.apply(each.asset()), each.day(), byId).id())),
            each.day(),
            each.cost());
      }
    }
    return tally.result(basis);
  }

  private Map<Integer, ServiceLife> lives(
      Access access, List<Integer> ids, IntFunction<AssetScorer> scorers) {
    return lives(access, assets.assets(access, ids), ids, scorers);
  }

  private Map<Integer, ServiceLife> lives(
      Access access,
      Collection<Asset> some,
      Collection<Integer> ids,
      IntFunction<AssetScorer> scorers) {
    ListMultimap<Integer, Asset> earlier = assets.earlier(access, ids);
    Map<Integer, ServiceLife> lives = new LinkedHashMap<>();
    some.forEach(
        asset -> lives.put(asset.id(), new ServiceLife(asset, earlier.get(asset.id()), scorers)));
    return lives;
  }

  private Number number(Access access, String aggregate) {
    return requireNonNullElse(
        database
            .createQuery(
                "select " + aggregate + " from StoredAsset a where a.scopeId = :scope",
                Number.class)
            .setParameter("scope", access.scopeId())
            .getSingleResult(),
        0);
  }
}
