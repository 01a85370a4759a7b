package org.gridpanel.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableFormat;
import org.gridpanel.harness.Legibility;
import org.gridpanel.io.chart.ChartSvg;
import org.gridpanel.io.chart.ChartTable;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method says and draws is fit for people, on small inputs and on extreme ones. */
class LegibleResultsTest {
  static Stream<String> methods() {
    return Methods.all().stream().map(Method::key);
  }

  @Test
  void theScanKnowsAFaultWhenItSeesOne() {
    assertThat(
            List.of(
                "is -8e-17.", "3.0E7", "6.061e-8", "of -0 or", "0.30000000000000004", "£120000"))
        .allMatch(text -> !Legibility.faults(text).isEmpty());
    assertThat(Legibility.faults("−0.5, 0.000000061 and 120,000 on 2031-09-30")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void noTextHasAnExponentNoiseOrUngroupedDigitsAndEveryAxisHasItsUnit(String method) {
    Model<?> model = SampleStudies.model(method, 4);
    Panel usual = SampleStudies.panel(model, 3, 1);
    Set<String> faults = new TreeSet<>();
    for (Panel panel :
        List.of(usual, extreme(model, usual, 1e-7), extreme(model, usual, 1 - 1e-7))) {
      Result result = model.solve(panel, model.settings(Map.of()), share -> {});
      texts(result).forEach(text -> faults.addAll(Legibility.faults(text)));
      assertThat(result.charts().stream().flatMap(LegibleResultsTest::axes))
          .allMatch(
              axis ->
                  !axis.label().isBlank()
                      && (axis.years() != null || !axis.title().equals(axis.label())));
    }
    assertThat(faults).isEmpty();
  }

  /** Every single estimate lies at one end of its scale. */
  private static Panel extreme(Model<?> model, Panel usual, double place) {
    Map<String, Question> questions = Maps.uniqueIndex(model.questions(), Question::id);
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (Panel.Judgment judgment : usual.judgments()) {
      Question question = Objects.requireNonNull(questions.get(judgment.question()));
      if (question.form() instanceof AnswerForm.Single && question.scale().bounded()) {
        double low = question.scale().at(place * place);
        double high = question.scale().at(place);
        judgments.add(
            new Panel.Judgment(
                question.id(),
                judgment.expert(),
                new Answer.Estimate("", low, (low + high) / 2, high)));
      } else {
        judgments.add(judgment);
      }
    }
    return new Panel(usual.experts(), judgments);
  }

  private static List<String> texts(Result result) {
    List<String> texts =
        new ArrayList<>(List.of(result.headline(), result.robustness(), result.answer().summary()));
    result.answer().lines().forEach(line -> texts.add(line.text()));
    texts.addAll(result.warnings());
    texts.addAll(result.notes());
    List<Table> tables = new ArrayList<>(result.tables());
    for (Chart chart : result.charts()) {
      tables.add(ChartTable.of(chart, null));
      texts.add(ChartSvg.file(chart).replaceAll("<[^>]*>", " "));
    }
    for (Table table : tables) {
      texts.add(table.title() + " " + table.caption());
      var format = new TableFormat(table);
      for (Table.Row row : table.rows()) {
        IntStream.range(0, row.cells().size())
            .forEach(i -> texts.add(table.name() + ": " + format.text(row, i)));
      }
    }
    return texts;
  }

  private static Stream<Chart.Axis> axes(Chart chart) {
    if (chart instanceof Curves curves) {
      return Stream.of(curves.x(), curves.y());
    }
    if (chart instanceof Chart.Ranges ranges) {
      return Stream.of(ranges.axis());
    }
    return chart instanceof Chart.Triangles triangles ? Stream.of(triangles.axis()) : Stream.of();
  }
}
