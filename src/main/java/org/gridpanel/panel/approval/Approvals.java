package org.gridpanel.panel.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.Methods;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.study.ResultHistory;
import org.jspecify.annotations.Nullable;

/** The sign-off. Each step's entry holds the hashes of the result and its plan, and is signed. */
@ApplicationScoped
@Transactional
public class Approvals {
  /** Heard inside the transaction that asked for approval. */
  public record Submitted(Access by, int result) {}

  /** Heard before the study's lock is taken, by whoever needs other studies' locks with it. */
  public record Approving(String studyId) {}

  /** Heard inside the approving transaction, which holds the study's lock. */
  public record Approved(Caller caller, Access by, int result) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Studies studies;
  @Inject private ResultStore results;
  @Inject private Decisions decisions;
  @Inject private Overtakings overtakings;
  @Inject private FollowUps followUps;
  @Inject private Clock clock;
  @Inject private jakarta.enterprise.event.Event<Submitted> submitted;
  @Inject private jakarta.enterprise.event.Event<Approving> approving;
  @Inject private jakarta.enterprise.event.Event<Approved> approved;

  /**
   * Freezes the plan and asks for approval.
   *
   * @param seenVersion the version of the plan that the submitter saw, or null unless someone else
   *     has replaced one
   */
  public ResultSummary submit(
      Caller caller, String studyId, int number, String note, @Nullable Integer seenVersion) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    StoredResult result = results.result(access, number);
    result.require(ResultState.COMPUTED, "it cannot be submitted");
    requireCurrent(access, number);
    RankedDecision decision = decisions.of(result);
    decisions.requireSeen(access, result, seenVersion, authors -> authors.size() > 1);
    if (decision.lines().isEmpty()
        && Methods.byKey(studies.load(access).method()) instanceof RanksSubjects) {
      throw Refusal.conflict(
          "Result " + number + " ranks nothing, so there is nothing to approve.");
    }
    if (!decision.obstacles().isEmpty()) {
      throw Refusal.invalid(decision.obstacles());
    }
    String text = Text.optional("The note", note, Text.PARAGRAPH);
    result.submit(access.pseudonym(), text, clock.instant());
    studies.load(access).promise();
    trail.appendSigned(access, step(ResultHistory.RESULT_SUBMITTED, result, text));
    submitted.fire(new Submitted(access, number));
    return results.summary(access, number);
  }

  public ResultSummary approve(Caller caller, String studyId, int number, String reason) {
    return approve(caller, studyId, number, reason, null);
  }

  /**
   * The version of the plan that the approver saw is needed once one author has replaced another's,
   * and a reason once something has overtaken the result.
   */
  public ResultSummary approve(
      Caller caller, String studyId, int number, String reason, @Nullable Integer seenVersion) {
    gate.require(caller, studyId, StudyPermission.MANAGE);
    approving.fire(new Approving(studyId));
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    StoredResult result = results.result(access, number);
    decisions.requireSeen(access, result, seenVersion, authors -> Set.copyOf(authors).size() > 1);
    Optional<String> bar = barToApproving(access, result);
    if (bar.isPresent() && result.state() == ResultState.SUBMITTED) {
      throw Refusal.forbidden(bar.get());
    }
    String why = Text.optional("The reason", reason, Text.PARAGRAPH);
    result.require(ResultState.SUBMITTED, "there is nothing to approve");
    List<String> overtaken = overtakings.of(access, result);
    if (why.isEmpty() && !overtaken.isEmpty()) {
      throw Refusal.invalid(
          "Result %d is overtaken, so approving it needs a reason. %s"
              .formatted(number, String.join(" ", overtaken)));
    }
    decide(access, result, true, why);
    followUps.start(caller, access, result);
    approved.fire(new Approved(caller, access, number));
    return results.summary(access, number);
  }

  /** The submitter may do this too, to take a submission back. */
  public ResultSummary reject(Caller caller, String studyId, int number, String reason) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    String why = Text.required("The reason", reason, Text.PARAGRAPH);
    return decide(access, results.result(access, number), false, why);
  }

  /** Why this coordinator may not approve the result, so that a page can say so beforehand. */
  public Optional<String> barToApproving(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return barToApproving(access, results.result(access, number));
  }

  private Optional<String> barToApproving(Access access, StoredResult result) {
    return studies.load(access).settings().secondApprover()
            && result.submittedBy(access.pseudonym())
        ? Optional.of("You submitted this result, so another coordinator must approve it.")
        : Optional.empty();
  }

  private ResultSummary decide(Access access, StoredResult result, boolean approve, String why) {
    TrailAction action = approve ? ResultHistory.RESULT_APPROVED : ResultHistory.RESULT_REJECTED;
    SignedHead head = trail.appendSigned(access, step(action, result, why));
    result.decide(approve, access.pseudonym(), why, head.sequence(), clock.instant());
    return results.summary(access, result.number());
  }

  private void requireCurrent(Access access, int number) {
    for (ResultSummary other : results.summaries(access)) {
      if (other.state() == ResultState.SUBMITTED) {
        throw Refusal.conflict("Result " + other.number() + " is still waiting for approval.");
      }
      if (other.state() == ResultState.APPROVED && other.number() > number) {
        throw Refusal.conflict(
            "The later result " + other.number() + " is approved. Rework this one to replace it.");
      }
      if (other.number() == number && other.outdated()) {
        throw Refusal.conflict("Its round was reopened after result " + number + " was computed.");
      }
    }
  }

  private static TrailEvent step(TrailAction action, StoredResult result, String reason) {
    return TrailEvent.of(action)
        .fact("result", result.number())
        .fact("hash", result.hash())
        .fact("plan", result.plan().orElse(null))
        .reason(reason);
  }
}
