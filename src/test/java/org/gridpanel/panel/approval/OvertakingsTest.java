package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.method.Model;
import org.gridpanel.method.diagram.DiagramMethod;
import org.gridpanel.method.diagram.model.DiagramEdits;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.RowKey;
import org.junit.jupiter.api.Test;

class OvertakingsTest {
  private static List<String> told(Model<?> before, Model<?> after) {
    return Overtakings.aboutModel(before, after, false);
  }

  private static String firstId(Model<?> model, String table) {
    return model.write(table).rows().get(0).subjectId();
  }

  @Test
  void aSettingIsToldByItsLabelWithBothValues() {
    Model<?> before = Model.empty("replacement").withRules(Map.of("budget", "30000"));
    assertThat(told(before, before.withRules(Map.of("budget", "22000"))))
        .containsExactly("The model has changed: Budget from 30,000 to 22,000.");
    assertThat(told(before, before.withRules(Map.of("fit", "rank"))).get(0))
        .contains("from “By maximum likelihood” to “By ranks”");
  }

  @Test
  void aCellIsToldByItsLabelAndAnAttributeWithoutItsValue() {
    Model<?> before = Model.empty("ranking").put("items", null, Map.of("item", "CB1", "cost", "9"));
    Model<?> after =
        before
            .put("items", firstId(before, "items"), Map.of("cost", "12", "Remark", "Secret"))
            .put("items", null, Map.of("item", "CB2"));
    assertThat(told(before, after))
        .containsExactly(
            "The model has changed: Cost of “CB1” from 9 to 12; Remark of “CB1”;"
                + " item “CB2” was added.");
  }

  @Test
  void aDiagramsFigureIsToldWithBothValues() {
    Model<?> before = Model.fromTemplate("diagram", "breaker");
    DiagramModel model = (DiagramModel) before.content();
    RowKey first = model.diagram().rows(model.diagram().all(DiagramNode.Kind.VALUE)[0]).get(0);
    Model<?> after =
        new Model<>(new DiagramMethod(), DiagramEdits.fill(model, Map.of(first, List.of("77"))));
    assertThat(told(before, after).get(0))
        .contains(model.diagram().name(first))
        .endsWith(" to 77.");
  }

  @Test
  void anActionThatIsDoneAsksToBeRatedAgain() {
    String table = Model.empty("fmea").tables().get(0).name();
    Model<?> before =
        Model.empty("fmea")
            .put(table, null, Map.of("failure_mode", "Flashover", "action", "Wash it"));
    Model<?> after = before.put(table, firstId(before, table), Map.of("action_done", "yes"));
    assertThat(told(before, after))
        .containsExactly("1 action is done: rate it again.")
        .allMatch(Overtakings::asksToRateAgain);
    assertThat(Overtakings.aboutModel(before, after, true)).containsExactly("1 action is done.");
    assertThat(told(after, before).get(0)).contains("Earlier actions of “Flashover”");
  }
}
