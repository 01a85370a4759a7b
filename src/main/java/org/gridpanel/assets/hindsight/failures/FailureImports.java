package org.gridpanel.assets.hindsight.failures;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.StoredAsset;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.Records;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.method.hindsight.failures.FailureFile;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.FailureHistory;

/**
 * Imports failures. An import is whole or absent, deletes nothing, and changes nothing a second
 * time.
 */
@ApplicationScoped
@Transactional
public class FailureImports {
  private static final int IN_AN_ENTRY = 500;
  private static final int SHOWN = 10;

  /**
   * What an import does.
   *
   * @param costed how many known failures get another cost
   * @param kept how many a person has corrected or withdrawn, which stay so
   * @param first some of the new ones
   * @param leftOut the faults of the rows that were left out
   */
  public record Outcome(
      int added,
      int costed,
      int unchanged,
      int kept,
      List<FailureFile.Line> first,
      List<Problem> leftOut,
      List<String> notes)
      implements Serializable {
    public String inWords() {
      return (added + costed == 0
              ? "Nothing changes"
              : added + (added == 1 ? " new failure" : " new failures"))
          + (costed == 0 ? "" : ", " + costed + " with a new cost")
          + (unchanged == 0 ? "" : ", " + unchanged + " known already")
          + (kept == 0 ? "" : ", " + kept + " kept as corrected or withdrawn here")
          + ".";
    }
  }

  private record Plan(Outcome outcome, List<FailureStore.Draft> drafts) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore assets;
  @Inject private FailureStore store;
  @Inject private Clock clock;

  /** Saves nothing. */
  public Outcome preview(Caller caller, String registerId, Records records, boolean skipFaulty) {
    return plan(
            gate.require(caller, registerId, RegisterPermission.REPORT_WORK), records, skipFaulty)
        .outcome();
  }

  public Outcome enter(Caller caller, String registerId, Records records, boolean skipFaulty) {
    Access access = trail.begin(caller, registerId, RegisterPermission.REPORT_WORK);
    Plan plan = plan(access, records, skipFaulty);
    for (List<FailureStore.Draft> some : Lists.partition(plan.drafts(), IN_AN_ENTRY)) {
      long fresh = some.stream().filter(each -> each.was() == null).count();
      store.write(
          access,
          TrailEvent.of(FailureHistory.FAILURES_IMPORTED)
              .fact("fresh", fresh)
              .fact("costed", some.size() - fresh)
              .text("file", records.sheet().source().file()),
          some);
    }
    return plan.outcome();
  }

  private Plan plan(Access access, Records records, boolean skipFaulty) {
    if (records.size() > FailureFile.MOST_ROWS) {
      throw FileLimits.passed(records.place(), FailureFile.MOST_ROWS, "failures in one file");
    }
    Set<String> tags = new HashSet<>();
    records.forEach(row -> tags.add(row.raw(FailureFile.ASSET)));
    Map<String, Asset> tagged = new HashMap<>();
    assets.tagged(access, tags).forEach(asset -> tagged.put(StoredAsset.keyOf(asset.tag()), asset));
    Map<Integer, Asset> known =
        assets.withKin(access, tagged.values().stream().map(Asset::id).toList());
    IntFunction<Asset> byId = id -> requireNonNull(known.get(id));
    RiskBasis basis = assets.basis(access);
    List<FailureFile.Line> lines =
        FailureFile.read(
            records,
            basis.currency(),
            tag -> tagged.get(StoredAsset.keyOf(tag)),
            byId,
            AssetFailure.latestDay(basis, LocalDate.now(clock)));
    if (!skipFaulty) {
      records.refuseIfFaulty();
    }
    Map<List<Object>, AssetFailure> recorded = new HashMap<>();
    for (AssetFailure each : store.all(access)) {
      if (known.containsKey(each.asset())) {
        for (LocalDate day : List.of(each.firstDay(), each.day())) {
          recorded.merge(
              List.of(AssetWork.standing(byId.apply(each.asset()), day, byId).id(), day),
              each,
              (one, other) -> other.counts() && other.day().equals(day) ? other : one);
        }
      }
    }
    List<FailureStore.Draft> drafts = new ArrayList<>();
    List<FailureFile.Line> added = new ArrayList<>();
    int kept = 0;
    for (FailureFile.Line line : lines) {
      AssetFailure was = recorded.get(List.<Object>of(line.asset(), line.day()));
      if (was == null) {
        added.add(line);
      }
      if (was != null && was.state() != AssetFailure.State.RECORDED) {
        kept++;
      } else if (was == null || (line.cost() != null && !line.cost().equals(was.cost()))) {
        drafts.add(
            new FailureStore.Draft(
                was,
                line.asset(),
                line.day(),
                line.cost(),
                AssetFailure.State.RECORDED,
                was == null || was.noted() == 0 ? line.note() : null));
      }
    }
    return new Plan(
        new Outcome(
            added.size(),
            drafts.size() - added.size(),
            lines.size() - drafts.size() - kept,
            kept,
            added.stream().limit(SHOWN).toList(),
            records.takeProblems(),
            records.notes()),
        drafts);
  }
}
