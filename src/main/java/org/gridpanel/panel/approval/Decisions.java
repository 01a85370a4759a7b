package org.gridpanel.panel.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Differences;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.study.ResultHistory;
import org.jspecify.annotations.Nullable;

/** Keeps the plan of decisions on a result, up to its submission. */
@ApplicationScoped
@Transactional
public class Decisions {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Documents documents;
  @Inject private ResultStore results;
  @Inject private TrailReader entries;

  public RankedDecision get(Caller caller, String studyId, int number) {
    return of(results.result(gate.require(caller, studyId, StudyPermission.READ), number));
  }

  /**
   * What a result's answer goes by. A further round changes no budget, so a draft with no decisions
   * yet is seen under the last cut line that was drawn, with the costs that were typed for it.
   */
  public RankedDecision shown(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    StoredResult result = results.result(access, number);
    RankedDecision own = of(result);
    if (result.plan().isPresent() || result.state() != ResultState.COMPUTED || own.choice()) {
      return own;
    }
    return results.all(access).stream()
        .filter(each -> each.number() < number && each.plan().isPresent())
        .max(Comparator.comparingInt(StoredResult::number))
        .map(this::of)
        .filter(earlier -> own.currency().isEmpty() || own.currency().equals(earlier.currency()))
        .map(
            earlier ->
                RankedDecision.of(results.output(result), earlier.plan().lineFor(own.ids()), 0))
        .orElse(own);
  }

  /**
   * Replaces the plan. It may still lack reasons or costs; only submitting insists on them.
   *
   * @param seenVersion the version that the editor showed, or null if nobody else has saved any
   */
  public RankedDecision save(
      Caller caller, String studyId, int number, Decision plan, @Nullable Integer seenVersion) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    StoredResult result = editable(access, number);
    requireSeen(access, result, seenVersion, authors -> !plan.equals(of(result).plan()));
    adopt(access, result, plan);
    return of(result);
  }

  /** The change is given the plan as it stands under the study's lock. */
  public RankedDecision change(
      Caller caller, String studyId, int number, UnaryOperator<Decision> change) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    StoredResult result = editable(access, number);
    adopt(access, result, change.apply(of(result).plan()));
    return of(result);
  }

  private StoredResult editable(Access access, int number) {
    StoredResult result = results.result(access, number);
    result.require(ResultState.COMPUTED, "its decisions cannot change");
    return result;
  }

  /**
   * Refuses a step on decisions that the caller may not have seen.
   *
   * @param inDoubt whether the step needs a version after another's change, given who wrote each
   */
  void requireSeen(
      Access access,
      StoredResult result,
      @Nullable Integer seenVersion,
      Predicate<List<String>> inDoubt) {
    if (seenVersion == null) {
      List<String> authors = authors(result);
      if (!authors.stream().allMatch(access.pseudonym()::equals) && inDoubt.test(authors)) {
        throw Refusal.conflict(
            "Someone else has worked on these decisions. Read them,"
                + " and send their version as ?version=.");
      }
    } else if (seenVersion != result.planVersion()) {
      throw Refusal.conflict("The decisions were changed elsewhere. Read them again first.");
    }
  }

  /** Who wrote each version of the plan. */
  private List<String> authors(StoredResult result) {
    return database
        .createQuery(
            "select e from TrailEntry e where e.scopeId = :study and e.action = :action",
            TrailEntry.class)
        .setParameter("study", result.scopeId())
        .setParameter("action", ResultHistory.PLAN_CHANGED.key())
        .getResultList()
        .stream()
        .map(row -> row.link().entry())
        .filter(entry -> entry.facts().path("result").asInt() == result.number())
        .map(ChainEntry::actor)
        .toList();
  }

  /** The number of the latest result that has a plan, or 0. */
  public int lastPlanned(Caller caller, String studyId) {
    return results.all(gate.require(caller, studyId, StudyPermission.READ)).stream()
        .filter(result -> result.plan().isPresent())
        .mapToInt(StoredResult::number)
        .max()
        .orElse(0);
  }

  /** Copies a rejected, approved or overtaken result with its plan, for a new sign-off. */
  public ResultSummary rework(Caller caller, String studyId, int number) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    StoredResult original = results.result(access, number);
    if (original.state() == ResultState.SUBMITTED) {
      throw Refusal.conflict("Result " + number + " is waiting for approval. Reject it first.");
    }
    StoredResult copy = results.add(access, original.snapshot(), original.headline());
    adopt(access, copy, of(original).plan());
    return results.summary(access, copy.number());
  }

  public RankedDecision of(StoredResult result) {
    Decision plan = stored(result).map(found -> found.plan(links(result))).orElse(Decision.EMPTY);
    return RankedDecision.of(results.output(result), plan, result.planVersion());
  }

  private void adopt(Access access, StoredResult result, Decision plan) {
    RankedDecision before = of(result);
    RankedDecision after = RankedDecision.of(results.output(result), plan, before.version() + 1);
    if (plan.equals(before.plan())) {
      return;
    }
    TrailEvent event = TrailEvent.of(ResultHistory.PLAN_CHANGED);
    String hash = documents.store(access.scopeId(), split(access, plan, event));
    result.adoptPlan(hash);
    trail.append(
        access,
        event
            .fact("result", result.number())
            .fact("plan", hash)
            .changes(Differences.between(Told.of(before), Told.of(after))));
  }

  /** Gives new words to the event. Words that a plan has already stay with whoever wrote them. */
  private StoredDecision split(Access access, Decision plan, TrailEvent event) {
    Map<StoredDecision.Words, Long> homes = new HashMap<>();
    for (StoredResult result : results.all(access)) {
      stored(result).ifPresent(found -> homes.putAll(found.homes(links(result))));
    }
    long next = trail.lock(access.scopeId()).sequence() + 1;
    return StoredDecision.of(
        plan,
        words -> {
          if (!homes.containsKey(words)) {
            event.text(words.name(), words.text());
          }
          return homes.getOrDefault(words, next);
        });
  }

  private Optional<StoredDecision> stored(StoredResult result) {
    return result.plan().map(hash -> documents.read(result.scopeId(), hash, StoredDecision.class));
  }

  private LongFunction<ChainLink> links(StoredResult result) {
    Map<Long, ChainLink> read = new HashMap<>();
    return sequence ->
        read.computeIfAbsent(sequence, unused -> entries.link(result.scopeId(), sequence));
  }

  /** A plan with names in place of ids, for the trail's before and after. */
  private record Told(@Nullable Integer roomFor, @Nullable Double budget, List<Item> items) {
    record Item(
        String name,
        String action,
        String owner,
        @Nullable LocalDate due,
        String reason,
        @Nullable Double cost) {}

    static Told of(RankedDecision decision) {
      // A budget can reorder the lines, which is no change to tell of.
      List<Item> items =
          decision.lines().stream()
              .sorted(
                  Comparator.comparingInt((RankedDecision.Line line) -> line.standing().rank())
                      .thenComparing(line -> line.standing().name()))
              .map(Told::item)
              .toList();
      return new Told(decision.plan().count(), decision.plan().budget(), items);
    }

    private static Item item(RankedDecision.Line line) {
      Decision.Item item = line.item();
      return new Item(
          line.standing().name(),
          item.action(),
          item.owner(),
          item.due(),
          item.reason(),
          item.cost());
    }
  }
}
