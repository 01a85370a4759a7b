package org.gridpanel.method.rpn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sentences;

/** The headline and the notes of an RPN result. */
record RpnWording(Priorities priorities) {
  String fuzzyHeadline() {
    List<Placing> placings = priorities.placings(RpnOrder.FUZZY);
    String leaders = Sentences.leaders(placings);
    Placing first = placings.get(0);
    String rpn = Display.EN.number(priorities.get(first.index()).fuzzy());
    if (placings.size() == 1) {
      return leaders + " has a fuzzy RPN of " + rpn + ", and nothing to be compared with.";
    }
    String classic = Sentences.leaders(priorities.classicPlacings());
    String agreement =
        classic.equals(leaders)
            ? " The classic RPN agrees."
            : " The classic RPN puts " + classic + " first.";
    String overruled = Sentences.unanimousLead(placings);
    if (placings.get(1).rank() == 1) {
      return leaders
          + " share the top priority, with a fuzzy RPN of "
          + rpn
          + "."
          + overruled
          + agreement;
    }
    List<String> rivals =
        placings.stream()
            .skip(1)
            .filter(other -> other.interval().upper() > first.interval().lower())
            .map(other -> other.subject().name())
            .toList();
    String sureness =
        rivals.isEmpty()
            ? "The lead is clear: no other triangle of the %s reaches it."
                .formatted(priorities.revised() == null ? "generic figures" : "pooled scores")
            : "The lead is not certain: its triangle overlaps with " + Sentences.list(rivals) + ".";
    return "%s has the top priority, with a fuzzy RPN of %s out of 10.%s %s%s"
        .formatted(
            leaders,
            rpn,
            overruled,
            Sentences.rangeless(placings) ? Sentences.NO_RANGES : sureness,
            agreement);
  }

  List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            Sentences.unanimity(
                Stream.of(
                        priorities.placings(RpnOrder.FUZZY),
                        priorities.placings(RpnOrder.INTERVAL),
                        priorities.classicPlacings())
                    .flatMap(List::stream)
                    .toList()));
    notes.add(
        "Occurrence is relative to the equipment listed: adding a piece moves the others, and two"
            + " unequal pieces alone always score 4 and 6.");
    if (priorities.input().equipment().stream().anyMatch(each -> each.detection() == null)) {
      notes.add(
          "Where no detection is given, it is graded from the delay against all the delays listed,"
              + " so it is relative in the same way.");
    }
    if (priorities.revised() == null) {
      notes.add(
          "No panel scored this equipment. The generic failure rates are used as they are, which"
              + " is a score of 5.");
    } else {
      notes.addAll(priorities.treatment().notes());
      notes.add(
          "The fuzzy RPN takes a range or a word by its midpoint, and the pooling does not affect"
              + " it. Its limits jump when a score crosses 2.5, 5 or 7.5.");
    }
    notes.add(
        "The fuzzy RPN is a reconstruction of a published method. The interval RPN, which carries"
            + " the width of the answers into the priority, is GridPanel's own.");
    notes.add(RankComparison.CHANCES_NOTE);
    return notes;
  }
}
