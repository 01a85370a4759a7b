package org.gridpanel.panel.round;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.jspecify.annotations.Nullable;

/** Takes experts' answers. A save is either stored with its trail entry, or refused whole. */
@ApplicationScoped
@Transactional
public class Answers {
  public static final int MOST_AT_ONCE = 2000;

  private static final String STORED =
      "select r, s, a from StudyRound r"
          + " join Assignment s on s.scopeId = :study and s.roundNumber = :round and"
          + " s.expert = :expert"
          + " left join AnswerVersion a on a.scopeId = :study and a.roundNumber = :round"
          + " and a.expert = :expert and a.question ";
  private static final String OF_ROUND =
      " where r.scopeId = :study and r.number = :round order by a.number";

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private RoundStore rounds;
  @Inject private Clock clock;
  @Inject private AnswerLog log;

  /** What the saves of one request are held against, loaded under the study's lock. */
  private record Sitting(
      Access access,
      Round round,
      QuestionList questions,
      List<String> groups,
      Map<String, List<AnswerVersion>> history) {

    Optional<Question> asked(AnswerSave save) {
      return questions.find(save.question()).filter(found -> QuestionList.isAsked(found, groups));
    }

    List<AnswerVersion> versions(Question question) {
      return history.getOrDefault(question.id(), List.of());
    }
  }

  /** Saves the caller's own answers and tells what is now stored for each, in the same order. */
  public List<SavedAnswer> save(Caller caller, String studyId, int number, List<AnswerSave> saves) {
    Sitting sitting = begin(caller, studyId, number, saves);
    List<SavedAnswer> saved = new ArrayList<>();
    for (AnswerSave save : saves) {
      Question question = sitting.asked(save).orElseThrow(() -> notAsked(save, sitting.round()));
      saved.add(store(sitting, question, save));
    }
    return saved;
  }

  /** As {@link #save}, but one answer's refusal does not hold up the others. */
  public List<SaveOutcome> saveEach(
      Caller caller, String studyId, int number, List<AnswerSave> saves) {
    Sitting sitting = begin(caller, studyId, number, saves);
    List<SaveOutcome> attempts = new ArrayList<>();
    for (AnswerSave save : saves) {
      attempts.add(
          sitting
              .asked(save)
              .map(question -> attempt(sitting, question, save))
              .orElseGet(
                  () -> SaveOutcome.refused(save.question(), notAsked(save, sitting.round()))));
    }
    return attempts;
  }

  private Sitting begin(Caller caller, String studyId, int number, List<AnswerSave> saves) {
    Access access = trail.begin(caller, studyId, StudyPermission.ANSWER);
    List<Tuple> rows = stored(access, number, questionsOf(saves));
    // Without a row, one of these lookups says what is missing.
    Round round = rows.isEmpty() ? rounds.round(access, number) : rows.get(0).get(0, Round.class);
    Assignment assignment =
        rows.isEmpty() ? rounds.ownAssignment(access, round) : rows.get(0).get(1, Assignment.class);
    Map<String, List<AnswerVersion>> history =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.get(2, AnswerVersion.class)))
            .collect(Collectors.groupingBy(AnswerVersion::question));
    return new Sitting(access, round, rounds.questions(round), assignment.groups(), history);
  }

  /** The round and the assignment beside each earlier version: one query, since all others wait. */
  private List<Tuple> stored(Access access, int round, List<String> questions) {
    // Hibernate keeps no plan for a query with a list, and nearly every save is of one answer.
    boolean one = questions.size() == 1;
    return database
        .createQuery(STORED + (one ? "= :asked" : "in :asked") + OF_ROUND, Tuple.class)
        .setParameter("study", access.scopeId())
        .setParameter("round", round)
        .setParameter("expert", access.pseudonym())
        .setParameter("asked", one ? questions.get(0) : questions)
        .getResultList();
  }

  private SaveOutcome attempt(Sitting sitting, Question question, AnswerSave save) {
    try {
      return SaveOutcome.saved(store(sitting, question, save));
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.CONFLICT) {
        return SaveOutcome.refused(question.id(), refusal);
      }
      return new SaveOutcome(
          question.id(),
          sitting.round().takesAnswers(clock.instant())
              ? SaveOutcome.Verdict.CONFLICT
              : SaveOutcome.Verdict.CLOSED,
          SavedAnswer.of(question, latest(sitting.versions(question))),
          refusal.getMessage());
    }
  }

  private static @Nullable GivenAnswer latest(List<AnswerVersion> versions) {
    return versions.isEmpty() ? null : versions.get(versions.size() - 1).given();
  }

  /** Every version given in a round, oldest first, for coordinators and auditors. */
  public Page<GivenAnswer> list(Caller caller, String studyId, int number, Paging paging) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return paging
        .byKey(
            log.query(access, " and a.roundNumber = :round and a.sequence > :after")
                .setParameter("round", rounds.round(access, number).number())
                .setParameter("after", paging.cursor()),
            version -> version.given().sequence())
        .map(AnswerVersion::given);
  }

  private SavedAnswer store(Sitting sitting, Question question, AnswerSave save) {
    List<AnswerVersion> versions = sitting.versions(question);
    // A retry is acknowledged even after the close: its first try did get in.
    Optional<AnswerVersion> firstTry =
        versions.stream().filter(version -> version.writtenBy(save.requestKey())).findFirst();
    if (firstTry.isPresent()) {
      return SavedAnswer.of(question, requireSame(question, firstTry.get().given(), save));
    }
    sitting.round().requireAnswerable(clock.instant());
    GivenAnswer previous = latest(versions);
    var next =
        new AnswerLog.Next(
            sitting.access().pseudonym(),
            question,
            read(question, save),
            save.reason(),
            save.requestKey(),
            previous);
    if (next.repeats()) {
      return SavedAnswer.of(question, previous);
    }
    if (save.version() != versions.size()) {
      throw Refusal.conflict(
          "Your answer to “%s” was changed in another window (it is at version %s, not %s)."
              .formatted(QuestionList.label(question), versions.size(), save.version()));
    }
    return SavedAnswer.of(question, log.append(sitting.access(), sitting.round(), next));
  }

  private static GivenAnswer requireSame(Question question, GivenAnswer first, AnswerSave retry) {
    boolean same =
        first.answer().typed().equals(retry.answer())
            || first.answer().equals(read(question, retry));
    if (!same || !first.reason().equals(retry.reason())) {
      throw Refusal.conflict(
          "This request key was used for another answer or reason to “%s”. Send a new key."
              .formatted(QuestionList.label(question)));
    }
    return first;
  }

  /**
   * Reads what a person typed. A number is in doubt if the scale reaches its reading as thousands.
   */
  public static Answer readTyped(Question question, String typed) {
    if (question.asksAmount() && MoneyReader.namesCurrency(typed)) {
      return question.read(typed);
    }
    Scale scale = question.scale();
    for (AmbiguousNumber number : AmbiguousNumber.in(typed)) {
      if (number.whole() <= Math.max(-scale.low(), scale.high())
          && scale.words().stream().noneMatch(word -> word.label().contains(number.typed()))) {
        throw Refusal.invalid(number.advice());
      }
    }
    return question.read(typed);
  }

  public static Answer read(Question question, AnswerSave save) {
    try {
      return save.keepDraft() ? readTyped(question, save.answer()) : question.read(save.answer());
    } catch (Refusal refusal) {
      if (save.keepDraft()) {
        return new Answer.Draft(save.answer());
      }
      throw Refusal.invalidAt(QuestionList.label(question), refusal.getMessage());
    }
  }

  private static List<String> questionsOf(List<AnswerSave> saves) {
    if (saves.size() > MOST_AT_ONCE) {
      throw Refusal.tooLarge("Send at most " + MOST_AT_ONCE + " answers at once.");
    }
    List<String> questions = saves.stream().map(AnswerSave::question).distinct().toList();
    if (questions.size() < saves.size()) {
      throw Refusal.invalid("The same question is answered twice in one request.");
    }
    return questions;
  }

  private static Refusal notAsked(AnswerSave save, Round round) {
    return Refusal.notFound(
        round.withdrawn().contains(save.question())
            ? "That question was withdrawn from round " + round.number() + "."
            : "You are not asked question "
                + save.question()
                + " in round "
                + round.number()
                + ".");
  }
}
