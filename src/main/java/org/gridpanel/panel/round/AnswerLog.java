package org.gridpanel.panel.round;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.method.model.Question;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Tally;
import org.gridpanel.record.study.RoundHistory;
import org.jspecify.annotations.Nullable;

/** The only writer of answers, each with its trail entry; and the ways to read them back. */
@ApplicationScoped
public class AnswerLog {
  private static final int FEW_QUESTIONS = 500;
  private static final int ROWS_AT_ONCE = 2000;

  /**
   * An answer on its way in, already read on its question's scale.
   *
   * @param previous the expert's latest version in this round, if any
   */
  public record Next(
      String expert,
      Question question,
      Answer answer,
      String reason,
      String requestKey,
      @Nullable GivenAnswer previous) {
    /** Whether storing it would only repeat the previous version. */
    public boolean repeats() {
      return previous == null
          ? answer.typed().isEmpty() && reason.isEmpty()
          : previous.answer().equals(answer) && previous.reason().equals(reason);
    }
  }

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private RoundStore rounds;
  @Inject private Clock clock;

  /** Appends a version. The caller holds the study's lock. */
  public GivenAnswer append(Access actor, Round round, Next next) {
    round.requireAnswerable(clock.instant());
    GivenAnswer previous = next.previous();
    int version = previous == null ? 1 : previous.version() + 1;
    boolean own = actor.pseudonym().equals(next.expert());
    // A draft may be any text at all, so it stays beside the chain, where it can be erased.
    boolean draft = next.answer() instanceof Answer.Draft;
    Change change =
        new Change("Answer", previous == null ? "" : told(previous.answer()), told(next.answer()));
    long sequence =
        trail.append(
            actor,
            TrailEvent.of(own ? RoundHistory.ANSWER_SAVED : RoundHistory.ANSWER_ENTERED)
                .fact("round", round.number())
                .fact("member", next.expert())
                .fact("question", next.question().id())
                .fact("label", QuestionList.label(next.question()))
                .fact("version", version)
                .fact("answer", draft ? new Answer.Draft("") : next.answer())
                .text("draft", draft ? next.answer().typed() : "")
                .reason(next.reason())
                .changes(List.of(change)));
    GivenAnswer given =
        new GivenAnswer(
            sequence,
            round.number(),
            next.expert(),
            next.question().id(),
            version,
            next.answer(),
            next.reason(),
            actor.pseudonym());
    database.persist(new AnswerVersion(actor.scopeId(), given, next.requestKey()));
    return given;
  }

  /** Every version by everyone, oldest first. */
  @Transactional
  public List<GivenAnswer> all(Access access) {
    return given(access, "", Map.of());
  }

  /** Every version given up to and in this round, oldest first. */
  @Transactional
  List<GivenAnswer> upTo(Access access, int round) {
    return given(access, " and a.roundNumber <= :round", Map.of("round", round));
  }

  /** Every version given in one round, oldest first. */
  @Transactional
  public List<GivenAnswer> inRound(Access access, int round) {
    return given(access, " and a.roundNumber = :round", Map.of("round", round));
  }

  /** Every version by one expert in all rounds, oldest first. */
  @Transactional
  public List<GivenAnswer> byExpert(Access access, String expert) {
    return given(access, " and a.expert = :expert", Map.of("expert", expert));
  }

  /** Every version of the answers to these questions, oldest first. */
  @Transactional
  public List<GivenAnswer> toQuestions(Access access, List<String> questions) {
    if (questions.size() > FEW_QUESTIONS) {
      Set<String> wanted = Set.copyOf(questions);
      return all(access).stream().filter(given -> wanted.contains(given.question())).toList();
    }
    return given(access, " and a.question in :questions", Map.of("questions", questions));
  }

  /** Counts these answers as they stand after the given round. */
  public Tally tally(Access access, int lastRound, List<GivenAnswer> answers) {
    return tally(access, Tally.BY_MEANING, lastRound, answers);
  }

  /** Counts these answers as a result did. */
  public Tally tally(Access access, AnalysisInputs inputs, List<GivenAnswer> answers) {
    return tally(
        access,
        Tally.rule(inputs.counting()),
        inputs.round(),
        answers.stream().filter(given -> given.sequence() < inputs.closing()).toList());
  }

  private Tally tally(Access access, int rule, int lastRound, List<GivenAnswer> answers) {
    Map<Integer, QuestionList> asked =
        rounds.all(access).stream()
            .filter(round -> round.number() <= lastRound)
            .collect(Collectors.toMap(Round::number, rounds::questions));
    return new Tally(rule, asked, answers);
  }

  TypedQuery<AnswerVersion> query(Access access, String conditions) {
    return database
        .createQuery(
            "select a from AnswerVersion a where a.scopeId = :study"
                + conditions
                + " order by a.sequence",
            AnswerVersion.class)
        .setParameter("study", access.scopeId())
        .setHint("org.hibernate.readOnly", true);
  }

  /** Reads row by row and makes no entities. Of very many answers, most parts repeat. */
  private List<GivenAnswer> given(Access access, String conditions, Map<String, Object> values) {
    TypedQuery<Tuple> query =
        database
            .createQuery(
                "select a.sequence, a.roundNumber, a.expert, a.question, a.number, a.payload,"
                    + " a.reason, a.enteredBy from AnswerVersion a where a.scopeId = :study"
                    + conditions
                    + " order by a.sequence",
                Tuple.class)
            .setParameter("study", access.scopeId())
            .setHint("org.hibernate.fetchSize", ROWS_AT_ONCE);
    values.forEach(query::setParameter);
    Interner<String> texts = Interners.newStrongInterner();
    Map<String, Answer> answers = new HashMap<>();
    try (Stream<Tuple> rows = query.getResultStream()) {
      return rows.map(
              row ->
                  new GivenAnswer(
                      row.get(0, Long.class),
                      row.get(1, Integer.class),
                      texts.intern(row.get(2, String.class)),
                      texts.intern(row.get(3, String.class)),
                      row.get(4, Integer.class),
                      answers.computeIfAbsent(
                          row.get(5, String.class), json -> Json.read(json, Answer.class)),
                      texts.intern(row.get(6, String.class)),
                      texts.intern(row.get(7, String.class))))
          .toList();
    }
  }

  private static String told(Answer answer) {
    return answer instanceof Answer.Draft
        ? (answer.typed() + " (unfinished)").strip()
        : answer.typed();
  }
}
