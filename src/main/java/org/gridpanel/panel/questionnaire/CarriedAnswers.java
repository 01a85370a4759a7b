package org.gridpanel.panel.questionnaire;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Tally;

/** An expert's own answers to the questions that a round does not ask again. They still count. */
@ApplicationScoped
@Transactional
public class CarriedAnswers {
  /** An answer as typed, and the round in which it was given. */
  public record Carried(String question, String label, String answer, int round)
      implements Serializable {}

  /** Such an answer as it was read, with its question. */
  public record Settled(Question question, GivenAnswer given) {}

  @Inject private AccessControl gate;
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;

  public List<Carried> own(Caller caller, String studyId, int number) {
    return withQuestions(caller, studyId, number).stream()
        .map(
            each ->
                new Carried(
                    each.question().id(),
                    each.question().label(),
                    each.given().answer().typed(),
                    each.given().round()))
        .toList();
  }

  public List<Settled> withQuestions(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.ANSWER);
    Round round = rounds.round(access, number);
    QuestionList asked = rounds.questions(round);
    List<Question> others =
        models.byHash(access, round.model()).questions().stream()
            .filter(each -> asked.find(each.id()).isEmpty())
            .toList();
    if (number == 1 || others.isEmpty()) {
      return List.of();
    }
    Tally tally = log.tally(access, number, log.byExpert(access, access.pseudonym()));
    return others.stream()
        .flatMap(
            question ->
                tally.counted(List.of(question), Set.of(access.pseudonym())).stream()
                    .map(given -> new Settled(question, given)))
        .toList();
  }
}
