package org.gridpanel.app.web.result;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.judgment.Answer.Estimate;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.result.Chart;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.Workings;

/** Draws the experts' answers to one question on its scale, as they were given. */
final class AnswerChart {
  private AnswerChart() {}

  static Chart.Ranges of(Workings.Asked asked) {
    Question question = asked.question();
    List<Workings.Said> answers =
        asked.answers().stream().filter(said -> !estimates(said).isEmpty()).toList();
    boolean quantiles = question.form() instanceof AnswerForm.Quantiles;
    return new Chart.Ranges(
        new Chart.Heading("answers", "The answers to: " + question.prompt(), "", ""),
        axis(question.scale()),
        quantiles ? "Middle quantile" : "",
        quantiles
            ? answers.stream().map(AnswerChart::acrossQuantiles).toList()
            : byPart(question.form().parts(), answers));
  }

  private static List<Chart.Span> byPart(List<String> parts, List<Workings.Said> answers) {
    List<Chart.Span> spans = new ArrayList<>();
    for (int part = 0; part < Math.max(1, parts.size()); part++) {
      String prefix = parts.isEmpty() ? "" : parts.get(part) + ": ";
      Chart.Tone tone = part % 2 == 0 ? Chart.Tone.PLAIN : Chart.Tone.STRONG;
      for (Workings.Said said : answers) {
        Estimate one = estimates(said).get(part);
        spans.add(
            new Chart.Span(
                "", prefix + said.name(), one.lower(), one.mode(), one.upper(), null, tone));
      }
    }
    return spans;
  }

  private static Chart.Span acrossQuantiles(Workings.Said said) {
    List<Estimate> values = estimates(said);
    double middle = values.get(values.size() / 2).mode();
    double highest = values.get(values.size() - 1).upper();
    return new Chart.Span(
        "", said.name(), values.get(0).lower(), middle, highest, middle, Chart.Tone.PLAIN);
  }

  private static Chart.Axis axis(Scale scale) {
    return scale.bounded()
        ? new Chart.Axis(
            "Answer", Chart.Axis.in(scale.unit()), scale.low(), scale.high(), scale.log())
        : new Chart.Axis("Answer", Chart.Axis.in(scale.unit()), null, null, scale.log());
  }

  private static List<Estimate> estimates(Workings.Said said) {
    return said.given().answer().estimates();
  }
}
