package org.gridpanel.record.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.chain.TrailAction.Trait;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;
import org.gridpanel.record.history.Timeline;
import org.gridpanel.record.history.TrailStep;
import org.gridpanel.record.history.UntrustedJson;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.Tally;
import org.jspecify.annotations.Nullable;

/** A study's rounds and answers as the trail tells them. */
public final class RoundHistory implements Feature {
  public static final TrailAction STOPPING_RULE_SET =
      new TrailAction("round.rule", Topic.ROUNDS, "set the stopping rule");
  public static final TrailAction ROUND_OPENED =
      new TrailAction(
          "round.opened", Topic.ROUNDS, "opened round {round}; questions asked: {count}");
  public static final TrailAction DEADLINE_CHANGED =
      new TrailAction("round.deadline", Topic.ROUNDS, "moved the deadline of round {round}");
  public static final TrailAction EXPERT_ASSIGNED =
      new TrailAction("round.assigned", Topic.ROUNDS, "added {member} to round {round}");
  public static final TrailAction QUESTION_WITHDRAWN =
      new TrailAction("round.withdrawn", Topic.ROUNDS, "withdrew “{label}” from round {round}");
  public static final TrailAction NOTES_CORRECTED =
      new TrailAction("round.corrected", Topic.ROUNDS, "corrected notes in round {round}");
  public static final TrailAction ROUND_CLOSED =
      new TrailAction(
          "round.closed",
          Topic.ROUNDS,
          "closed round {round}; answers counted: {count}",
          Trait.SIGNED,
          Trait.BY_DEADLINE);
  public static final TrailAction ROUND_REOPENED =
      new TrailAction("round.reopened", Topic.ROUNDS, "reopened round {round}");
  public static final TrailAction FEEDBACK_SEEN =
      new TrailAction(
          "feedback.seen", Topic.ROUNDS, "was the first to open the feedback of round {round}");
  public static final TrailAction ANSWER_SAVED =
      new TrailAction("answer.saved", Topic.ANSWERS, "answered “{label}” in round {round}");
  public static final TrailAction ANSWER_ENTERED =
      new TrailAction(
          "answer.entered",
          Topic.ANSWERS,
          "entered an answer for {member} to “{label}” in round {round}");
  public static final TrailAction ANSWERS_SUBMITTED =
      new TrailAction(
          "answers.submitted",
          Topic.ANSWERS,
          "submitted round {round}; answers given: {count}",
          Trait.SIGNED);

  /** A clock may be set back between the look at a deadline and the entry that follows. */
  private static final Duration CLOCK_STEP = Duration.ofMinutes(1);

  /** A round. The model, questions, feedback and panel are hashes of documents. */
  public record RecordedRound(
      int number,
      TrailStep opened,
      String model,
      String feedback,
      String questions,
      List<String> withdrawn,
      @Nullable Instant deadline,
      @Nullable Closing closed) {

    /** The sequence of the closing entry, or 0 while it is open. */
    public long closing() {
      return closed == null ? 0 : closed.step().sequence();
    }

    private RecordedRound with(@Nullable Instant newDeadline, @Nullable Closing closing) {
      return new RecordedRound(
          number, opened, model, feedback, questions, withdrawn, newDeadline, closing);
    }
  }

  /** The close of a round, with the document of the answers that counted. */
  public record Closing(TrailStep step, String panel, int counting) {}

  /** An expert's "I am done", with the document of their answers. */
  public record Submission(int round, TrailStep step, String answers, int counting) {}

  private record Slot(int round, String expert, String question) {}

  private final Timeline<Integer, RecordedRound> rounds = new Timeline<>();
  private final Map<Integer, Map<String, List<String>>> assigned = new HashMap<>();
  private final Map<Slot, Integer> versions = new HashMap<>();
  private final List<GivenAnswer> answers = new ArrayList<>();

  /** Most of an answer repeats others, and all answers are held. */
  private final Interner<String> names = Interners.newStrongInterner();

  private final Interner<Answer> values = Interners.newStrongInterner();
  private final List<Submission> submissions = new ArrayList<>();
  private final Map<Long, RecordedRound> closings = new TreeMap<>();
  private final NavigableMap<Long, Integer> rules = new TreeMap<>();
  private final Set<Integer> disclosed = new HashSet<>();
  private @Nullable StoppingRule stoppingRule;
  private final SetupHistory setup;
  private final MemberHistory members;
  private final NamedDocuments documents;

  RoundHistory(SetupHistory setup, MemberHistory members, NamedDocuments documents) {
    this.setup = setup;
    this.members = members;
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(STOPPING_RULE_SET, this::setStoppingRule),
        new Step(ROUND_OPENED, this::open),
        new Step(DEADLINE_CHANGED, this::moveDeadline),
        new Step(
            EXPERT_ASSIGNED,
            facts -> assign(facts, facts.string("member"), facts.strings("groups"))),
        new Step(QUESTION_WITHDRAWN, facts -> amend(facts, List.of(facts.string("question")))),
        new Step(NOTES_CORRECTED, facts -> amend(facts, List.of())),
        new Step(ROUND_CLOSED, this::close),
        new Step(ROUND_REOPENED, this::reopen),
        new Step(FEEDBACK_SEEN, this::disclose),
        new Step(ANSWER_SAVED, this::saveAnswer),
        new Step(ANSWER_ENTERED, this::enterAnswer),
        new Step(ANSWERS_SUBMITTED, this::submit));
  }

  @Override
  public void finish() {
    versions.clear();
  }

  public List<RecordedRound> all() {
    return rounds.allNow();
  }

  /** Every version, oldest first. */
  public List<GivenAnswer> answers() {
    return Collections.unmodifiableList(answers);
  }

  /** Oldest first. */
  public List<Submission> submissions() {
    return Collections.unmodifiableList(submissions);
  }

  /** The groups that each expert of a round is asked about. */
  public Map<String, List<String>> assigned(int round) {
    return Collections.unmodifiableMap(assigned.getOrDefault(round, Map.of()));
  }

  List<RecordedRound> allAfter(long sequence) {
    return rounds.allAfter(sequence);
  }

  /** Each round as it stood at each close, reopened since or not. */
  Collection<RecordedRound> closings() {
    return closings.values();
  }

  private void setStoppingRule(EntryFacts facts) {
    facts.require(all().isEmpty(), "It sets the stopping rule after round 1 opened.");
    stoppingRule = facts.get("stoppingRule", StoppingRule.class);
  }

  private void keepStoppingRule(EntryFacts facts) {
    StoppingRule named = facts.optional("stoppingRule", StoppingRule.class);
    facts.require(
        named == null || (all().isEmpty() && (stoppingRule == null || stoppingRule.equals(named))),
        "Its stopping rule is not the one that was set.");
  }

  private void open(EntryFacts facts) {
    keepStoppingRule(facts);
    facts.require(facts.string("model").equals(setup.model()), "Its model is not the study’s.");
    int number = facts.number("round");
    facts.require(
        number == all().size() + 1 && all().stream().allMatch(round -> round.closing() > 0),
        "It opens a round out of turn.");
    put(
        facts,
        new RecordedRound(
            number,
            facts.step(),
            facts.string("model"),
            facts.string("feedback"),
            facts.string("questions"),
            List.of(),
            facts.optional("deadline", Instant.class),
            null));
    for (var expert : facts.get("experts", ObjectNode.class).properties()) {
      String[] groups = UntrustedJson.read(facts.place(), expert.getValue(), String[].class);
      assign(facts, expert.getKey(), List.of(groups));
    }
    needs(facts, "questions", "the questions");
    needs(facts, "feedback", "the feedback");
  }

  private void assign(EntryFacts facts, String expert, List<String> groups) {
    assigned
        .computeIfAbsent(openRound(facts).number(), unused -> new TreeMap<>())
        .put(members.named(facts, expert).pseudonym(), groups);
  }

  private void moveDeadline(EntryFacts facts) {
    put(facts, openRound(facts).with(facts.optional("deadline", Instant.class), null));
  }

  private void amend(EntryFacts facts, List<String> withdrawn) {
    RecordedRound was = openRound(facts);
    put(
        facts,
        new RecordedRound(
            was.number(),
            was.opened(),
            was.model(),
            was.feedback(),
            facts.string("questions"),
            Stream.concat(was.withdrawn().stream(), withdrawn.stream()).toList(),
            was.deadline(),
            null));
    needs(facts, "questions", "the questions");
  }

  private void requireOverdue(EntryFacts facts) {
    Instant deadline = openRound(facts).deadline();
    facts.require(
        deadline != null
            && Duration.between(facts.entry().at(), deadline).compareTo(CLOCK_STEP) <= 0,
        "It closes a round by a deadline that had not come.");
  }

  private void close(EntryFacts facts) {
    members.requireCoordinator(facts);
    if (facts.entry().actor().equals(ChainEntry.DEADLINE)) {
      requireOverdue(facts);
    }
    RecordedRound was = openRound(facts);
    RecordedRound closed =
        was.with(was.deadline(), new Closing(facts.step(), facts.string("panel"), counting(facts)));
    put(facts, closed);
    closings.put(facts.sequence(), closed);
    needs(facts, "panel", "the counted answers");
  }

  private void reopen(EntryFacts facts) {
    RecordedRound was = round(facts);
    facts.require(
        was.closing() > 0 && was.number() == all().size(),
        "It reopens a round that is open, or is not the last.");
    facts.require(!disclosed.contains(was.number()), "It reopens a round whose feedback was seen.");
    put(facts, was.with(facts.optional("deadline", Instant.class), null));
  }

  private void disclose(EntryFacts facts) {
    requireClosed(facts);
    disclosed.add(facts.number("round"));
  }

  void requireClosed(EntryFacts facts) {
    facts.require(round(facts).closed() != null, "Its round was still open.");
  }

  private void saveAnswer(EntryFacts facts) {
    facts.require(
        facts.string("member").equals(facts.entry().actor()),
        "It saves an answer in another’s name.");
    answer(facts);
  }

  private void enterAnswer(EntryFacts facts) {
    members.requireCoordinator(facts);
    answer(facts);
  }

  private void answer(EntryFacts facts) {
    Slot slot =
        new Slot(
            openRound(facts).number(),
            members.named(facts).pseudonym(),
            names.intern(facts.questionId()));
    int version = versions.merge(slot, 1, Integer::sum);
    facts.require(facts.number("version") == version, "Its answer’s version is out of turn.");
    Answer answer = facts.get("answer", Answer.class);
    facts.require(answer.typed() != null, "Its answer lacks what was typed.");
    answers.add(
        new GivenAnswer(
            facts.sequence(),
            slot.round(),
            slot.expert(),
            slot.question(),
            version,
            answer instanceof Answer.Draft
                ? new Answer.Draft(facts.text("draft"))
                : values.intern(answer),
            facts.text(TrailEvent.REASON),
            names.intern(facts.entry().actor())));
  }

  private void submit(EntryFacts facts) {
    members.requireActor(facts, "expert");
    submissions.add(
        new Submission(
            openRound(facts).number(), facts.step(), facts.string("answers"), counting(facts)));
    needs(facts, "answers", facts.entry().actor() + "’s submitted answers");
  }

  private int counting(EntryFacts facts) {
    int rule = Tally.rule(facts.optional(Tally.FACT, Integer.class));
    facts.require(rule >= ruleAfter(facts.sequence()), "It counts by a rule that was given up.");
    rules.put(facts.sequence(), rule);
    return rule;
  }

  /** The counting rule that was last used by then. None goes back to an older one. */
  int ruleAfter(long sequence) {
    var last = rules.floorEntry(sequence);
    return last == null ? Tally.BY_RANGE : last.getValue();
  }

  private RecordedRound openRound(EntryFacts facts) {
    RecordedRound round = round(facts);
    facts.require(round.closed() == null, "Its round was closed by then.");
    return round;
  }

  private RecordedRound round(EntryFacts facts) {
    return rounds
        .now(facts.number("round"))
        .orElseThrow(() -> facts.fault("Its round was never opened."));
  }

  private void needs(EntryFacts facts, String fact, String what) {
    documents.add(facts, facts.string(fact), what + " of round " + facts.number("round"));
  }

  private void put(EntryFacts facts, RecordedRound round) {
    rounds.put(round.number(), facts.sequence(), round);
  }
}
