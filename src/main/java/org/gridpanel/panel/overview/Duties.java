package org.gridpanel.panel.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.round.Workload;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;

/** What is due from a person as an expert, across their studies. */
@ApplicationScoped
@Transactional
public class Duties {
  private static final String OWN_ROUNDS =
      "join Assignment a on a.scopeId = scope.id and a.expert = seat.pseudonym"
          + " join StudyRound r on r.scopeId = a.scopeId and r.number = a.roundNumber";

  @Inject private AccessControl gate;
  @Inject private RoundStore rounds;

  /** The open rounds, the nearest deadline first. */
  public List<Duty> open(Caller caller) {
    Map<String, Set<String>> answered = answeredByStudy(caller);
    return rows(caller, Round.State.OPEN).stream()
        .map(row -> open(row, answered))
        .sorted(
            Comparator.comparing(
                duty -> duty.round().deadline(), Comparator.nullsLast(Instant::compareTo)))
        .toList();
  }

  /** The closed rounds, newest first, without counts. */
  public List<Duty> closed(Caller caller) {
    return rows(caller, Round.State.CLOSED).stream().map(row -> duty(row, 0, List.of())).toList();
  }

  private Duty open(Tuple row, Map<String, Set<String>> answeredByStudy) {
    Round round = row.get(0, Round.class);
    Set<String> answered = answeredByStudy.getOrDefault(round.scopeId(), Set.of());
    var asked = rounds.questions(round).askedOf(row.get(1, Assignment.class).groups());
    return duty(row, asked.size(), asked.stream().filter(q -> !answered.contains(q.id())).toList());
  }

  private static Duty duty(Tuple row, int questions, List<Question> left) {
    Round round = row.get(0, Round.class);
    return new Duty(
        round.scopeId(),
        row.get(2, String.class),
        round.view(),
        questions,
        questions - left.size(),
        Workload.minutesFor(left),
        row.get(1, Assignment.class).submittedAt());
  }

  private List<Tuple> rows(Caller caller, Round.State state) {
    return gate.seated(caller, Study.KIND)
        .select(
            "r, a, s.title",
            OWN_ROUNDS + " join Study s on s.id = scope.id",
            "and r.state = :state order by r.openedAt desc")
        .setParameter("state", state)
        .getResultList();
  }

  /** A study has at most one open round. */
  private Map<String, Set<String>> answeredByStudy(Caller caller) {
    return gate
        .seated(caller, Study.KIND)
        .select(
            "distinct v.scopeId, v.question",
            OWN_ROUNDS
                + " join AnswerVersion v on v.scopeId = a.scopeId"
                + " and v.roundNumber = a.roundNumber and v.expert = a.expert",
            "and r.state = :state and v.draft = false")
        .setParameter("state", Round.State.OPEN)
        .getResultList()
        .stream()
        .collect(
            Collectors.groupingBy(
                row -> row.get(0, String.class),
                Collectors.mapping(row -> row.get(1, String.class), Collectors.toSet())));
  }
}
