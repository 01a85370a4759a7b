package org.gridpanel.method.fmea.result;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sentences;

/** Which failure modes to deal with first, and how sure that is. */
record FmeaOpening(
    FmeaSolution solution, List<Placing> placings, RankComparison contest, Set<String> spared) {
  /** More are named first only where they tie. */
  private static final int MOST_NAMED = 3;

  private static final double SURE = 0.9;
  private static final double WORTH_NAMING = 0.02;

  Opening opening() {
    Opening opening = placings.isEmpty() ? unrated() : ranked();
    return opening.showing(
        FmeaTables.PRIORITIES, FmeaTables.PRIORITIES, "item", "lower", "upper", "note");
  }

  private Opening unrated() {
    return new Opening(
        "Have the panel rate %s.%s".formatted(modes(solution.outcomes().size()), severe()),
        "",
        Firmness.UNKNOWN,
        "There is no RPN until all three ratings are given.",
        "");
  }

  private Opening ranked() {
    int tied = (int) placings.stream().filter(each -> each.rank() == 1).count();
    int named = tied;
    // A range far down the list says nothing of the order at its top.
    boolean rangeless =
        Sentences.rangeless(placings.subList(0, tied))
            && (Sentences.rangeless(placings) || Figures.same(chance(tied), 1));
    while (!rangeless && named < Math.min(MOST_NAMED, placings.size()) && chance(named) < SURE) {
      named++;
    }
    String action =
        "Deal first with %s%s.%s"
            .formatted(
                names(0, tied), named > tied ? ", then " + names(tied, named) : "", severe());
    Firmness firmness = Firmness.UNKNOWN;
    String reason;
    if (placings.size() == 1) {
      reason = "It is the only failure mode with an RPN, so there is nothing to compare it with.";
    } else if (rangeless) {
      reason =
          (tied > 1 ? "They share" : "It has")
              + " the highest RPN. The leading ratings are single"
              + " figures, so nothing shows how sure that is.";
    } else if (named == placings.size()) {
      // That the worst is among all of them says nothing.
      firmness = Firmness.ofChance(contest.chance(0));
      reason =
          tied == named
              ? "The ratings do not separate them."
              : within()
                  + "%s is the worst with a chance of %s."
                      .formatted(names(0, 1), Display.EN.share(contest.chance(0)));
    } else {
      firmness = Firmness.ofChance(chance(named));
      reason =
          Figures.same(chance(named), 1)
              ? within() + " no other failure mode can be the worst."
              : within()
                  + " the chance that %s the worst is %s."
                      .formatted(
                          named == 1 ? "it is" : "one of these is",
                          Display.EN.share(chance(named)));
    }
    return new Opening(
        action, stake(), firmness, reason + Sentences.unanimousLead(placings), change(named));
  }

  private String within() {
    return solution.hasAnswers()
        ? "Within the panel’s pooled ranges, "
        : "Within the worksheet’s ranges, ";
  }

  private String stake() {
    Interval rpn = placings.get(0).interval();
    return ("A worksheet holds no costs. The first has a risk"
            + " priority number (RPN) of %s, out of %s.")
        .formatted(
            Display.EN.range(rpn.lower(), rpn.upper()),
            Display.EN.number(Math.pow(solution.model().range().upper(), 3)));
  }

  private String severe() {
    var wording = new FmeaWording(solution);
    long severe =
        solution.outcomes().stream().filter(each -> !wording.severityFlag(each).isEmpty()).count();
    return severe == 0
        ? ""
        : " Review %s for severity alone, whatever the RPN.".formatted(modes(severe));
  }

  private String change(int named) {
    List<String> rivals =
        IntStream.range(named, placings.size())
            .filter(at -> contest.chance(at) >= WORTH_NAMING)
            .mapToObj(at -> placings.get(at).subject().name())
            .toList();
    int unrated =
        (int)
            solution.outcomes().stream()
                .filter(each -> !each.now().isComplete() && !spared.contains(each.mode().id()))
                .count();
    return ((rivals.isEmpty()
                ? ""
                : "Narrower ratings could put %s first. ".formatted(Sentences.either(rivals)))
            + (unrated == 0
                ? ""
                : "%s with no RPN yet could come higher.".formatted(modes(unrated))))
        .strip();
  }

  /** That the worst is among so many leading ones. */
  private double chance(int leading) {
    return IntStream.range(0, leading).mapToDouble(contest::chance).sum();
  }

  private String names(int from, int to) {
    return Sentences.list(
        placings.subList(from, to).stream()
            .map(each -> "“" + each.subject().name() + "”")
            .toList());
  }

  private static String modes(long count) {
    return count + (count == 1 ? " failure mode" : " failure modes");
  }
}
