package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundEvents;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.replay.Snapshot;
import org.gridpanel.record.study.ResultHistory;
import org.gridpanel.record.study.RoundHistory;

/** Keeps and finds results for services that have passed the gate. */
@ApplicationScoped
public class ResultStore {
  private static final Set<TrailAction> SIGN_OFFS =
      Set.of(
          ResultHistory.RESULT_SUBMITTED,
          ResultHistory.RESULT_APPROVED,
          ResultHistory.RESULT_REJECTED);

  @Inject private EntityManager database;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private RoundStore rounds;
  @Inject private Clock clock;

  /** Numbers and records a snapshot. The caller holds the study's lock. */
  public StoredResult add(Access by, Snapshot snapshot, String headline) {
    var result =
        new StoredResult(by.scopeId(), all(by).size() + 1, snapshot, headline, clock.instant());
    database.persist(result);
    trail.append(
        by,
        TrailEvent.of(ResultHistory.RESULT_COMPUTED)
            .fact("result", result.number())
            .fact("hash", result.hash())
            .fact("snapshot", snapshot));
    return result;
  }

  /** Oldest first. */
  public List<StoredResult> all(Access access) {
    return database
        .createQuery(
            "select r from StoredResult r where r.scopeId = :study order by r.number",
            StoredResult.class)
        .setParameter("study", access.scopeId())
        .getResultList();
  }

  public StoredResult result(Access access, int number) {
    return numbered(all(access), number);
  }

  /** The settings that the coordinators last chose; empty before the first result. */
  Map<String, String> lastSettings(Access access) {
    List<StoredResult> all = all(access);
    return all.isEmpty() ? Map.of() : all.get(all.size() - 1).snapshot().inputs().settings();
  }

  public Result output(StoredResult result) {
    return documents.read(result.scopeId(), result.snapshot().output(), Result.class);
  }

  public ResultSummary summary(Access access, int number) {
    return numbered(summaries(access), number);
  }

  /** Oldest first. */
  public List<ResultSummary> summaries(Access access) {
    List<StoredResult> all = all(access);
    UnaryOperator<String> names = roster.names(access);
    Set<Long> closings =
        rounds.all(access).stream().map(Round::closing).collect(Collectors.toSet());
    List<ChainEntry> signOffs =
        all.stream().allMatch(result -> result.state() == ResultState.COMPUTED)
            ? List.of()
            : reader.entries(access, SIGN_OFFS);
    return all.stream()
        .map(
            result -> {
              long closing = result.snapshot().inputs().closing();
              Integer successor =
                  all.stream()
                      .filter(later -> isApproved(result) && isApproved(later))
                      .map(StoredResult::number)
                      .filter(later -> later > result.number())
                      .findFirst()
                      .orElse(null);
              return result
                  .summary(names, successor, closing > 0 && !closings.contains(closing))
                  .withErasures(signOffs);
            })
        .toList();
  }

  /** The number of the result in force, or 0. */
  public int lastApproved(Access access) {
    return all(access).stream()
        .filter(ResultStore::isApproved)
        .mapToInt(StoredResult::number)
        .max()
        .orElse(0);
  }

  /** When that round opened, or now if it has not. */
  public Optional<StoredResult> newestBefore(Access access, int round) {
    return before(access, round, ResultHistory.RESULT_COMPUTED).stream()
        .reduce((earlier, later) -> later)
        .map(entry -> result(access, entry.facts().path("result").asInt()));
  }

  /** The entries of one action up to that round's opening, oldest first. */
  public List<ChainEntry> before(Access access, int round, TrailAction action) {
    return reader.entries(access, Set.of(action, RoundHistory.ROUND_OPENED)).stream()
        .takeWhile(entry -> entry.is(action) || entry.facts().path("round").asInt() < round)
        .filter(entry -> entry.is(action))
        .toList();
  }

  void advise(@Observes RoundEvents.Proposing event) {
    newestBefore(event.by(), event.round())
        .ifPresent(newest -> event.questionIds().addAll(output(newest).askNext()));
  }

  void keepClosedUnderSignOff(@Observes RoundEvents.Reopening event) {
    for (StoredResult result : all(event.by())) {
      if (result.state().binds() && result.snapshot().inputs().round() == event.round().number()) {
        throw Refusal.conflict(
            "Result "
                + result.number()
                + " of this round was submitted. Open a new round instead.");
      }
    }
  }

  private static boolean isApproved(StoredResult result) {
    return result.state() == ResultState.APPROVED;
  }

  private static <T> T numbered(List<T> results, int number) {
    if (number < 1 || number > results.size()) {
      throw Refusal.notFound("The study has no result " + number + ".");
    }
    return results.get(number - 1);
  }
}
