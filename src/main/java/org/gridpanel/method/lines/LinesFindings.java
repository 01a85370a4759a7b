package org.gridpanel.method.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.RatingProfile;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.RankOpening;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Standings;
import org.jspecify.annotations.Nullable;

/** Ranks a fleet under one rule and one set of answers, and puts the result together. */
final class LinesFindings {
  private static final int REPORT_EVERY = 64;
  private static final int ASKED_AGAIN = 10;

  private final LinesModel model;
  private final LikelihoodRule rule;
  private final PooledAnswers pooled;
  private final List<LineOutcome> outcomes = new ArrayList<>();
  private final List<Line> unranked = new ArrayList<>();
  private final List<Placing> placings;
  private final List<LineOutcome> ranked;

  LinesFindings(LinesModel model, LikelihoodRule rule, PooledAnswers pooled, Runnable watcher) {
    this.model = model;
    this.rule = rule;
    this.pooled = pooled;
    Map<String, Answer.Estimate> answers = pooled.estimates();
    for (Line line : model.lines()) {
      if (outcomes.size() % REPORT_EVERY == 0) {
        watcher.run();
      }
      LineOutcome.of(model, line, rule, answers)
          .ifPresentOrElse(outcomes::add, () -> unranked.add(line));
    }
    placings =
        RankComparison.place(
            outcomes.stream().map(each -> each.line().subject()).toList(),
            outcomes.stream().<@Nullable Interval>map(LineOutcome::range).toList(),
            true,
            this::describe);
    ranked = placings.stream().map(placing -> outcomes.get(placing.index())).toList();
  }

  /** All that a line's range rests on. */
  private void describe(int index, RatingProfile profile) {
    LineOutcome outcome = outcomes.get(index);
    Line line = outcome.line();
    profile.fact(outcome.prior());
    for (int k = 0; k < outcome.ratings().size(); k++) {
      LineFactor factor = LineFactor.ALL.get(k);
      if (line.open().contains(factor)) {
        pooled.describe(line.question(factor), factor.highIsGood(), profile);
      } else {
        double sign = factor.highIsGood() ? -1 : 1;
        profile.fact(sign * outcome.ratings().get(k).lower());
        profile.fact(sign * outcome.ratings().get(k).upper());
      }
    }
  }

  private Standing standing(Placing placing) {
    Line line = outcomes.get(placing.index()).line();
    Optional<Integer> fewest =
        line.open().stream().map(f -> pooled.count(line.question(f))).min(Integer::compare);
    return placing
        .subject()
        .standing(placing.interval(), placing.rank(), fewest.map(Sentences::flag).orElse(""));
  }

  List<Placing> placings() {
    return placings;
  }

  /**
   * The findings.
   *
   * @param ofPanel the panel's tables, if there is one
   */
  Findings findings(List<Findings.Part> ofPanel, List<String> panelNotes, Set<String> spared) {
    LinesTables tables = new LinesTables(model, rule, placings, ranked);
    // Probabilities add up to the number of lines that are expected to fail.
    List<Standing> standings =
        Standings.addingUp(
            placings, Standings.unanimous(placings, true, this::describe, this::standing));
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part("lines", true, () -> tables.lines(unranked)));
    List<Chart> charts = new ArrayList<>(ranked.isEmpty() ? List.of() : List.of(ranges(standings)));
    if (!model.season().counts().isEmpty() && !ranked.isEmpty()) {
      parts.add(new Findings.Part("months", false, tables::months));
      charts.add(heatMap(tables));
    }
    parts.add(new Findings.Part("inputs", false, tables::inputs));
    parts.add(new Findings.Part("ratings", false, tables::ratings));
    parts.add(new Findings.Part("bands", false, tables::bands));
    parts.add(new Findings.Part("settings", false, tables::settings));
    parts.addAll(ofPanel);
    List<String> warnings = warnings(spared);
    warnings.addAll(Sentences.thinPanel(pooled.ratings(), standings));
    List<String> notes = notes();
    notes.addAll(panelNotes);
    Result summary =
        new Result(
            headline() + Sentences.unanimousLead(placings),
            true,
            standings,
            charts,
            List.of(),
            warnings,
            notes,
            askNext(spared));
    return new Findings(
        withChance(
            RankOpening.addTo(
                summary.in(model.currency()), "lines", "rank", "line", "lower", "upper")),
        parts);
  }

  /** The order alone does not tell how much is at stake. */
  private Result withChance(Result result) {
    if (ranked.isEmpty()) {
      return result;
    }
    Opening plain = result.answer();
    LineOutcome first = ranked.get(0);
    String action =
        "%s %s’s chance of a short circuit %s is %s."
            .formatted(
                plain.action(),
                first.line().name(),
                model.window(),
                Display.EN.chanceRange(first.range().lower(), first.range().upper()));
    return result.withOpening(
        new Opening(
            action,
            plain.cost(),
            plain.firmness(),
            plain.reason(),
            plain.change(),
            plain.chart(),
            plain.table(),
            plain.columns()));
  }

  private String headline() {
    if (ranked.isEmpty()) {
      return "No line can be ranked yet: each lacks a rating.";
    }
    LineOutcome first = ranked.get(0);
    Interval range = first.range();
    Notation chance =
        Display.EN.chances(first.probability(), range.lower(), range.upper(), first.prior());
    boolean shared = placings.size() > 1 && placings.get(1).rank() == 1;
    boolean overlap = placings.size() > 1 && placings.get(1).interval().upper() > range.lower();
    return "%s %s likeliest to have a short circuit %s: %s against a prior of %s (%s rule).%s"
        .formatted(
            Sentences.leaders(placings),
            shared ? "are" : "is",
            model.window(),
            chance.within(first.probability(), range.lower(), range.upper()),
            chance.of(first.prior()),
            rule.key(),
            overlap && !shared
                ? " Its range overlaps that of " + placings.get(1).subject().name() + "."
                : "");
  }

  private List<String> warnings(Set<String> spared) {
    List<String> warnings = new ArrayList<>();
    List<String> lacking =
        unranked.stream().filter(line -> !spared.contains(line.id())).map(this::lack).toList();
    if (!lacking.isEmpty()) {
      warnings.add("Unranked for want of an answer: " + Sentences.list(lacking) + ".");
    }
    List<String> tied = ranked.stream().filter(this::isTied).map(o -> o.line().name()).toList();
    if (!tied.isEmpty()) {
      warnings.add(
          "Two bands tie for %s. The cautious one was taken.".formatted(Sentences.list(tied)));
    }
    if (model.season().rateIsAssumed()
        && model.lines().stream().anyMatch(line -> line.exposure().rate() == null)) {
      warnings.add(
          "No fault rate was given, so 1 fault per 100 km and year is assumed. The size of every"
              + " probability depends on it.");
    }
    warnings.addAll(new FaultTable().remarks(model));
    return warnings;
  }

  private String lack(Line line) {
    return line.open().stream()
        .filter(factor -> !pooled.estimates().containsKey(line.question(factor)))
        .map(LineFactor::key)
        .collect(Collectors.joining(", ", line.name() + " (", ")"));
  }

  private boolean isTied(LineOutcome outcome) {
    return rule == LikelihoodRule.WINNER
        && !outcome.ratings().isEmpty()
        && Stream.of(true, false)
            .anyMatch(
                fault ->
                    LikelihoodRule.leading(model.terms().indices(fault, outcome.modes())).length
                        > 1);
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(Sentences.unanimity(placings));
    notes.add("Rule: " + rule.key() + ". " + LinesMethod.RULE.option(rule.key()).description());
    notes.add(
        "Prior: "
            + model.prior().key()
            + ". It comes from the line's length, the fault rate and the window's share of a year's"
            + " faults. Condition, weather and staff then raise or lower it by Bayes' rule.");
    if (ranked.stream().anyMatch(outcome -> outcome.range().width() > 0)) {
      notes.add(
          "A range holds every probability that the line's three ranges of ratings allow."
              + (pooled.estimates().isEmpty()
                  ? ""
                  : " Those are the panel's pooled ranges: one expert's own may reach further."));
    }
    return notes;
  }

  /** What is unanswered, and the ratings of the lines with the widest ranges. */
  private List<String> askNext(Set<String> spared) {
    Stream<Line> widest =
        ranked.stream()
            .filter(outcome -> !outcome.line().open().isEmpty())
            .sorted(Comparator.comparingLong(o -> -Math.round(1e6 * o.range().width())))
            .limit(ASKED_AGAIN)
            .map(LineOutcome::line);
    return Stream.concat(unranked.stream().filter(line -> !spared.contains(line.id())), widest)
        .flatMap(line -> line.open().stream().map(line::question))
        .toList();
  }

  private Chart ranges(List<Standing> standings) {
    List<Chart.Span> spans = new ArrayList<>();
    for (int k = 0; k < Math.min(Sentences.CHARTED, ranked.size()); k++) {
      Standing standing = standings.get(k);
      spans.add(
          new Chart.Span(
              standing.subjectId(),
              standing.name(),
              standing.lower(),
              ranked.get(k).probability(),
              standing.upper(),
              ranked.get(k).prior(),
              Sentences.tone(standing)));
    }
    return new Chart.Ranges(
        new Chart.Heading(
            "ranking",
            "Lines by their probability of a short circuit",
            "Each bar allows for the line's condition, weather and staff. The marker is its prior,"
                + " from the statistics alone."
                + Sentences.leadingOnly(Sentences.CHARTED, ranked.size()),
            "lines"),
        new Chart.Axis("Probability " + model.window(), Chart.Axis.CHANCE, 0.0, null, false),
        "Prior",
        spans);
  }

  private Chart heatMap(LinesTables tables) {
    List<LineOutcome> shown = ranked.subList(0, Math.min(Sentences.CHARTED, ranked.size()));
    return new Chart.Matrix(
        new Chart.Heading(
            "months",
            "Month by month",
            "Each line's likeliest probability in each month by itself."
                + Sentences.leadingOnly(Sentences.CHARTED, ranked.size()),
            "months"),
        shown.stream().map(outcome -> outcome.line().name()).toList(),
        LinesTables.monthNames(),
        shown.stream().map(tables::byMonth).toList(),
        true);
  }
}
