package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.model.Panel;

/**
 * All that a coordinator is told after a round. The same rounds always give the same review.
 *
 * @param rounds oldest first
 * @param questions those that need attention first
 */
public record RoundReview(
    Advice advice,
    Stake stake,
    List<RoundMeasures> rounds,
    RankMovement movement,
    Camps camps,
    List<QuestionState> questions)
    implements Serializable {

  /** Reviews the last of these rounds where no cut line was ever set. */
  public static RoundReview of(
      List<ClosedRound> rounds, StoppingRule rule, Map<String, String> settings) {
    return of(
        rounds,
        rule,
        settings,
        Collections.nCopies(rounds.size(), new Stake.Leaders(rule.leading())));
  }

  /**
   * Reviews the last of these rounds, under the settings of an analysis.
   *
   * @param stakes after each round: when the next one opened, or now
   */
  public static RoundReview of(
      List<ClosedRound> rounds,
      StoppingRule rule,
      Map<String, String> settings,
      List<Stake> stakes) {
    Set<String> declined = new HashSet<>();
    for (int done = 1; done < rounds.size(); done++) {
      List<ClosedRound> before = rounds.subList(0, done);
      Set<String> asked = rounds.get(done).asked();
      // What the advice then proposed, and the next round did not ask, was left out on purpose.
      if (!before.stream().allMatch(round -> asked.containsAll(round.asked()))) {
        declined.addAll(
            after(before, rule, settings, stakes.get(done - 1), declined).advice().proposed());
      }
      declined.removeAll(asked);
    }
    return after(rounds, rule, settings, stakes.get(rounds.size() - 1), declined);
  }

  private static RoundReview after(
      List<ClosedRound> rounds,
      StoppingRule rule,
      Map<String, String> settings,
      Stake stake,
      Set<String> declined) {
    ClosedRound last = rounds.get(rounds.size() - 1);
    List<String> experts =
        rounds.stream()
            .flatMap(round -> round.counted().experts().stream())
            .map(Panel.Expert::name)
            .distinct()
            .sorted()
            .toList();
    List<QuestionBatch> batches = QuestionBatch.of(rounds, experts);
    List<QuestionState> states = states(rounds, batches, rule, stake);
    states.replaceAll(
        each ->
            each.proposed() && declined.contains(each.id())
                ? each.with(QuestionState.Status.LEFT_OUT)
                : each);
    PoolingSettings treatment = PoolingSettings.of(last.model().settings(settings));
    Ranker ranker = ranker(last, settings);
    List<List<Placing>> rankings = new ArrayList<>();
    for (ClosedRound round : rounds) {
      Ranker own = round.model().equals(last.model()) ? ranker : ranker(round, settings);
      rankings.add(own.rank(new AnswerIndex(round.counted()), treatment));
    }
    List<Placing> present = rankings.get(rankings.size() - 1);
    var rehearsal = new RoundSimulation(ranker, treatment, last.counted(), present, stake);
    boolean weighed = !present.isEmpty() || stake instanceof Stake.Jobs;
    if (weighed) {
      Set<String> mattering =
          stake instanceof Stake.Jobs jobs
              ? jobs.questions()
              : rehearsal.mattering(unsettled(last, states, rule));
      states.replaceAll(
          each ->
              each.status() == QuestionState.Status.OPEN && !mattering.contains(each.id())
                  ? each.with(QuestionState.Status.HARMLESS)
                  : each);
    }
    states.sort(
        Comparator.comparing(QuestionState::status)
            .thenComparingDouble(each -> Objects.requireNonNullElse(each.agreement(), 0.0)));
    return new RoundReview(
        Advice.of(last.number(), rule, weighed ? stake : null, states, rehearsal.runs()),
        stake,
        IntStream.range(0, rounds.size())
            .mapToObj(k -> RoundMeasures.of(rounds.get(k), k, batches))
            .toList(),
        RankMovement.of(rankings, stake),
        CampFinder.find(batches, experts),
        List.copyOf(states));
  }

  public RoundMeasures latest() {
    return rounds.get(rounds.size() - 1);
  }

  public String campsInWords() {
    return camps.inWords();
  }

  /** Of the questions that were asked or left out, or that the method would ask next. */
  private static List<QuestionState> states(
      List<ClosedRound> rounds, List<QuestionBatch> batches, StoppingRule rule, Stake stake) {
    int last = rounds.size() - 1;
    Model<?> model = rounds.get(last).model();
    Set<String> leftOut =
        new QuestionHistory(rounds.stream().map(ClosedRound::choice).toList(), model)
            .ids(QuestionHistory.Origin.LEFT_OUT);
    Set<String> due = new HashSet<>(leftOut);
    rounds.forEach(round -> due.addAll(round.asked()));
    Set<String> next =
        new HashSet<>(stake instanceof Stake.Jobs jobs ? jobs.questions() : Set.of());
    model.nextQuestions(Set.copyOf(due)).forEach(question -> next.add(question.id()));
    due.addAll(next);
    List<QuestionState> states = new ArrayList<>();
    for (QuestionBatch batch : batches) {
      for (int at = 0; at < batch.questions().size(); at++) {
        if (due.contains(batch.questions().get(at).id())) {
          states.add(QuestionState.of(batch, at, last, rule));
        }
      }
    }
    if (!model.ranks()) {
      // A seed that is answered again, after the others' answers were shown, tests nobody.
      states.replaceAll(
          each -> next.contains(each.id()) ? each : each.with(QuestionState.Status.ASKED_ONCE));
    }
    states.replaceAll(
        each -> leftOut.contains(each.id()) ? each.with(QuestionState.Status.LEFT_OUT) : each);
    Set<String> past = model.pastQuestions();
    states.replaceAll(
        each -> past.contains(each.id()) ? each.with(QuestionState.Status.PAST) : each);
    return states;
  }

  /** One that ranks nothing, where the method does not rank or refuses the answers. */
  private static Ranker ranker(ClosedRound round, Map<String, String> settings) {
    Ranker none = new Ranker(0, (answers, treatment) -> List.of());
    try {
      return round.model().ranks()
          ? round.model().ranker(round.counted(), settings, () -> {})
          : none;
    } catch (Refusal unsolvable) {
      return none;
    }
  }

  private static List<OpinionChange> unsettled(
      ClosedRound round, List<QuestionState> states, StoppingRule rule) {
    int roundsLeft = rule.mostRounds() - round.number();
    Set<String> open =
        states.stream()
            .filter(each -> each.status() == QuestionState.Status.OPEN)
            .map(QuestionState::id)
            .collect(Collectors.toSet());
    Set<String> heard =
        round.counted().heard().stream().map(Panel.Expert::name).collect(Collectors.toSet());
    Map<String, List<Panel.Judgment>> answers =
        round.counted().judgments().stream()
            .filter(each -> heard.contains(each.expert()) && !each.answer().estimates().isEmpty())
            .collect(Collectors.groupingBy(Panel.Judgment::question));
    return round.model().questions().stream()
        .filter(question -> open.contains(question.id()))
        .map(
            question ->
                OpinionChange.over(
                    roundsLeft, question, answers.getOrDefault(question.id(), List.of())))
        .toList();
  }
}
