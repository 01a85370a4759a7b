package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.diagram.engine.Extreme;
import org.gridpanel.method.diagram.engine.SearchBudget;
import org.gridpanel.method.diagram.engine.Solver;

/** What each expert's own ranges say against a lead that the pooled tables give. */
final class DiagramDissent {
  /** One option's lead over another. */
  record Claim(int option, int over) {}

  /** From the weakest objection to the strongest. */
  private enum Stance {
    AGREES,
    UNPROVED,
    DOUBTS,
    /** The other option can gain more than it can lose. */
    DISSENTS
  }

  private final OptionRanking ranking;
  private final int experts;

  /** By claim, and then by expert. */
  private final Map<Claim, List<Stance>> stances = new HashMap<>();

  /** A panel of one has no objections, as its ranges are the pooled ones. */
  DiagramDissent(OptionRanking ranking, List<Claim> claims, SearchBudget effort) {
    this.ranking = ranking;
    List<Contenders> panel = ranking.ofExperts();
    experts = panel.size() < 2 ? 0 : panel.size();
    List<Solver.End> ends = new ArrayList<>();
    for (Claim claim : claims) {
      for (Contenders own : panel.subList(0, experts)) {
        ends.add(new Solver.End(own.advantage(claim.option(), claim.over()), false));
        ends.add(new Solver.End(own.advantage(claim.option(), claim.over()), true));
      }
    }
    List<Extreme> found = ends.isEmpty() ? List.of() : Solver.extremes(ends, effort);
    double noise = Dominance.noise(ranking);
    for (int at = 0; at < found.size(); at += 2) {
      stances
          .computeIfAbsent(claims.get(at / 2 / experts), claim -> new ArrayList<>())
          .add(stance(found.get(at), found.get(at + 1), noise));
    }
  }

  private static Stance stance(Extreme least, Extreme most, double noise) {
    if (least.attained() + most.attained() < -noise) {
      return Stance.DISSENTS;
    }
    if (least.attained() <= noise) {
      return Stance.DOUBTS;
    }
    return least.guaranteed() > noise ? Stance.AGREES : Stance.UNPROVED;
  }

  /** Whether some expert's own ranges favour the other option. */
  boolean reverses(int option, int over) {
    return of(option, over).contains(Stance.DISSENTS);
  }

  /** A clause on those whose own ranges favour another option than this; or empty. */
  String dissent(int option) {
    return told(option, Stance.DISSENTS, "the own ranges of %s favour %s");
  }

  /** What the experts' own ranges make of a winner that nobody dissents from; or empty. */
  String support(int option) {
    String doubt =
        told(option, Stance.DOUBTS, " Within the own ranges of %s, %s could do as well or better.");
    boolean agreed =
        experts > 0
            && rivals(option).allMatch(over -> Collections.max(of(option, over)) == Stance.AGREES);
    return agreed ? " It also wins within each expert's own ranges." : doubt;
  }

  /** Whether the option wins within every expert's own ranges. */
  boolean unanimous(int option) {
    return rivals(option)
        .allMatch(over -> of(option, over).stream().allMatch(Stance.AGREES::equals));
  }

  private String told(int option, Stance stance, String wording) {
    Set<Integer> who = new LinkedHashSet<>();
    Set<String> options = new LinkedHashSet<>();
    for (int over : rivals(option).toArray()) {
      for (int expert = 0; expert < experts; expert++) {
        if (of(option, over).get(expert) == stance) {
          who.add(expert);
          options.add(ranking.name(over));
        }
      }
    }
    return who.isEmpty()
        ? ""
        : wording.formatted(
            who.size() + " of the " + experts + " experts", Sentences.either(List.copyOf(options)));
  }

  private IntStream rivals(int option) {
    return ranking.placings.stream().mapToInt(at -> at.index()).filter(over -> over != option);
  }

  private List<Stance> of(int option, int over) {
    return stances.getOrDefault(new Claim(option, over), List.of());
  }
}
