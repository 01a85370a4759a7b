package org.gridpanel.bench;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.gridpanel.method.Model;
import org.gridpanel.method.convergence.Advice;
import org.gridpanel.method.convergence.ClosedRound;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.SimulatedPanel;
import org.gridpanel.method.convergence.Stake;
import org.gridpanel.method.convergence.StoppingRule;

/**
 * A seeded SIMULATION, not a trial with people: do rounds of only the proposed questions reach the
 * top three of full rounds? Arguments: the number of panels of each case, the first seed, and
 * {@code cut} to protect a cut line with room for three instead of their order.
 */
public final class RoundsBenchmark {
  private static final double SAME = 0.95;
  private static final double ANSWERS = 0.5;

  private record Case(String name, int items, int criteria, int experts, double spread) {}

  /** Each figure is 0 or 1 for a panel, but for the share of the answers. */
  private record Outcome(
      double sameThree, double sameOrder, double answers, double roundOneAlone) {}

  private static final List<Case> CASES =
      List.of(
          new Case("replicats", 25, 1, 25, SimulatedPanel.USUAL_SPREAD),
          new Case("utility", 40, 3, 7, SimulatedPanel.USUAL_SPREAD),
          new Case("hard", 25, 1, 7, SimulatedPanel.USUAL_SPREAD / 3));

  private RoundsBenchmark() {}

  public static void main(String[] args) {
    int panels = args.length > 0 ? Integer.parseInt(args[0]) : 300;
    long first = args.length > 1 ? Long.parseLong(args[1]) : 1;
    Stake stake =
        args.length > 2 && args[2].equals("cut") ? new Stake.Count(3) : new Stake.Leaders(3);
    System.out.printf(
        "A simulation of %d invented panels for each case, from seed %d.%n", panels, first);
    System.out.println(
        "case       same three  same order  answers  same three after round 1 alone");
    boolean met = true;
    for (Case each : CASES) {
      Model<?> model = SimulatedPanel.ranking(each.items(), each.criteria());
      List<Outcome> all =
          LongStream.range(first, first + panels)
              .parallel()
              .mapToObj(seed -> simulate(model, each, seed, stake))
              .toList();
      boolean reached =
          mean(all, Outcome::sameThree) >= SAME && mean(all, Outcome::answers) <= ANSWERS;
      System.out.printf(
          "%-10s %9.1f%% %10.1f%% %7.1f%% %7.1f%%%s%n",
          each.name(),
          100 * mean(all, Outcome::sameThree),
          100 * mean(all, Outcome::sameOrder),
          100 * mean(all, Outcome::answers),
          100 * mean(all, Outcome::roundOneAlone),
          reached ? "" : "  missed");
      met &= reached;
    }
    System.exit(met ? 0 : 1);
  }

  private static Outcome simulate(Model<?> model, Case setting, long seed, Stake stake) {
    var full = new SimulatedPanel(model, setting.experts(), setting.spread(), seed);
    for (int round = 0; round < SimulatedPanel.ROUNDS; round++) {
      full.ask(full.questions());
    }
    var advised = new SimulatedPanel(model, setting.experts(), setting.spread(), seed);
    List<ClosedRound> rounds = advised.ask(advised.questions());
    List<String> early = advised.topThree();
    double asked = 0;
    while (rounds.size() < SimulatedPanel.ROUNDS) {
      Advice advice =
          RoundReview.of(
                  rounds,
                  StoppingRule.STANDARD,
                  Map.of(),
                  Collections.nCopies(rounds.size(), stake))
              .advice();
      if (advice.stop()) {
        break;
      }
      asked += advice.proposed().size();
      rounds = advised.ask(advice.proposed());
    }
    List<String> wanted = full.topThree();
    return new Outcome(
        wanted.containsAll(advised.topThree()) ? 1 : 0,
        wanted.equals(advised.topThree()) ? 1 : 0,
        asked / ((SimulatedPanel.ROUNDS - 1) * full.questions().size()),
        wanted.containsAll(early) ? 1 : 0);
  }

  private static double mean(List<Outcome> all, ToDoubleFunction<Outcome> figure) {
    return all.stream().mapToDouble(figure).average().orElseThrow();
  }
}
