package org.gridpanel.record.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.chain.TrailAction.Trait;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;
import org.gridpanel.record.history.TrailStep;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.replay.Snapshot;
import org.jspecify.annotations.Nullable;

/** A study's results and their sign-off as the trail tells them. */
public final class ResultHistory implements Feature {
  public static final TrailAction RESULT_COMPUTED =
      new TrailAction(
          "result.computed", Topic.RESULTS, "had result {result} computed", Trait.BY_DEADLINE);
  public static final TrailAction PLAN_CHANGED =
      new TrailAction("result.planned", Topic.RESULTS, "changed the decisions on result {result}");
  public static final TrailAction RESULT_SUBMITTED =
      new TrailAction(
          "result.submitted",
          Topic.RESULTS,
          "submitted result {result} for approval",
          Trait.SIGNED);
  public static final TrailAction RESULT_APPROVED =
      new TrailAction("result.approved", Topic.RESULTS, "approved result {result}", Trait.SIGNED);
  public static final TrailAction RESULT_REJECTED =
      new TrailAction("result.rejected", Topic.RESULTS, "rejected result {result}", Trait.SIGNED);

  /**
   * A result.
   *
   * @param state computed, submitted, approved or rejected
   * @param plan the hash of its document of decisions
   */
  public record RecordedResult(
      int number,
      String state,
      String hash,
      Snapshot snapshot,
      @Nullable String plan,
      TrailStep computed,
      @Nullable TrailStep submitted,
      @Nullable TrailStep decided) {

    private RecordedResult with(
        String newState,
        @Nullable String newPlan,
        @Nullable TrailStep submission,
        @Nullable TrailStep end) {
      return new RecordedResult(
          number, newState, hash, snapshot, newPlan, computed, submission, end);
    }
  }

  private static final String COMPUTED = "computed";
  private static final String SUBMITTED = "submitted";

  private final List<RecordedResult> outcomes = new ArrayList<>();
  private final SetupHistory setup;
  private final MemberHistory members;
  private final NamedDocuments documents;

  ResultHistory(SetupHistory setup, MemberHistory members, NamedDocuments documents) {
    this.setup = setup;
    this.members = members;
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(RESULT_COMPUTED, this::compute),
        new Step(PLAN_CHANGED, this::plan),
        new Step(RESULT_SUBMITTED, this::submit),
        new Step(RESULT_APPROVED, this::approve),
        new Step(RESULT_REJECTED, this::reject));
  }

  public List<RecordedResult> all() {
    return Collections.unmodifiableList(outcomes);
  }

  private void compute(EntryFacts facts) {
    int number = facts.number("result");
    facts.require(number == outcomes.size() + 1, "It numbers a result out of turn.");
    String hash = facts.string("hash");
    facts.require(
        Sha256.of(Json.canonical(facts.get("snapshot", ObjectNode.class))).equals(hash),
        "The snapshot of result " + number + " does not match its hash.");
    Snapshot snapshot = facts.get("snapshot", Snapshot.class);
    outcomes.add(
        new RecordedResult(number, COMPUTED, hash, snapshot, null, facts.step(), null, null));
    needs(facts, snapshot.inputs().model(), "the model");
    needs(facts, snapshot.inputs().panel(), "the counted answers");
    needs(facts, snapshot.output(), "the figures");
  }

  private void plan(EntryFacts facts) {
    put(outcome(facts, COMPUTED).with(COMPUTED, facts.string("plan"), null, null));
    needs(facts, facts.string("plan"), "the decisions");
  }

  private void submit(EntryFacts facts) {
    RecordedResult was = signedOff(facts, COMPUTED);
    put(was.with(SUBMITTED, was.plan(), facts.step(), null));
  }

  private void approve(EntryFacts facts) {
    RecordedResult was = signedOff(facts, SUBMITTED);
    String submitter = Objects.requireNonNull(was.submitted()).by();
    facts.require(
        !setup.settings().secondApprover() || !submitter.equals(facts.entry().actor()),
        "The submitter approves, though the study needs a second coordinator.");
    put(was.with("approved", was.plan(), was.submitted(), facts.step()));
  }

  private void reject(EntryFacts facts) {
    RecordedResult was = signedOff(facts, SUBMITTED);
    put(was.with("rejected", was.plan(), was.submitted(), facts.step()));
  }

  private RecordedResult signedOff(EntryFacts facts, String state) {
    members.requireCoordinator(facts);

    RecordedResult outcome = outcome(facts, state);
    facts.require(
        facts.string("hash").equals(outcome.hash())
            && Objects.equals(facts.optional("plan", String.class), outcome.plan()),
        "It signs other figures or decisions than those of result " + outcome.number() + ".");
    return outcome;
  }

  private RecordedResult outcome(EntryFacts facts, String state) {
    int number = facts.number("result");
    facts.require(number >= 1 && number <= outcomes.size(), "There is no result " + number + ".");
    RecordedResult outcome = outcomes.get(number - 1);
    facts.require(
        outcome.state().equals(state),
        "Result " + number + " was " + outcome.state() + " by then, not " + state + ".");
    return outcome;
  }

  private void needs(EntryFacts facts, String hash, String what) {
    documents.add(facts, hash, what + " of result " + facts.number("result"));
  }

  private void put(RecordedResult outcome) {
    outcomes.set(outcome.number() - 1, outcome);
  }
}
