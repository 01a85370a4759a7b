package org.gridpanel.method.fmea.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.analysis.AnswerTables;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Standings;

/** Puts a solved worksheet into standings, charts and tables. */
public final class FmeaFindings {
  private static final Chart.Axis AXIS =
      new Chart.Axis("Risk priority number (RPN)", "in points", 0.0, null, false);
  private static final String MARKER = "Classic RPN";

  private final FmeaSolution solution;
  private final List<Placing> placings;
  private final RankComparison contest;
  private final FmeaWording wording;
  private final FmeaTables tables;

  public FmeaFindings(FmeaSolution solution) {
    this.solution = solution;
    this.placings = solution.placings();
    this.contest = new RankComparison(placings, true);
    this.wording = new FmeaWording(solution);
    this.tables = new FmeaTables(solution, placings);
  }

  public Findings findings(Set<String> spared) {
    Opening opening = new FmeaOpening(solution, placings, contest, spared).opening();
    Result summary =
        new Result(
            opening.summary(),
            true,
            Standings.unanimous(placings, true, solution::describe, this::standing),
            charts(),
            List.of(),
            wording.warnings(spared),
            Stream.concat(Sentences.unanimity(placings).stream(), wording.notes().stream())
                .toList());
    return new Findings(summary.withOpening(opening), parts());
  }

  private Standing standing(Placing placing) {
    String flag = wording.flag(solution.outcomes().get(placing.index()));
    return placing.subject().standing(placing.interval(), placing.rank(), flag);
  }

  private List<Findings.Part> parts() {
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part(FmeaTables.PRIORITIES, true, tables::priorities));
    if (solution.outcomes().stream().anyMatch(each -> !wording.severityFlag(each).isEmpty())) {
      parts.add(new Findings.Part(FmeaTables.SEVERE, true, tables::severe));
    }
    if (!tables.rerated().isEmpty()) {
      parts.add(new Findings.Part(FmeaTables.BEFORE_AFTER, true, tables::beforeAndAfter));
    }
    if (solution.hasAnswers()) {
      parts.addAll(panelParts());
    }
    parts.add(new Findings.Part(FmeaTables.STEPS, false, tables::steps));
    return parts;
  }

  private List<Findings.Part> panelParts() {
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(contest.comparison("RPN"));
    parts.addAll(
        new Sensitivity(
                solution.treatment(),
                placings,
                other -> FmeaSolution.of(solution.model(), solution.asked(), other).placings())
            .parts());
    var answers =
        new AnswerTables(
            solution.asked().stream()
                .map(each -> each.aspect(solution.treatment().revision()))
                .toList());
    if (solution.treatment().revises()) {
      parts.add(answers.shifts());
    }
    parts.add(answers.answers());
    return parts;
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    if (!placings.isEmpty()) {
      charts.add(priorities());
    }
    List<ModeOutcome> rerated =
        tables.rerated().stream().filter(each -> each.before().isComplete()).toList();
    if (!rerated.isEmpty()) {
      charts.add(beforeAndAfter(rerated));
    }
    if (solution.hasAnswers() && placings.size() > 1) {
      charts.add(contest.pairwiseChart());
    }
    return charts;
  }

  private Chart priorities() {
    List<Chart.Span> spans = new ArrayList<>();
    for (Placing placing : placings.subList(0, Math.min(Sentences.CHARTED, placings.size()))) {
      ModeOutcome outcome = solution.outcomes().get(placing.index());
      spans.add(
          span(outcome, outcome.mode().name(), outcome.now(), Sentences.tone(standing(placing))));
    }
    String caption =
        "Each bar is the interval RPN, and the mark is the classic one."
            + Sentences.leadingOnly(Sentences.CHARTED, placings.size());
    return new Chart.Ranges(
        new Chart.Heading(FmeaTables.PRIORITIES, "Priorities", caption, FmeaTables.PRIORITIES),
        AXIS,
        MARKER,
        spans);
  }

  private static Chart beforeAndAfter(List<ModeOutcome> rerated) {
    int shown = Sentences.CHARTED / 2;
    List<Chart.Span> spans = new ArrayList<>();
    for (ModeOutcome outcome : rerated.subList(0, Math.min(shown, rerated.size()))) {
      spans.add(
          span(outcome, "Before: " + outcome.mode().name(), outcome.before(), Chart.Tone.FAINT));
      spans.add(span(outcome, "After: " + outcome.mode().name(), outcome.now(), Chart.Tone.STRONG));
    }
    String caption =
        "The RPN of each row whose action is done, before and after it."
            + Sentences.leadingOnly(shown, rerated.size());
    return new Chart.Ranges(
        new Chart.Heading(
            "before-after", "Before and after action", caption, FmeaTables.BEFORE_AFTER),
        AXIS,
        MARKER,
        spans);
  }

  private static Chart.Span span(
      ModeOutcome outcome, String label, Assessment complete, Chart.Tone tone) {
    Interval rpn = Objects.requireNonNull(complete.rpn());
    return new Chart.Span(
        outcome.mode().id(),
        label,
        rpn.lower(),
        rpn.midpoint(),
        rpn.upper(),
        complete.classicRpn(),
        tone);
  }
}
