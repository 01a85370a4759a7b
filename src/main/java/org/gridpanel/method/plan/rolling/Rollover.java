package org.gridpanel.method.plan.rolling;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.UnmetDemands;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.Commitment.Ground;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.model.Steer;

/**
 * Carries a plan's commitments into the next one, as pins and bans. A job that is merely planned is
 * no commitment, and nor is one that was put off with no new date.
 */
public final class Rollover {
  private final PlanModel last;
  private final Map<Integer, Steer> lastSteers;
  private final List<EarlierJob> jobs;

  /** Of several jobs on one asset, the last in the list counts. */
  public Rollover(PlanModel last, List<EarlierJob> jobs) {
    this.last = last;
    this.jobs = List.copyOf(jobs);
    // What an earlier roll made of a job is worked out afresh from that job.
    lastSteers =
        Maps.uniqueIndex(
            last.steers().stream().filter(each -> !isCarried(each)).toList(), Steer::asset);
  }

  /** Whether its reason is one that rolling forward gives, and not a coordinator's. */
  static boolean isCarried(Steer steer) {
    return Arrays.stream(Ground.values()).anyMatch(each -> each.reason().equals(steer.notes()));
  }

  /** By year and tag, before anything is known of the new plan but its first year. */
  public List<Commitment> commitments(int firstYear, Set<Integer> finishing) {
    Map<Integer, Commitment> all = new HashMap<>();
    for (Asset asset : last.fleet().assets()) {
      Steer steer = lastSteers.get(asset.id());
      if (steer != null && steer.action() == null) {
        all.put(asset.id(), new Commitment(asset.id(), asset.tag(), null, null, Ground.BANNED, ""));
      }
    }
    for (EarlierJob job : jobs) {
      var found =
          new Commitment(
              job.asset(), job.tag(), job.action(), job.year(), ground(job, firstYear), "");
      boolean stays = finishing.contains(job.asset()) && found.dueBefore(firstYear);
      all.put(job.asset(), stays ? found.on(Ground.FINISHING) : found);
    }
    return all.values().stream()
        .sorted(
            Comparator.comparingInt(
                    (Commitment each) -> Objects.requireNonNullElse(each.year(), Integer.MAX_VALUE))
                .thenComparing(Commitment::tag))
        .toList();
  }

  private Ground ground(EarlierJob job, int firstYear) {
    Steer steer = lastSteers.get(job.asset());
    return switch (job.progress()) {
      case DONE -> job.action() == JobAction.REPLACE ? Ground.REPLACED : Ground.DONE;
      case CANCELLED -> Ground.CANCELLED;
      case DEFERRED ->
          job.year() > job.planned() && job.year() >= firstYear
              ? Ground.DEFERRED_TO
              : Ground.DEFERRED;
      case ISSUED -> job.year() < firstYear ? Ground.SLIPPED : Ground.ISSUED;
      case PLANNED -> {
        if (job.year() < firstYear) {
          yield Ground.SLIPPED;
        }
        yield steer != null && steer.action() == job.action() ? Ground.PINNED : Ground.PLANNED;
      }
    };
  }

  /**
   * The new plan. Its budgets may not hold its pins, which {@link PlanModel#feasible} tells.
   *
   * @param released the assets that are left to the new plan, whatever was committed
   */
  public PlanModel next(
      RegisterCopy copy,
      Map<String, String> filter,
      PlanTerms terms,
      Predecessor from,
      Set<Integer> released) {
    if (terms.firstYear() <= last.terms().firstYear()) {
      throw Refusal.invalid("The new plan must start after " + last.terms().firstYear() + ".");
    }
    var bare = new PlanModel(copy, filter, terms, List.of(), last.scenarios(), null);
    Map<Integer, Asset> assets = Maps.uniqueIndex(copy.assets(), Asset::id);
    RiskBasis basis = bare.fleet().basis();
    List<Commitment> named = new ArrayList<>();
    List<Steer> steers = new ArrayList<>();
    for (Commitment each : from.commitments()) {
      Asset asset = assets.get(each.asset());
      String misfit = "";
      if (asset == null) {
        misfit = each.ground().isOpen() ? "It is no longer in service." : "";
      } else if (each.ground().binds() && !released.contains(each.asset())) {
        Steer steer = steer(each, terms);
        misfit = misfit(steer, asset, basis, terms);
        if (misfit.isEmpty()) {
          steers.add(steer);
        }
      }
      named.add(each.unfit(misfit));
    }
    return new PlanModel(
        copy,
        filter,
        terms,
        steers,
        last.scenarios(),
        new Predecessor(from.study(), from.result(), named, from.added()));
  }

  /**
   * A rolled plan whose copy was just refreshed, with what has since become of last year's jobs.
   * The coordinator's own word on an asset stands, unless its job is now done.
   */
  public PlanModel renewed(PlanModel plan, Predecessor from) {
    List<Commitment> now = commitments(plan.terms().firstYear(), from.finishing());
    PlanModel fresh =
        next(
            requireNonNull(plan.copy()),
            plan.filter(),
            plan.terms(),
            new Predecessor(from.study(), from.result(), now, from.added()),
            Set.of());
    Map<Integer, Commitment> before = Maps.uniqueIndex(from.commitments(), Commitment::asset);
    Map<Integer, Steer> carried = Maps.uniqueIndex(fresh.steers(), Steer::asset);
    Map<Integer, Steer> steers = new LinkedHashMap<>(Maps.uniqueIndex(plan.steers(), Steer::asset));
    for (Commitment each : now) {
      Commitment was = before.get(each.asset());
      Steer present = steers.get(each.asset());
      boolean changed = was == null || !was.unfit("").equals(each);
      if (changed && (present == null || isCarried(present) || !each.ground().isOpen())) {
        steers.compute(each.asset(), (asset, old) -> carried.get(asset));
      }
    }
    return new PlanModel(
        plan.copy(),
        plan.filter(),
        plan.terms(),
        List.copyOf(steers.values()),
        plan.scenarios(),
        fresh.predecessor());
  }

  /** A coordinator's reason comes along in their own words. */
  private Steer steer(Commitment kept, PlanTerms terms) {
    Steer own = lastSteers.get(kept.asset());
    boolean theirs = kept.ground() == Ground.PINNED || kept.ground() == Ground.BANNED;
    String reason = theirs && own != null ? own.notes() : kept.ground().reason();
    Integer year = kept.year();
    return kept.ground().isOpen() && year != null
        ? new Steer(kept.asset(), kept.job(), Math.max(year, terms.firstYear()), reason)
        : new Steer(kept.asset(), null, null, reason);
  }

  /** What rules it out whatever the budgets are. */
  private static String misfit(Steer steer, Asset asset, RiskBasis basis, PlanTerms terms) {
    Integer mustBy = asset.mustBy();
    if (steer.action() == null) {
      return mustBy != null
              && mustBy <= terms.lastYear()
              && !steer.notes().equals(Ground.REPLACED.reason())
          ? "It must be replaced by " + mustBy + ", so it cannot go without a job."
          : "";
    }
    var ample = new PlanLimits(Collections.nCopies(terms.budgets().size(), 1e18), null);
    return new UnmetDemands(new PlanProblem(basis, List.of(asset), ample, List.of(steer.rule())))
        .evident().stream().map(Problem::cause).findFirst().orElse("");
  }
}
