package org.gridpanel.method.diagram.result;

import java.util.List;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;

/** Which option to choose, or which state to expect, and how sure that is. */
record DiagramOpening(DiagramInput setup, OptionRanking ranking) {

  /** Of a decision with several options. */
  Opening ofChoice(Dominance dominance) {
    List<String> leaders =
        ranking.placings.stream()
            .filter(each -> each.rank() == 1)
            .map(each -> each.subject().name())
            .toList();
    Placing next = ranking.placings.get(1);
    String cost =
        "%s: %s, against %s for %s. %s is best."
            .formatted(
                ranking.measure(),
                range(ranking.placings.get(0)),
                range(next),
                next.subject().name(),
                setup.highIsBest() ? "High" : "Low");
    return new Opening(
            leaders.size() == ranking.placings.size()
                ? "The figures favour no option: choose on other grounds."
                : "Choose %s.".formatted(Sentences.either(leaders)),
            cost,
            dominance.firmness(),
            dominance.verdict() + Sentences.unanimousLead(ranking.placings),
            "")
        .showing("ranking", "decisions", "option", "lower", "upper", "rank");
  }

  /** Of a diagram with one option, or with no decision. */
  Opening ofOutlook() {
    Placing leader = ranking.placings.get(0);
    boolean crisp = ranking.pooled.tables.crisp();
    String rangeless = "The figures have no ranges, so nothing shows how sure that is.";
    if (!setup.isNetwork()) {
      return new Opening(
              "There is nothing to choose between. The expected value is %s."
                  .formatted(range(leader)),
              "",
              Firmness.UNKNOWN,
              crisp ? rangeless : "",
              "")
          .showing("ranking", "decisions", "option", "lower", "upper");
    }
    List<String> near =
        ranking.placings.stream()
            .skip(1)
            .filter(
                other -> other.rank() == 1 || other.interval().upper() > leader.interval().lower())
            .map(other -> other.subject().name())
            .toList();
    String action =
        "The likeliest state of %s is %s, at %s."
            .formatted(
                setup.diagram().node(setup.target()).name(),
                leader.subject().name(),
                Display.EN.chanceRange(leader.interval().lower(), leader.interval().upper()));
    Opening opening;
    if (!near.isEmpty()) {
      opening =
          new Opening(
              action,
              "",
              Firmness.OPEN,
              "Its range overlaps with " + Sentences.list(near) + ".",
              "");
    } else {
      opening =
          crisp
              ? new Opening(action, "", Firmness.UNKNOWN, rangeless, "")
              : new Opening(
                  action, "", Firmness.FIRM, "No other state’s range reaches its own.", "");
    }
    return opening.showing("ranking", "states", "state", "lower", "upper");
  }

  private static String range(Placing placing) {
    return Display.EN.range(placing.interval().lower(), placing.interval().upper());
  }
}
