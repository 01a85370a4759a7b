package org.gridpanel.method.fmea.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fmea.model.ActionStage;
import org.gridpanel.method.fmea.model.FailureMode;
import org.gridpanel.method.fmea.model.FmeaFactor;
import org.gridpanel.method.fmea.model.FmeaModel;
import org.gridpanel.method.fmea.model.SheetRatings;

/** The flags, warnings and notes of a solved worksheet. */
public record FmeaWording(FmeaSolution solution) {
  private static final int NAMED_MISMATCHES = 20;
  private static final int ROWS_THAT_SHOW_A_RANGE = 10;

  /** Empty unless the severity reaches the top of the scale. */
  String severityFlag(ModeOutcome outcome) {
    FactorRating severity = outcome.now().ratings().get(FmeaFactor.SEVERITY);
    if (severity == null || !isCritical(severity.interval().upper())) {
      return "";
    }
    return "Severity " + (isCritical(severity.interval().lower()) ? "" : "may be ") + critical();
  }

  String flag(ModeOutcome outcome) {
    return joined(severityFlag(outcome), thinFlag(outcome));
  }

  /** The flag, or why the row has no RPN. */
  String note(ModeOutcome outcome) {
    List<String> missing = outcome.now().missing();
    if (missing.isEmpty()) {
      return flag(outcome);
    }
    return joined(
        severityFlag(outcome),
        outcome.now().ratings().isEmpty()
            ? "Not rated yet"
            : "No RPN without " + Sentences.list(missing));
  }

  /** Whose ratings the row's figures are. */
  static String basis(ModeOutcome outcome) {
    Assessment now = outcome.now();
    List<String> standing = now.fromWorksheet();
    if (now.ratings().isEmpty()) {
      return "";
    }
    String mixed =
        standing.isEmpty() ? "Panel" : "Panel, but worksheet for " + Sentences.list(standing);
    return (now.fewestAnswers() == 0 ? "Worksheet" : mixed)
        + (outcome.isRerated() ? ", after action" : "");
  }

  /** The spared rows were left out on purpose. */
  List<String> warnings(Set<String> spared) {
    List<String> warnings = new ArrayList<>();
    warn(
        warnings,
        "Severity is or may be " + critical() + " for %s.",
        outcome -> !severityFlag(outcome).isEmpty());
    warnings.addAll(mismatches());
    if (solution.outcomes().stream().anyMatch(outcome -> outcome.now().isComplete())) {
      warn(
          warnings,
          "No RPN, for lack of a rating: %s.",
          outcome -> !outcome.now().isComplete() && !spared.contains(outcome.mode().id()));
    }
    if (solution.hasAnswers()) {
      warn(
          warnings,
          "The worksheet's rating stands where the panel has not answered: %s.",
          outcome ->
              !outcome.now().fromWorksheet().isEmpty() && !spared.contains(outcome.mode().id()));
      List<Standing> thin =
          solution.outcomes().stream()
              .map(each -> each.mode().subject().standing(Interval.of(0), 0, thinFlag(each)))
              .toList();
      warnings.addAll(
          Sentences.thinPanel(
              solution.asked().stream().map(each -> each.responses().ratings()).toList(), thin));
    }
    return warnings;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        ("RPN = severity × occurrence × detection, each from %s. The interval RPN"
                + " multiplies the ranges end by end; the classic RPN multiplies single figures.")
            .formatted(FmeaModel.spelled(solution.model().range())));
    if (solution.model().detectionReversed()) {
      notes.add(
          "Detection was rated with high as good. It is shown and counted reversed, so that high is"
              + " worse.");
    }
    if (solution.hasAnswers()) {
      notes.addAll(solution.treatment().notes());
      notes.add(RankComparison.CHANCES_NOTE);
    } else if (solution.outcomes().stream().anyMatch(each -> !each.now().ratings().isEmpty())) {
      notes.add("No panel has answered, so the worksheet's own ratings stand.");
    }
    warn(notes, "Ranked on the ratings after action: %s.", ModeOutcome::isRerated);
    warn(
        notes,
        "The action is done, but not rated again yet: %s.",
        each -> each.mode().doneCount() > each.actionsRated());
    warn(
        notes,
        "The panel's ratings count, not the worksheet's ratings after action: %s.",
        FmeaWording::overrulesWorksheet);
    warn(
        notes,
        "The worksheet's ratings after action count only once the action is marked done: %s.",
        each ->
            !each.mode().actionDone() && each.mode().ratingsAfter().given().findAny().isPresent());
    if (looksLikeOneToFive()) {
      notes.add(
          "No rating of the worksheet is above 5. If its scale ends at 5, set the range, so that"
              + " its worst severities are flagged.");
    }
    return notes;
  }

  private static boolean overrulesWorksheet(ModeOutcome outcome) {
    SheetRatings own = outcome.mode().ratingsOnceDone();
    return Stream.of(FmeaFactor.values())
        .anyMatch(each -> own.of(each) != null && !outcome.after().ratings().containsKey(each));
  }

  private boolean looksLikeOneToFive() {
    List<Interval> given =
        solution.model().modes().stream().flatMap(mode -> mode.ratings().given()).toList();
    return solution.model().range().equals(FmeaModel.USUAL_RANGE)
        && given.size() >= ROWS_THAT_SHOW_A_RANGE * FmeaFactor.values().length
        && given.stream().allMatch(rating -> rating.upper() <= 5);
  }

  public List<String> mismatches() {
    List<String> found = new ArrayList<>();
    for (FailureMode mode : solution.model().modes()) {
      for (ActionStage stage : ActionStage.values()) {
        mismatch(mode, stage).ifPresent(found::add);
      }
    }
    if (found.size() <= NAMED_MISMATCHES) {
      return found;
    }
    String rest =
        "The stated RPN disagrees in " + (found.size() - NAMED_MISMATCHES) + " more rows.";
    return Stream.concat(found.stream().limit(NAMED_MISMATCHES), Stream.of(rest)).toList();
  }

  private Optional<String> mismatch(FailureMode mode, ActionStage stage) {
    Assessment own = FmeaSolution.ofWorksheet(solution.model(), mode, stage);
    Interval rpn = own.rpn();
    Double stated = stage.ratings(mode).rpn();
    if (rpn == null
        || stated == null
        || Figures.same(stated, Math.max(rpn.lower(), Math.min(rpn.upper(), stated)))) {
      return Optional.empty();
    }
    String product =
        own.ratings().values().stream()
            .map(rating -> FmeaModel.spelled(rating.interval()))
            .collect(Collectors.joining(" × "));
    return Optional.of(
        "%s states an RPN%s of %s, but %s gives %s. The ratings count, not the stated RPN."
            .formatted(
                mode.row() > 0
                    ? "The worksheet's row " + mode.row() + " (" + mode.name() + ")"
                    : mode.name(),
                stage == ActionStage.AFTER ? " after action" : "",
                Numbers.exact(stated),
                product,
                FmeaModel.spelled(rpn)));
  }

  private void warn(List<String> sentences, String template, Predicate<ModeOutcome> concerns) {
    List<String> names = names(concerns);
    if (!names.isEmpty()) {
      sentences.add(template.formatted(Sentences.list(names)));
    }
  }

  private List<String> names(Predicate<ModeOutcome> concerns) {
    return solution.outcomes().stream().filter(concerns).map(each -> each.mode().name()).toList();
  }

  private boolean isCritical(double severity) {
    double critical = solution.model().criticalSeverity();
    return severity >= critical || Figures.same(severity, critical);
  }

  private String critical() {
    return Display.EN.full(solution.model().criticalSeverity()) + " or more";
  }

  private static String thinFlag(ModeOutcome outcome) {
    int fewest = outcome.now().fewestAnswers();
    return fewest == 0 ? "" : Sentences.flag(fewest);
  }

  private static String joined(String one, String other) {
    return one.isEmpty() || other.isEmpty() ? one + other : one + ". " + other;
  }
}
