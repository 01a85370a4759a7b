package org.gridpanel.method.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.io.chart.ChartSvg;
import org.gridpanel.method.Model;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramEdits;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.model.DiagramQuestions;
import org.gridpanel.method.diagram.model.RowKey;
import org.gridpanel.method.diagram.result.Bounds;
import org.gridpanel.method.diagram.result.PanelTables;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;

class DiagramMethodTest {
  private static final Panel NOBODY = new Panel(List.of(), List.of());

  private final Model<?> breaker = Model.fromTemplate("diagram", "breaker");

  @Test
  void eachRowIsAPlainQuestionInItsTablesGroup() {
    List<Question> questions = breaker.questions();
    assertThat(questions).hasSize(31);
    assertThat(questions.get(1).prompt())
        .isEqualTo("Weather is “Bad”. How likely is each state of Network?");
    assertThat(questions.get(1).group()).isEqualTo("Network");
    assertThat(questions.get(1).form().parts()).containsExactly("Good", "Bad");
    assertThat(Model.parse("diagram", breaker.json()).content()).isEqualTo(breaker.content());
  }

  @Test
  void renamingAndReorderingKeepQuestionsAndNumbers() {
    Model<?> edited =
        breaker
            .put("nodes", id("Weather"), Map.of("node", "Season", "states", "Foul | Medium | Good"))
            .put("nodes", id("Loading"), Map.of("states", "High | Low | Medium"))
            .put("nodes", id("Risk"), Map.of("parents", "Environment | Safety | Season"));
    assertThat(edited.questions().stream().map(Question::id))
        .containsExactlyInAnyOrderElementsOf(
            breaker.questions().stream().map(Question::id).toList());
    Standing best = edited.solve(NOBODY, Map.of(), share -> {}).standings().get(0);
    assertThat(best.name()).isEqualTo("Major maintenance");
    assertThat(best.lower()).isCloseTo(2.261145, within(1e-6));
  }

  @Test
  void removingANodeDropsItsArcsAndEmptiesTheTablesThatNeededIt() {
    Model<?> edited = breaker.remove("nodes", id("Safety"));
    assertThat(edited.gaps()).containsExactly("Fill in the values of Risk.");
    assertThatThrownBy(() -> breaker.put("nodes", id("Weather"), Map.of("parents", "Breaker")))
        .hasMessageContaining("Weather → Network → Breaker → Weather");
  }

  @Test
  void aPanelsAnswersGiveARankingAdviceAndChartsThatCanBeDrawn() {
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (Question question : breaker.questions()) {
      for (String expert : List.of("A", "B")) {
        judgments.add(
            new Panel.Judgment(
                question.id(), expert, question.read(fivePointsEitherWay(question))));
      }
    }
    Panel panel = new Panel(List.of(new Panel.Expert("A", 1), new Panel.Expert("B", 3)), judgments);
    List<Double> shares = new ArrayList<>();
    Result result = breaker.solve(panel, Map.of(), shares::add);
    assertThat(result.standings().get(0).lower()).isCloseTo(1.824079, within(1e-6));
    assertThat(result.standings().get(0).upper()).isCloseTo(2.751099, within(1e-6));
    assertThat(result.headline())
        .contains("Minor maintenance could be better, by as much as 0.0734");
    assertThat(
            breaker.questions().stream()
                .filter(q -> q.id().equals(result.askNext().get(0)))
                .map(Question::subject))
        .containsExactly("Breaker");
    assertThat(shares).isSorted().endsWith(1.0);
    assertThat(result.charts()).hasSize(6).allMatch(chart -> ChartSvg.file(chart).contains("<svg"));
    assertThat(result.charts())
        .allMatch(chart -> result.table(chart.heading().table()).isPresent());
    assertThat(Json.write(breaker.solve(panel, Map.of(), share -> {})))
        .isEqualTo(Json.write(result));
  }

  @Test
  void aNetworkWithoutADecisionRanksTheStatesOfItsNodeOfInterest() {
    Model<?> network =
        Model.parse(
            "diagram",
            """
            {"nodes": [
              {"name": "Storm", "states": ["yes", "no"], "rows": [[0.2, 0.8]]},
              {"name": "Outage", "states": ["yes", "no"], "parents": ["Storm"],
               "rows": [[], [0.1, 0.9]]}]}
            """);
    Result result = network.solve(NOBODY, Map.of(), share -> {});
    assertThat(result.headline())
        .startsWith("The likeliest state of Outage is no, at 72% to 92%. No other");
    // With 30 points of doubt, an outage may be as likely as 0.5 * 1 + 0.5 * 0.4.
    assertThat(
            network
                .withRules(Map.of("half-width", "30"))
                .solve(NOBODY, Map.of(), share -> {})
                .headline())
        .endsWith("at 30% to 100%. Its range overlaps with yes.");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("1 row of Outage"));
    assertThat(
            network
                .withRules(Map.of("target", "Storm"))
                .solve(NOBODY, Map.of(), share -> {})
                .standings())
        .extracting(Standing::lower)
        .containsExactly(0.8, 0.2);
  }

  @Test
  void aRunStopsWhenItsProgressThrows() {
    DoubleConsumer cancel =
        share -> {
          if (share > 0.3) {
            throw new IllegalStateException("cancelled");
          }
        };
    assertThatThrownBy(() -> breaker.solve(NOBODY, Map.of(), cancel)).hasMessage("cancelled");
  }

  @Test
  void theEditorReadsPercentAndWordsAndNamesAnIncoherentRow() {
    DiagramModel model = (DiagramModel) breaker.content();
    RowKey row = new RowKey(1, 2);
    assertThat(
            DiagramEdits.fill(model, Map.of(row, List.of("7-30", "Very likely")))
                .nodes()
                .get(1)
                .row(2))
        .containsExactly(new Interval(0.07, 0.3), new Interval(0.8, 0.95));
    assertThatThrownBy(() -> DiagramEdits.fill(model, Map.of(row, List.of("30", "80"))))
        .hasMessageContaining("“Network” given Weather=Good")
        .hasMessageContaining("110");
  }

  @Test
  void statesTypedOnOneLineArePartedAtTheCommas() {
    DiagramModel model = (DiagramModel) Model.empty("diagram").content();
    Map<String, String> fields = Map.of("node", "Fault", "kind", "chance");
    assertThat(
            DiagramEdits.put(model, null, fields, "Yes, No\n", List.of())
                .nodes()
                .get(0)
                .stateNames())
        .containsExactly("Yes", "No");
    assertThat(
            DiagramEdits.put(model, null, fields, "Yes, badly\nNo", List.of())
                .nodes()
                .get(0)
                .stateNames())
        .containsExactly("Yes, badly", "No");
  }

  @Test
  void aFileOfUtilitiesIsMaximisedAndOneOfCostsMinimised() {
    Model<?> empty = Model.empty("diagram");
    assertThat(withValues(empty, "Revenue", "1 2").rules()).containsEntry("best", "high");
    assertThat(withValues(empty, "Cost", "-1 -2").rules()).containsEntry("best", "high");
    Model<?> costs = withValues(empty, "TotalCost", "1 2");
    assertThat(costs.rules()).containsEntry("best", "low");
    assertThat(withValues(costs.withRules(Map.of("best", "high")), "TotalCost", "3 4").rules())
        .containsEntry("best", "high");
  }

  private static Model<?> withValues(Model<?> model, String name, String values) {
    String file =
        """
        <smile><nodes>
        <decision id="Plan"><state id="a"/><state id="b"/></decision>
        <utility id="%s"><parents>Plan</parents><utilities>%s</utilities></utility>
        </nodes></smile>
        """
            .formatted(name, values);
    return model.readFile("plan.xdsl", file.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void roughOuterEndsHoldWhereExpertsValuesMayPassEachOther() {
    Map<RowKey, List<Interval>> any = Map.of(new RowKey(0, 0), List.of());
    PanelTables panel =
        new PanelTables(
            ((DiagramModel) breaker.content()).diagram(),
            Stream.of("A", "B", "C").map(name -> new PanelTables.Expert(name, 1, any)).toList(),
            Pooling.ROUGH);
    Bounds pooled =
        panel.pool(
            List.of(
                new Bounds(0, 9, 0, 9, true),
                new Bounds(3, 9, 3, 9, true),
                new Bounds(3.1, 9, 3, 9, false)));
    // Pooling the outer ends would give 4/3 through their tie, but 0, 3 and 3.001 give 1.167.
    assertThat(pooled.outerLower()).isLessThanOrEqualTo(7 / 6.0);
  }

  private String fivePointsEitherWay(Question question) {
    Diagram diagram = ((DiagramModel) breaker.content()).diagram();
    RowKey key = DiagramQuestions.rows(diagram).get(breaker.questions().indexOf(question));
    return diagram.ownRow(key).stream()
        .map(entry -> Math.round(100 * entry.lower()))
        .map(percent -> Math.max(0, percent - 5) + " to " + (percent + 5))
        .collect(Collectors.joining("|"));
  }

  private String id(String name) {
    Diagram diagram = ((DiagramModel) breaker.content()).diagram();
    return diagram.node(diagram.find(name)).id();
  }
}
