package org.gridpanel.method.rpn;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.RevisedRatings;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.analysis.AnswerTables;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.RankOpening;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Standings;

/** Puts worked-out priorities into standings, charts and tables. */
final class RpnFindings {
  private final Priorities priorities;
  private final RpnOrder order;
  private final List<Placing> placings;
  private final RankComparison contest;

  RpnFindings(Priorities priorities, RpnOrder order) {
    this.priorities = priorities;
    this.order = order;
    this.placings = priorities.placings(order);
    this.contest = new RankComparison(priorities.placings(RpnOrder.INTERVAL), true);
  }

  Findings findings() {
    List<Standing> standings =
        Standings.unanimous(placings, true, priorities::describe, this::standing);
    RevisedRatings revised = priorities.revised();
    RpnWording wording = new RpnWording(priorities);
    Result summary =
        new Result(
            order == RpnOrder.FUZZY
                ? wording.fuzzyHeadline()
                : contest.headline(revised != null) + " The order is that of the interval RPN.",
            true,
            standings,
            order == RpnOrder.FUZZY
                ? List.of(triangles(), ranges())
                : List.of(ranges(), triangles()),
            List.of(),
            revised == null
                ? List.of()
                : Sentences.thinPanel(List.of(revised.ratings()), standings),
            wording.notes());
    return new Findings(
        order == RpnOrder.FUZZY
            ? RankOpening.addTo(summary, RpnTables.PRIORITIES, "rank", "item", "rpn", "classic_rpn")
            : RankOpening.addTo(summary, "intervals", "rank", "item", "lower", "upper"),
        parts());
  }

  private List<Findings.Part> parts() {
    RpnTables tables = new RpnTables(priorities, placings);
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part(RpnTables.PRIORITIES, true, tables::prioritiesTable));
    parts.add(new Findings.Part("intervals", true, () -> tables.intervals(contest)));
    parts.add(contest.comparison("interval RPN"));
    Responses scores = priorities.input().scores();
    RevisedRatings revised = priorities.revised();
    if (scores != null && revised != null) {
      parts.addAll(
          new Sensitivity(
                  priorities.treatment(),
                  placings,
                  other -> new Priorities(priorities.input(), other).placings(order))
              .parts());
      AnswerTables answers =
          new AnswerTables(
              List.of(
                  new AnswerTables.Aspect(
                      RpnMethod.ASPECT, priorities.subjects(), scores, revised)));
      if (priorities.treatment().revises()) {
        parts.add(answers.shifts());
      }
      parts.add(answers.answers());
    }
    parts.add(new Findings.Part("steps", false, tables::steps));
    return parts;
  }

  private Standing standing(Placing placing) {
    RevisedRatings revised = priorities.revised();
    String flag = revised == null ? "" : Sentences.flag(revised.ratings().count(placing.index()));
    return placing.subject().standing(placing.interval(), placing.rank(), flag);
  }

  private Chart triangles() {
    return new Chart.Triangles(
        heading(
            "fuzzy-rpn",
            "Fuzzy RPN",
            "A triangle is wide where the experts disagree, or where severity and detection"
                + " differ. Its centre of gravity decides the rank."),
        new Chart.Axis("Fuzzy RPN", "from 1 to 10", 1.0, 10.0, false),
        "Centre of gravity",
        spans(RpnOrder.FUZZY));
  }

  private Chart ranges() {
    return new Chart.Ranges(
        heading(
            "interval-rpn",
            "Interval and classic RPN",
            "Each bar is severity times occurrence times detection, over the range of the panel's"
                + " pooled scores."),
        new Chart.Axis("Severity × occurrence × detection", "in points", null, null, false),
        "Classic RPN",
        spans(RpnOrder.INTERVAL));
  }

  private Chart.Heading heading(String name, String title, String caption) {
    String leading = Sentences.leadingOnly(Sentences.CHARTED, placings.size());
    return new Chart.Heading(name, title, caption + leading, RpnTables.PRIORITIES);
  }

  private List<Chart.Span> spans(RpnOrder by) {
    List<Chart.Span> spans = new ArrayList<>();
    for (Placing placing : priorities.placings(by).stream().limit(Sentences.CHARTED).toList()) {
      Priority priority = priorities.get(placing.index());
      Interval range = placing.interval();
      spans.add(
          new Chart.Span(
              placing.subject().id(),
              placing.subject().name(),
              range.lower(),
              by == RpnOrder.FUZZY ? priority.fuzzyPeak() : range.midpoint(),
              range.upper(),
              by == RpnOrder.FUZZY ? priority.fuzzy() : priority.classic(),
              Sentences.tone(standing(placing))));
    }
    return spans;
  }
}
