package org.gridpanel.panel.questionnaire;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.PooledFeedback;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.SaveOutcome;
import org.gridpanel.panel.round.SavedAnswer;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Tally;

/** Puts a round together for one expert, or for a coordinator who wants to see what they will. */
@ApplicationScoped
@Transactional
public class Questionnaires {
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Studies studies;
  @Inject private RoundStore rounds;
  @Inject private RoundPlans plans;
  @Inject private AnswerLog log;
  @Inject private Documents documents;
  @Inject private FirstViews firstViews;
  @Inject private Clock clock;

  public Questionnaire own(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.ANSWER);
    Round round = rounds.round(access, number);
    Assignment assignment = rounds.ownAssignment(access, round);
    List<GivenAnswer> own = log.byExpert(access, access.pseudonym());
    boolean changed =
        assignment.submission() > 0
            && own.stream()
                .anyMatch(a -> a.round() == number && a.sequence() > assignment.submission());
    List<Question> asked = rounds.questions(round).askedOf(assignment.groups());
    return new Questionnaire(
        studies.load(access).view(access),
        round.view(),
        tasks(access, number, asked, access.pseudonym(), own, feedback(round)),
        assignment.submittedAt(),
        changed);
  }

  /**
   * The open round, or else the next one, as an expert sees it before answering.
   *
   * @param expert a pseudonym, or empty for someone who is asked everything
   */
  public Questionnaire preview(Caller caller, String studyId, String expert) {
    return preview(caller, studyId, expert, List.of());
  }

  /** The same, with these questions for a next round; none means those that the method proposes. */
  public Questionnaire preview(
      Caller caller, String studyId, String expert, List<String> questionIds) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    List<String> groups =
        expert.isEmpty() ? List.of() : roster.member(access, expert).view().groups();
    Optional<Round> open = rounds.latest(access).filter(Round::isOpen);
    RoundView view;
    List<Question> asked;
    PooledFeedback feedback;
    if (open.isPresent()) {
      Round round = open.get();
      view = round.view();
      asked =
          rounds
              .questions(round)
              .askedOf(
                  rounds
                      .assignment(round, expert)
                      .map(Assignment::groups)
                      .orElseGet(() -> rounds.groupsIn(access, round, groups)));
      feedback = feedback(round);
    } else {
      int number = rounds.all(access).size() + 1;
      view = new RoundView(number, Round.State.OPEN, clock.instant(), null, null);
      asked = new QuestionList(plans.chosen(access, questionIds)).askedOf(groups);
      feedback = plans.feedback(access, number, asked);
    }
    List<GivenAnswer> earlier =
        log.byExpert(access, expert).stream().filter(a -> a.round() < view.number()).toList();
    return new Questionnaire(
        studies.load(access).view(access),
        view,
        tasks(access, view.number(), asked, expert, earlier, feedback),
        null,
        false);
  }

  /** Reads answers typed into a preview as saving them would, and stores nothing. */
  public List<SaveOutcome> tryOut(Caller caller, String studyId, List<AnswerSave> saves) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    QuestionList asked =
        rounds
            .latest(access)
            .filter(Round::isOpen)
            .map(rounds::questions)
            .orElseGet(
                () ->
                    new QuestionList(
                        plans.chosen(access, saves.stream().map(AnswerSave::question).toList())));
    List<SaveOutcome> attempts = new ArrayList<>();
    for (AnswerSave save : saves) {
      Question question =
          asked
              .find(save.question())
              .orElseThrow(() -> Refusal.notFound("The questions have changed. Reload the page."));
      Answer answer = Answers.read(question, save);
      var given =
          new GivenAnswer(0, 0, "", question.id(), save.version() + 1, answer, save.reason(), "");
      attempts.add(SaveOutcome.saved(SavedAnswer.of(question, given)));
    }
    return attempts;
  }

  private List<Questionnaire.Task> tasks(
      Access access,
      int number,
      List<Question> asked,
      String expert,
      List<GivenAnswer> own,
      PooledFeedback feedback) {
    Tally now = log.tally(access, number, own);
    Tally before = log.tally(access, number - 1, own);
    Map<String, FirstViews.Comparison> compared =
        expert.equals(access.pseudonym()) && FirstViews.appliesTo(studies.load(access).method())
            ? firstViews.earlier(access, number, asked, own)
            : Map.of();
    Map<String, GivenAnswer> latest = new HashMap<>();
    own.stream().filter(a -> a.round() == number).forEach(a -> latest.put(a.question(), a));
    return asked.stream()
        .map(
            question ->
                new Questionnaire.Task(
                    question,
                    SavedAnswer.of(question, latest.get(question.id())),
                    now.lastWord(question, expert).orElse(null),
                    before.lastWord(question, expert).orElse(null),
                    feedback.questions().get(question.id()),
                    compared.get(question.id())))
        .toList();
  }

  private PooledFeedback feedback(Round round) {
    return documents.read(round.scopeId(), round.feedback(), PooledFeedback.class);
  }
}
