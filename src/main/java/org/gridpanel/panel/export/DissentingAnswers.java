package org.gridpanel.panel.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer.Estimate;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.Workings;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.report.ReportContent.Dissent;
import org.gridpanel.record.study.DocumentTexts;

/**
 * Finds the reasoned answers that lie apart from the others': the middle of the answer is outside
 * the others' mean range, and at least a tenth of the scale from the middle of that range.
 */
final class DissentingAnswers {
  private static final double APART = 0.1 - 1e-9;

  private DissentingAnswers() {}

  /** A dissent stays one when its reason is erased; {@code erased} has those answers' sequences. */
  static List<Dissent> among(
      List<Workings.Asked> questions, UnaryOperator<String> experts, Set<Long> erased) {
    List<Dissent> found = new ArrayList<>();
    for (Workings.Asked asked : questions) {
      List<GivenAnswer> answers =
          asked.answers().stream()
              .map(Workings.Said::given)
              .filter(given -> !given.answer().estimates().isEmpty())
              // The order of real names would hint at who is behind a pseudonym.
              .sorted(Comparator.comparing(given -> experts.apply(given.expert())))
              .toList();
      for (GivenAnswer given : answers) {
        if ((!given.reason().isBlank() || erased.contains(given.sequence()))
            && answers.size() > 1) {
          List<GivenAnswer> others = answers.stream().filter(a -> !a.equals(given)).toList();
          dissent(asked.question(), given, others, experts).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private static Optional<Dissent> dissent(
      Question question, GivenAnswer given, List<GivenAnswer> all, UnaryOperator<String> experts) {
    Scale scale = question.scale();
    List<Estimate> own = given.answer().estimates();
    List<Interval> others =
        IntStream.range(0, own.size()).mapToObj(part -> meanRange(scale, all, part)).toList();
    if (IntStream.range(0, own.size()).noneMatch(i -> apart(scale, own.get(i), others.get(i)))) {
      return Optional.empty();
    }
    return Optional.of(
        new Dissent(
            question.subject(),
            question.aspect(),
            experts.apply(given.expert()),
            own.size() == 1 ? withFigures(own.get(0)) : given.answer().typed(),
            String.join(" | ", others.stream().map(DissentingAnswers::inWords).toList()),
            given.reason().isBlank() ? DocumentTexts.ERASED : given.reason()));
  }

  private static Interval meanRange(Scale scale, List<GivenAnswer> answers, int part) {
    List<Estimate> estimates = answers.stream().map(a -> a.answer().estimates().get(part)).toList();
    return new Interval(
        mean(scale, estimates, Estimate::lower), mean(scale, estimates, Estimate::upper));
  }

  private static double mean(Scale scale, List<Estimate> all, ToDoubleFunction<Estimate> end) {
    return scale.log()
        ? Math.exp(all.stream().mapToDouble(end).map(Math::log).average().orElseThrow())
        : all.stream().mapToDouble(end).average().orElseThrow();
  }

  private static boolean apart(Scale scale, Estimate answer, Interval others) {
    double own = scale.middle(answer.lower(), answer.upper());
    double theirs = scale.middle(others.lower(), others.upper());
    double distance =
        scale.bounded()
            ? Math.abs(scale.position(own) - scale.position(theirs))
            : Math.abs(own - theirs) / Math.max(Math.abs(own), Math.abs(theirs));
    return (own < others.lower() || own > others.upper()) && distance >= APART;
  }

  /** A word means nothing beside the others' figures, so its range follows it. */
  private static String withFigures(Estimate answer) {
    String range = inWords(answer.interval());
    boolean worded = Character.isLetter(answer.typed().codePoints().findFirst().orElse(' '));
    return worded ? answer.typed() + " (" + range + ")" : range;
  }

  private static String inWords(Interval range) {
    return Display.EN.significant(4).range(range.lower(), range.upper());
  }
}
