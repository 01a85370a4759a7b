package org.gridpanel.panel.round;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.method.Model;
import org.gridpanel.method.convergence.MissingAnswers;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Tally;
import org.jspecify.annotations.Nullable;

/** Lets coordinators and auditors watch a round, in the same few queries at any size. */
@ApplicationScoped
@Transactional
public class RoundMonitor {
  private enum Outcome {
    FRESH,
    CARRIED,
    DECLINED,
    UNANSWERED
  }

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Studies studies;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private Amendments amendments;
  @Inject private Models models;

  public Progress progress(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    Round round = rounds.round(access, number);
    QuestionList questions = rounds.questions(round);
    Map<String, Assignment> assignments = byExpert(round);
    Map<String, Long> answered = answered(round);
    List<Progress.Expert> asked = new ArrayList<>();
    List<MemberView> unasked = new ArrayList<>();
    for (MemberView expert : roster.experts(access)) {
      Assignment assignment = assignments.get(expert.pseudonym());
      int count = assignment == null ? 0 : questions.askedOf(assignment.groups()).size();
      if (assignment != null) {
        int done = answered.getOrDefault(expert.pseudonym(), 0L).intValue();
        asked.add(new Progress.Expert(expert, count, done, assignment.submittedAt()));
      }
      if (round.isOpen()
          && expert.canBeAsked()
          && wouldBeAskedMore(
              rounds.groupsIn(access, round, expert.groups()), assignment, questions)) {
        unasked.add(expert);
      }
    }
    boolean edited = !studies.load(access).model().equals(round.model());
    boolean notes =
        edited
            && round.isOpen()
            && !amendments.withPresentNotes(access, questions.all()).equals(questions.all());
    return new Progress(round.view(), questions.all().size(), asked, unasked, edited, notes);
  }

  public ClosingReview closingReview(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    Round round = rounds.round(access, number);
    QuestionList questions = rounds.questions(round);
    List<GivenAnswer> all = log.all(access);
    Tally tally = log.tally(access, number, all);
    Map<String, Map<String, Answer>> latest = new HashMap<>();
    all.stream()
        .filter(given -> given.round() == number)
        .forEach(
            given ->
                latest
                    .computeIfAbsent(given.expert(), expert -> new HashMap<>())
                    .put(given.question(), given.answer()));
    Map<String, Assignment> assignments = byExpert(round);
    List<ClosingReview.Expert> experts = new ArrayList<>();
    for (MemberView expert : roster.experts(access)) {
      Assignment assignment = assignments.get(expert.pseudonym());
      if (assignment != null) {
        List<Question> asked = questions.askedOf(assignment.groups());
        Map<String, Answer> typed = latest.getOrDefault(expert.pseudonym(), Map.of());
        experts.add(review(expert, assignment, asked, tally, typed));
      }
    }
    return new ClosingReview(number, experts, missing(access, round, tally));
  }

  public MissingAnswers missing(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return missing(access, rounds.round(access, number));
  }

  /** What the analysis lacks after a round, for services that have passed the gate. */
  public MissingAnswers missing(Access access, Round round) {
    return missing(
        access, round, log.tally(access, round.number(), log.upTo(access, round.number())));
  }

  private MissingAnswers missing(Access access, Round round, Tally tally) {
    Model<?> model = models.byHash(access, round.model());
    return MissingAnswers.of(
        model,
        rounds.questions(round).all().stream().map(Question::id).collect(Collectors.toSet()),
        tally.panel(model.questions(), roster.weights(access)));
  }

  private static ClosingReview.Expert review(
      MemberView expert,
      Assignment assignment,
      List<Question> asked,
      Tally tally,
      Map<String, Answer> typed) {
    Map<Outcome, Integer> counts =
        asked.stream()
            .map(q -> outcome(tally.lastWord(q, expert.pseudonym()), assignment.roundNumber()))
            .collect(Collectors.toMap(Function.identity(), outcome -> 1, Integer::sum));
    return new ClosingReview.Expert(
        expert.pseudonym(),
        expert.name(),
        assignment.submittedAt() != null,
        counts.getOrDefault(Outcome.FRESH, 0),
        counts.getOrDefault(Outcome.CARRIED, 0),
        counts.getOrDefault(Outcome.DECLINED, 0),
        counts.getOrDefault(Outcome.UNANSWERED, 0),
        asked.stream()
            .filter(question -> typed.get(question.id()) instanceof Answer.Draft)
            .map(QuestionList::label)
            .toList());
  }

  private static Outcome outcome(Optional<GivenAnswer> lastWord, int round) {
    if (lastWord.isEmpty()) {
      return Outcome.UNANSWERED;
    }
    if (lastWord.get().answer() instanceof Answer.CannotJudge) {
      return Outcome.DECLINED;
    }
    return lastWord.get().round() == round ? Outcome.FRESH : Outcome.CARRIED;
  }

  private static boolean wouldBeAskedMore(
      List<String> groups, @Nullable Assignment assignment, QuestionList questions) {
    return questions.askedOf(groups).stream()
        .anyMatch(q -> assignment == null || !QuestionList.isAsked(q, assignment.groups()));
  }

  private Map<String, Assignment> byExpert(Round round) {
    return rounds.assignments(round).stream()
        .collect(Collectors.toMap(Assignment::expert, Function.identity()));
  }

  /** How many of the round's questions each expert has answered, by pseudonym. */
  public Map<String, Long> answered(Round round) {
    return database
        .createQuery(
            "select a.expert, count(distinct a.question) from AnswerVersion a"
                + " where a.scopeId = :study and a.roundNumber = :round and a.draft = false"
                + " and a.question not in :withdrawn group by a.expert",
            Tuple.class)
        .setParameter("study", round.scopeId())
        .setParameter("round", round.number())
        .setParameter("withdrawn", round.withdrawn())
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> row.get(0, String.class), row -> row.get(1, Long.class)));
  }
}
