package org.gridpanel.round;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.gridpanel.access.Access;
import org.gridpanel.access.Caller;
import org.gridpanel.access.Gate;
import org.gridpanel.access.Permission;
import org.gridpanel.audit.Questions;
import org.gridpanel.audit.Tally;
import org.gridpanel.method.Question;
import org.gridpanel.study.Models;

/** An expert's own answers to the questions that a round does not ask again. They still count. */
@ApplicationScoped
@Transactional
public class CarriedAnswers {
  /** An answer as typed, and the round in which it was given. */
  public record Carried(String question, String label, String answer, int round)
      implements Serializable {}

  @Inject private Gate gate;
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;

  public List<Carried> own(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, Permission.ANSWER);
    Round round = rounds.round(access, number);
    Questions asked = rounds.questions(round);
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
                    .map(
                        given ->
                            new Carried(
                                question.id(),
                                question.label(),
                                given.answer().typed(),
                                given.round())))
        .toList();
  }
}
