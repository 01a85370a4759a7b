package org.gridpanel.panel.round;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.convergence.QuestionHistory;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.Access;

/** Reads from a study's rounds what its coordinators chose to ask. */
@ApplicationScoped
public class QuestionHistories {
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private jakarta.enterprise.event.Event<RoundEvents.Proposing> proposing;

  /** Of a model's questions, after the rounds up to this one. */
  public QuestionHistory of(Access access, int lastRound, Model<?> model) {
    return new QuestionHistory(
        rounds.all(access).stream()
            .filter(round -> round.number() <= lastRound)
            .map(round -> choice(access, round))
            .toList(),
        model);
  }

  public QuestionHistory.Choice choice(Access access, Round round) {
    Model<?> model = models.byHash(access, round.model());
    return new QuestionHistory.Choice(
        model,
        rounds.questions(round).all().stream().map(Question::id).collect(Collectors.toSet()),
        model.method() instanceof PlansWork ? advised(access, round.number()) : Set.of());
  }

  /** What the newest result before that round's opening would ask. */
  Set<String> advised(Access access, int round) {
    Set<String> ids = new HashSet<>();
    proposing.fire(new RoundEvents.Proposing(access, round, ids));
    return ids;
  }
}
