package org.gridpanel.method.convergence;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.model.Panel;

/**
 * Finds the unsettled questions that can still change what is at {@link Stake}, by trying out next
 * rounds.
 *
 * <p>In each trial a {@link OpinionChange} moves every unsettled question, and the method ranks
 * again. An item is a contender if it ever crosses the cut line or, without one, changes places
 * among the leaders; its own questions matter. The others are then moved in groups, which are
 * halved until they are shown to leave the gaps between the contenders much as they are. What the
 * budget leaves untested is kept.
 */
final class RoundSimulation {
  private static final int MOST_TRIALS = 100;
  private static final long SEED = 1;

  /** Building and reading a changed answer costs about as much as pooling this many. */
  private static final int HANDLING = 8;

  /** A question about no contender matters if it can move a gap between two by this share of it. */
  private static final double NOTICEABLE = 0.2;

  private final Ranker ranker;
  private final PoolingSettings treatment;
  private final Panel panel;
  private final List<Placing> present;
  private final Stake stake;
  private final Map<String, Integer> chosen;
  private final int budget;
  private final Random random = new Random(SEED);
  private final Set<String> contenders = new LinkedHashSet<>();
  private int runs;

  RoundSimulation(
      Ranker ranker, PoolingSettings treatment, Panel panel, List<Placing> present, Stake stake) {
    this.ranker = ranker;
    this.treatment = treatment;
    this.panel = panel;
    this.present = present;
    this.stake = stake;
    chosen = stake.outcome(present);
    budget = ranker.runs((long) HANDLING * panel.judgments().size());
  }

  /** The ids of those of the questions that matter. */
  Set<String> mattering(List<OpinionChange> unsettled) {
    while (!unsettled.isEmpty() && runs < Math.min(MOST_TRIALS, budget * 2 / 3)) {
      contenders.addAll(
          crossing(rank(unsettled, k -> random.nextInt(unsettled.get(k).answers().size()))));
    }
    if (contenders.isEmpty()) {
      return Set.of();
    }
    List<OpinionChange> kept = new ArrayList<>();
    List<OpinionChange> others = new ArrayList<>();
    unsettled.forEach(
        each -> (contenders.contains(each.question().subjectId()) ? kept : others).add(each));
    kept.addAll(sift(others));
    // Should only their joint pull count, none can be spared.
    return (kept.isEmpty() ? unsettled : kept)
        .stream().map(each -> each.question().id()).collect(Collectors.toSet());
  }

  /** A trial that the method refuses shows nothing. */
  private Set<String> crossing(List<Placing> tried) {
    if (tried.isEmpty()) {
      return Set.of();
    }
    return Sets.symmetricDifference(chosen.entrySet(), stake.outcome(tried).entrySet()).stream()
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** How often the model was solved. */
  int runs() {
    return runs;
  }

  private List<OpinionChange> sift(List<OpinionChange> questions) {
    List<OpinionChange> kept = new ArrayList<>();
    Deque<List<OpinionChange>> groups =
        new ArrayDeque<>(questions.isEmpty() ? List.of() : List.of(questions));
    while (!groups.isEmpty()) {
      List<OpinionChange> group = groups.poll();
      // In a group, two pulls may cancel, so it gets a second pattern of them.
      int patterns = Math.min(2, group.size());
      if (runs + 2 * patterns > budget) {
        kept.addAll(group);
      } else if (movesAGap(group) || (patterns > 1 && movesAGap(group))) {
        if (group.size() == 1) {
          kept.addAll(group);
        } else {
          groups.add(group.subList(0, group.size() / 2));
          groups.add(group.subList(group.size() / 2, group.size()));
        }
      }
    }
    return kept;
  }

  /** Pulls each question to one of its extremes, and then to the other. */
  private boolean movesAGap(List<OpinionChange> group) {
    List<Boolean> high = Stream.generate(random::nextBoolean).limit(group.size()).toList();
    return differs(rank(group, k -> group.get(k).extreme(high.get(k))))
        || differs(rank(group, k -> group.get(k).extreme(!high.get(k))));
  }

  private boolean differs(List<Placing> tried) {
    Map<String, Double> values = new HashMap<>();
    tried.forEach(placing -> values.put(placing.subject().id(), placing.interval().midpoint()));
    List<Placing> rivals =
        present.stream().filter(each -> contenders.contains(each.subject().id())).toList();
    // A dear item can use up a budget without ever being funded itself.
    if (stake instanceof Stake.Budget && !crossing(tried).isEmpty()) {
      return true;
    }
    for (int one = 0; one < rivals.size(); one++) {
      for (Placing other : rivals.subList(one + 1, rivals.size())) {
        if (!compete(rivals.get(one), other)) {
          continue;
        }
        double gap = rivals.get(one).interval().midpoint() - other.interval().midpoint();
        double then =
            values.getOrDefault(rivals.get(one).subject().id(), Double.NaN)
                - values.getOrDefault(other.subject().id(), Double.NaN);
        if (!(Math.abs(then - gap) <= NOTICEABLE * Math.abs(gap))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Across a cut line; without one, the order among the leaders counts too. */
  private boolean compete(Placing ahead, Placing behind) {
    boolean in = chosen.containsKey(ahead.subject().id());
    return stake instanceof Stake.Leaders ? in : in != chosen.containsKey(behind.subject().id());
  }

  private List<Placing> rank(List<OpinionChange> moved, IntUnaryOperator speakerOf) {
    Set<String> ids = new HashSet<>();
    List<Panel.Judgment> judgments = new ArrayList<>(panel.judgments().size());
    for (int k = 0; k < moved.size(); k++) {
      ids.add(moved.get(k).question().id());
      judgments.addAll(moved.get(k).by(speakerOf.applyAsInt(k)));
    }
    panel.judgments().stream()
        .filter(each -> !ids.contains(each.question()))
        .forEach(judgments::add);
    runs++;
    return ranker.rank(new AnswerIndex(new Panel(panel.experts(), judgments)), treatment);
  }
}
