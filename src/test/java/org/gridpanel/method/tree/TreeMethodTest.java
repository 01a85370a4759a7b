package org.gridpanel.method.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Result;
import org.gridpanel.io.chart.fold.Folding;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Origin;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tree.engine.FuzzyEquality;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.result.ModelExplorer;
import org.gridpanel.method.tree.result.ResultExplorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeMethodTest {
  private static Model<?> read(Model<?> model, String table, String text) {
    TableLayout layout = model.table(table).layout();
    return model.read(table, Records.of(Workbook.ofText(text).sheetFor(layout), layout));
  }

  private static Model<?> gate(String kind, String inputs) {
    return Model.empty("tree")
        .put("nodes", null, Map.of("node", "Top", "gate", kind, "inputs", inputs));
  }

  private static TreeModel content(Model<?> model) {
    return (TreeModel) model.content();
  }

  /** Each expert's answers to the questions in their order. */
  private static Result solve(Model<?> model, String... answers) {
    List<Panel.Expert> experts = new ArrayList<>();
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (String own : answers) {
      String expert = "E" + experts.size();
      experts.add(new Panel.Expert(expert, 1));
      String[] typed = own.split(",");
      for (int k = 0; k < typed.length; k++) {
        Question question = model.questions().get(k);
        judgments.add(new Panel.Judgment(question.id(), expert, question.read(typed[k])));
      }
    }
    return model.solve(new Panel(experts, judgments), Map.of("pool", "mean"), share -> {});
  }

  private static void near(Result result, String table, int row, double... expected) {
    List<Object> cells = result.table(table).orElseThrow().rows().get(row).cells();
    for (int k = 0; k < expected.length; k++) {
      assertThat((Double) cells.get(k + 1)).isCloseTo(expected[k], withinPercentage(1e-7));
    }
  }

  @Test
  void thePublishedSetsAreNotEqual() {
    FuzzyEquality published =
        FuzzyEquality.of(
            Map.of(0.57, 0.8, 0.52, 0.6, 0.9, 0.1), Map.of(0.57, 0.3, 0.59, 0.6, 0.72, 0.7));
    assertThat(published.degree()).isCloseTo(0.3, within(1e-12));
    assertThat(published.verdict()).isEqualTo("not equal");
    assertThat(FuzzyEquality.of(Scales.FIVE_WORDS, 2.3, 2).degree()).isCloseTo(0.7, within(1e-12));
    assertThat(FuzzyEquality.of(Scales.FIVE_WORDS, 2.5, 2).verdict()).isEqualTo("undecided");
    assertThat(FuzzyEquality.of(Map.of(1, 0.8), Map.of(1, 0.8)).degree()).isEqualTo(0.8);
  }

  @Test
  void rareEventsArePooledOnLogarithmsAndKnownOnesAreNotAsked() {
    Model<?> model = read(gate("AND", "a|b|c"), "nodes", "node,rare,probability\nb,yes,\nc,no,0.5");
    assertThat(model.questions()).extracting(Question::subject).containsExactly("a", "b", "Top");
    Result result = solve(model, "Very low,Remote,High", "Low,Rare,High");
    // a is (0.025, 0.15, 0.375) by plain means, and b (1e-5, 1e-4, 1e-3) by geometric ones.
    near(result, "nodes", 0, 0.025 * 1e-5 / 2, 0.15 * 1e-4 / 2, 0.375 * 1e-3 / 2);
    near(result, "experts", 1, 0.05 * 1e-4 / 2, 0.25 * 1e-3 / 2, 0.5 * 1e-2 / 2);
    assertThat(result.warnings()).anyMatch(each -> each.endsWith("“Probability”: not equal."));
    assertThat(result.askNext()).first().isEqualTo(model.questions().get(1).id());
    assertThatThrownBy(() -> solve(model, "Low")).hasMessageContaining("nobody has rated b");
  }

  @Test
  void thePanelRatesLossesAndTheFactorsOfRules() {
    Model<?> model =
        read(
                gate("OR", "a"),
                "if-then",
                "rule,event,if,then,weight\n1,A,Load is Low and Age is High,Low,0.5\n"
                    + "2,a,Load is Medium,High,")
            .withRules(Map.of("losses", "asked"));
    Result result = solve(model, "Minor,2.25,3.5");
    // The strengths are 0.5 * min(0.75, 0.5) and 0.25.
    near(result, "nodes", 0, 0.275, 0.5, 0.725, (275 + 5000 + 72_500) / 3.0);
  }

  @ParameterizedTest
  @CsvSource({"given, Low", "asked, 'Low,Minor,High'"})
  void anExpertWhoAloneRatedSomethingCannotBeLeftOut(String losses, String fewer) {
    Model<?> model = gate("OR", "a|b").withRules(Map.of("losses", losses));
    String all = losses.equals("asked") ? "Low,Major,High,Minor" : "Low,High";
    assertThat(solve(model, all, fewer).robustness()).contains("some cannot without one of them");
  }

  @Test
  void theEditorFindsPartOfANameAndMarksWhatIsShared() {
    Model<?> model =
        read(gate("OR", "G|Battery flat"), "nodes", "node,gate,inputs\nG,OR,Battery flat");
    ModelExplorer explorer = new ModelExplorer(content(model));
    TreeNode found = explorer.find("BATTERY").orElseThrow();
    assertThat(found.name()).isEqualTo("Battery flat");
    assertThat(explorer.find("")).isEmpty();
    assertThat(Folding.unfolded(explorer.picture(found)).nodes())
        .filteredOn(node -> node.lines().contains("Shared"))
        .extracting(node -> node.subjectId())
        .containsExactly(found.id(), found.id());
  }

  @Test
  void aTopThatIsJudgedAsComputedIsDrawnAlike() {
    assertThat(solve(gate("OR", "a"), "Low,Low").charts())
        .filteredOn(Curves.class::isInstance)
        .singleElement()
        .satisfies(
            chart -> {
              for (Curves.Series each : ((Curves) chart).series()) {
                assertThat(each.samples().get(2).x()).isCloseTo(0.15, within(1e-12));
              }
              assertThat(((Curves) chart).series()).hasSize(2);
            });
  }

  @Test
  void aRenamedEventKeepsItsQuestionAndARemovedOneLeavesItsGates() {
    Model<?> model = gate("OR", "a|b");
    String id = content(model).node("a").id();
    Model<?> renamed = model.put("nodes", id, Map.of("node", "c"));
    assertThat(content(renamed).node("Top").inputs()).containsExactly("c", "b");
    assertThat(renamed.questions().get(0).id()).isEqualTo(model.questions().get(0).id());
    assertThat(content(renamed.remove("nodes", id)).node("Top").inputs()).containsExactly("b");
    assertThatThrownBy(() -> model.put("nodes", id, Map.of("gate", "OR", "inputs", "Top")))
        .hasMessageContaining("cycle");
    assertThat(model.put("nodes", id, Map.of("gate", "AND")).gaps())
        .containsExactly("“a” is a gate without inputs.");
  }

  @Test
  void aModelComesBackFromJsonItsTableAndOpenPsa() {
    Model<?> model =
        read(
            Model.empty("tree"),
            "nodes",
            """
            node,gate,inputs,probability,loss,rare,grades,notes
            Top <1> & "é",2/3,1st|a b|a-b,,,yes,,Why & how
            1st,XOR,N|h,,,,,
            N,NOT,a b,,,,,
            h,HOUSE,,true,,,,
            a b,,,1e-7|0.1|0.30000000000000004,1|2|3,,0.5|1,
            a-b,,,,,,,
            """);
    assertThat(Model.parse("tree", model.json())).isEqualTo(model);
    assertThat(read(Model.empty("tree"), "nodes", TableWriter.csv(model.write("nodes"))))
        .isEqualTo(model);
    assertThat(Model.empty("tree").readFile("t.xml", model.writeFile("open-psa", "t").bytes()))
        .isEqualTo(model);
  }

  @Test
  void aLinesResultBecomesAnEventWithItsOrigin() {
    Model<?> lines =
        read(
            Model.empty("lines"),
            "lines",
            "line,km,share,condition,weather,staff\nL,42,0.282,0,1,0");
    Result source = solve(lines);
    Origin origin = new Origin("s", "Fleet", 1, "hash");
    Model<?> tree =
        gate("OR", "l")
            .borrow("line", "lines", source, source.standings().get(0).subjectId(), origin);
    TreeNode event = content(tree).node("l");
    assertThat(event.known().origin()).isEqualTo(origin);
    assertThat(event.known().probability().mode()).isCloseTo(0.3927, within(5e-5));
    Model<?> edited = tree.put("nodes", event.id(), Map.of("probability", "0.5"));
    assertThat(content(edited).node("l").known().origin()).isNull();
  }

  @Test
  void aLargeTreeIsDrawnPartByPart() {
    StringBuilder rows = new StringBuilder("node,gate,inputs,probability\n");
    for (int i = 1; i < 256; i++) {
      rows.append(
          i < 128 ? "n%s,OR,n%s|n%s,\n".formatted(i, 2 * i, 2 * i + 1) : "n" + i + ",,,0.1\n");
    }
    Result result = solve(read(Model.empty("tree"), "nodes", rows.toString()));
    Graph whole = (Graph) result.charts().get(0);
    assertThat(whole.nodes()).hasSize(255);
    assertThat(Folding.of(whole, List.of()).graph().nodes())
        .hasSizeLessThan(30)
        .anyMatch(node -> node.symbol() == Graph.Symbol.TRANSFER);
    assertThat(new ResultExplorer(result).part("n127").nodes())
        .extracting(node -> node.label() + " " + node.lines().get(0))
        .containsExactly("n127 19%", "n254 10%", "n255 10%");
  }
}
