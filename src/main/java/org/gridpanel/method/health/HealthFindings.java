package org.gridpanel.method.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.model.Question;

/** Puts a review into words and a chart. */
final class HealthFindings {
  private static final int CHARTED = Sentences.CHARTED / 2;
  private final HealthReview review;
  private final Set<String> spared;

  HealthFindings(HealthReview review, Set<String> spared) {
    this.review = review;
    this.spared = spared;
  }

  Findings findings() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Health runs from 0.5 (new) to 10. An asset’s band is"
            + " that of the middle of the panel’s range."
            + " What nobody judged stays as the register has it.");
    notes.add(
        "The register’s figures are those of “%s” for %d, as copied on %s."
            .formatted(review.copy.title(), review.copy.basis().year(), review.copy.taken()));
    if (!review.judgements.lives().isEmpty() || !review.judgements.failureCosts().isEmpty()) {
      notes.add(
          "A class’s life or cost will hold for all its assets in the"
              + " register. The risk here is that of this study’s assets alone.");
    }
    notes.addAll(review.treatment.notes());
    List<Findings.Part> parts = new ArrayList<>(new HealthTables(review).parts());
    parts.addAll(review.pooled.parts());
    List<String> unsettled =
        review.questions.stream()
            .map(Question::id)
            .filter(id -> review.pooled.count(id) == 0 || review.isDisputed(id))
            .toList();
    Opening opening = new HealthOpening(review).opening();
    return new Findings(
        new Result(
                (opening.action() + " " + opening.cost()).strip(),
                true,
                List.of(),
                charts(),
                List.of(),
                warnings(),
                notes,
                unsettled)
            .withOpening(opening),
        parts);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Starters.unconverted(review.copy.basis(), review.copy.classes().keySet())
        .ifPresent(warnings::add);
    if (review.experts == 1) {
      warnings.add("Only one expert’s answers count, so the ranges cannot show any disagreement.");
    } else {
      warn(
          warnings,
          "Fewer than three experts answered for ",
          id -> review.pooled.count(id) > 0 && !Sentences.flag(review.pooled.count(id)).isEmpty());
    }
    warn(warnings, "The experts are two bands or more apart on ", review::isDisputed);
    warn(
        warnings, "Without one of the experts, the band would be another for ", review::hangsOnOne);
    Set<String> leftOut =
        review.questions.stream()
            .filter(each -> spared.contains(each.subjectId()))
            .map(Question::id)
            .collect(Collectors.toSet());
    warn(
        warnings,
        "Nobody answered for ",
        id -> review.pooled.count(id) == 0 && !leftOut.contains(id));
    List<String> unscored =
        review.outcomes.stream()
            .filter(each -> each.before() == null)
            .map(each -> each.asset().tag())
            .toList();
    if (!unscored.isEmpty()) {
      warnings.add(
          "No risk is counted for "
              + Sentences.list(unscored)
              + ", for want of a year of installation.");
    }
    return warnings;
  }

  private void warn(List<String> warnings, String start, Predicate<String> applies) {
    List<String> names =
        review.questions.stream()
            .filter(each -> applies.test(each.id()))
            .map(
                each ->
                    each.aspect().equals(FleetQuestions.HEALTH)
                        ? each.subject()
                        : each.subject() + " (" + each.aspect().toLowerCase(Locale.ROOT) + ")")
            .toList();
    if (!names.isEmpty()) {
      warnings.add(start + Sentences.list(names) + ".");
    }
  }

  private List<Chart> charts() {
    List<HealthReview.Outcome> changed =
        review.outcomes.stream()
            .filter(each -> each.pooled() != null || each.shift() != 0)
            .toList();
    List<Chart.Span> rows = new ArrayList<>();
    for (HealthReview.Outcome each : changed.stream().limit(CHARTED).toList()) {
      if (each.before() != null && each.after() != null) {
        rows.add(span(each.asset(), ": register", each.before().health(0), Chart.Tone.FAINT));
        rows.add(
            span(
                each.asset(),
                ": panel",
                each.after().health(0),
                each.moved() == 0 ? Chart.Tone.PLAIN : Chart.Tone.STRONG));
      }
    }
    String caption =
        "The assets that move most come first. The bands change at 3, 5.5, 6.5 and 8."
            + Sentences.leadingOnly(CHARTED, changed.size());
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Chart.Ranges(
                new Chart.Heading(
                    "health", "The panel beside the register", caption, HealthTables.HEALTH),
                new Chart.Axis(
                        "Health", "from 0.5 (new) to 10", HealthCurve.NEW, HealthCurve.WORST, false)
                    .rounded(1),
                "",
                rows));
  }

  private static Chart.Span span(Asset asset, String whose, CaseRange health, Chart.Tone tone) {
    return new Chart.Span(
        FleetQuestions.subjectId(asset),
        asset.tag() + whose,
        health.lower(),
        health.recorded(),
        health.upper(),
        null,
        tone);
  }
}
