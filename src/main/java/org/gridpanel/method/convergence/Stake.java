package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.ranking.Funding;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Subject;

/** What the stopping rule protects: the decision that further answers might still change. */
public sealed interface Stake extends Serializable {
  /** The chosen subjects' ids, each with its place where the order among them matters. */
  Map<String, Integer> outcome(List<Placing> ranking);

  /** It completes “can still change …”. */
  default String inWords() {
    return "who is funded";
  }

  /** Tells the coordinator what the advice goes by. */
  String explained();

  /** Without a cut line: the leading ranks, in their order. */
  record Leaders(int ranks) implements Stake {
    @Override
    public Map<String, Integer> outcome(List<Placing> ranking) {
      return ranking.stream()
          .filter(each -> each.rank() <= ranks)
          .collect(Collectors.toMap(each -> each.subject().id(), Placing::rank));
    }

    @Override
    public String inWords() {
      return ranks == 1 ? "first place" : "the leading " + ranks + " ranks";
    }

    @Override
    public String explained() {
      return "No cut line is set, so the advice protects " + inWords() + ".";
    }
  }

  /** One of several alternatives is to be chosen. */
  record Option() implements Stake {
    @Override
    public Map<String, Integer> outcome(List<Placing> ranking) {
      return new Leaders(1).outcome(ranking);
    }

    @Override
    public String inWords() {
      return "which option is best";
    }

    @Override
    public String explained() {
      return "One option is to be chosen, so the advice protects first place.";
    }
  }

  /** A cut line with room for this many items. */
  record Count(int room) implements Stake {
    @Override
    public Map<String, Integer> outcome(List<Placing> ranking) {
      return funded(ranking.stream().limit(room));
    }

    @Override
    public String explained() {
      return "The advice protects your cut line, with room for %s."
          .formatted(room == 1 ? "1 item" : room + " items");
    }
  }

  /**
   * A cut line by a budget, spent as on the page of decisions.
   *
   * @param typed the costs that were typed in place of the model's, by subject
   * @param addsUp whether it goes to the best set, and not from rank 1 down
   */
  record Budget(double amount, Map<String, Double> typed, boolean addsUp) implements Stake {
    @Override
    public Map<String, Integer> outcome(List<Placing> ranking) {
      if (addsUp) {
        var best =
            new Funding(
                ranking.stream()
                    .map(each -> new Funding.Item(each.figure(), each.interval(), cost(each)))
                    .toList(),
                amount);
        return funded(
            IntStream.range(0, ranking.size()).filter(best::funds).mapToObj(ranking::get));
      }
      int room = 0;
      double spent = 0;
      for (Placing next : ranking) {
        spent += cost(next);
        room += spent <= amount * (1 + 1e-12) ? 1 : 0;
      }
      return funded(ranking.stream().limit(room));
    }

    /** An item that was ranked only later may have no cost yet, and then takes up no money. */
    private double cost(Placing placing) {
      Subject subject = placing.subject();
      return typed.getOrDefault(subject.id(), Objects.requireNonNullElse(subject.cost(), 0.0));
    }

    @Override
    public String explained() {
      return "The advice protects your cut line: the set that the budget funds.";
    }
  }

  /** A plan, whose own result names the questions that could change its jobs. */
  record Jobs(Set<String> questions) implements Stake {
    @Override
    public Map<String, Integer> outcome(List<Placing> ranking) {
      return Map.of();
    }

    @Override
    public String inWords() {
      return "the plan";
    }

    @Override
    public String explained() {
      return "The advice protects the plan’s jobs, as its newest result weighs them.";
    }
  }

  private static Map<String, Integer> funded(Stream<Placing> placings) {
    return placings.collect(Collectors.toMap(each -> each.subject().id(), unused -> 1));
  }
}
