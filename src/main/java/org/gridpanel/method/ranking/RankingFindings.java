package org.gridpanel.method.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.AnswerTables;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.RankOpening;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Standings;
import org.gridpanel.method.analysis.Subject;
import org.jspecify.annotations.Nullable;

/** Puts a solved ranking into standings, charts and tables. */
final class RankingFindings {
  private static final String RANKING = "ranking";

  private final RankingSolution solution;
  private final RankingInput input;
  private final RankComparison contest;
  private final Coverage coverage;
  private final List<Standing> standings;

  RankingFindings(RankingSolution solution) {
    this.solution = solution;
    this.input = solution.input();
    this.contest = new RankComparison(solution.placings(), input.highFirst());
    Coverage covered = new Coverage(input);
    this.coverage = covered;
    this.standings = solution.placings().stream().map(at -> standing(at, covered)).toList();
  }

  private static Standing standing(Placing at, Coverage coverage) {
    return at.subject().standing(at.interval(), at.rank(), coverage.flag(at.index()));
  }

  Findings findings() {
    return findings(standings, Set.of());
  }

  /** With standings that can bear a cut line. */
  Findings toDecideOn(boolean addsUp, Set<String> spared) {
    List<Placing> placings = solution.placings();
    List<Standing> unanimous =
        Standings.unanimous(
            placings, input.highFirst(), input::describe, at -> standing(at, coverage));
    return findings(addsUp ? Standings.addingUp(placings, unanimous) : unanimous, spared);
  }

  private Findings findings(List<Standing> shown, Set<String> spared) {
    Result summary =
        new Result(
            contest.headline(input.criteria().stream().anyMatch(each -> each.criterion().asked())),
            input.highFirst(),
            shown,
            charts(),
            List.of(),
            coverage.warnings(standings, spared),
            RankingNotes.of(solution));
    return new Findings(
        RankOpening.addTo(summary, RANKING, "rank", "item", "lower", "upper"), parts());
  }

  private List<Findings.Part> parts() {
    RankingWorkings workings = new RankingWorkings(solution);
    AnswerTables answers = workings.answerTables();
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part(RANKING, true, this::ranking));
    parts.add(contest.comparison("value"));
    if (input.weighed() || input.importance() != null) {
      parts.add(new Findings.Part("importance", true, workings::importance));
    }
    parts.addAll(new Sensitivity(solution.treatment(), solution.placings(), input::rank).parts());
    if (solution.treatment().revises()) {
      parts.add(answers.shifts());
    }
    parts.add(answers.answers());
    parts.add(new Findings.Part("steps", false, workings::steps));
    return parts;
  }

  private Table ranking() {
    List<Table.Row> rows = new ArrayList<>(input.items().size());
    for (Placing placing : solution.placings()) {
      Standing standing = standings.get(rows.size());
      rows.add(
          Table.Row.of(
              standing.subjectId(),
              standing.name(),
              standing.lower(),
              standing.upper(),
              standing.rank(),
              contest.chance(rows.size()),
              coverage.answers(placing.index()),
              standing.flag()));
    }
    for (int item : coverage.unranked()) {
      Subject subject = input.items().get(item);
      Integer answers = coverage.answers(item);
      String reason = coverage.reason(item);
      rows.add(Table.Row.of(subject.id(), subject.name(), null, null, null, null, answers, reason));
    }
    return new Table(
        RANKING,
        "Ranking",
        "Items in the order of their ranges' midpoints, %s first, unless unanimity forbids it."
            .formatted(input.highFirst() ? "highest" : "lowest"),
        Table.Use.MAIN,
        List.of(
            Columns.ITEM,
            Columns.LOWER,
            Columns.UPPER,
            Columns.RANK,
            Columns.CHANCE_FIRST,
            Columns.ANSWERS,
            Columns.NOTE),
        rows);
  }

  private List<Chart> charts() {
    if (standings.isEmpty()) {
      return List.of();
    }
    List<Chart.Span> spans =
        IntStream.range(0, Math.min(Sentences.CHARTED, standings.size()))
            .mapToObj(this::span)
            .toList();
    String caption =
        "Each bar is the panel's pooled range. The more two bars overlap, the less sure their"
            + " order."
            + Sentences.leadingOnly(Sentences.CHARTED, standings.size());
    Chart ranges =
        new Chart.Ranges(
            new Chart.Heading(RANKING, "Ranking", caption, RANKING), axis(), "", spans);
    return standings.size() == 1
        ? List.of(ranges)
        : List.of(ranges, contest.firstPlaceChart(RANKING), contest.pairwiseChart());
  }

  private Chart.Span span(int position) {
    Standing standing = standings.get(position);
    return new Chart.Span(
        standing.subjectId(),
        standing.name(),
        standing.lower(),
        solution.placings().get(position).interval().midpoint(),
        standing.upper(),
        null,
        Sentences.tone(standing));
  }

  private Chart.Axis axis() {
    Criterion first = input.criteria().get(0).criterion();
    Scale scale = first.scale();
    if (input.combine() == Combination.PRODUCT) {
      boolean log =
          input.criteria().stream().anyMatch(rated -> rated.criterion().scale().log())
              && standings.stream().allMatch(standing -> standing.lower() > 0);
      return new Chart.Axis(
          "Product of the criteria", "in their units multiplied", null, null, log);
    }
    if (input.rescaled()) {
      return new Chart.Axis("Weighted average", "in points", 0.0, RankingSolution.POINTS, false);
    }

    String single = first.name() + (first.reversed() ? ", reversed" : "");
    return new Chart.Axis(
        input.weighed() ? "Weighted average" : single,
        Chart.Axis.in(first.reversed() ? "" : scale.unit()),
        limit(scale, scale.low()),
        limit(scale, scale.high()),
        scale.log());
  }

  private static @Nullable Double limit(Scale scale, double end) {
    return scale.bounded() ? end : null;
  }
}
