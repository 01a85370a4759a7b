package org.gridpanel.panel.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.method.GuessedRenaming;
import org.gridpanel.method.Model;
import org.gridpanel.method.TypedFigures;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.junit.jupiter.api.Test;

class StateRenamingTest {
  private static final Model<?> TEMPLATE = Model.fromTemplate("diagram", "breaker");

  private static Model<?> withStates(Model<?> model, String states) {
    return model.put("nodes", node(model, "Breaker").id(), Map.of("states", states));
  }

  private static DiagramNode node(Model<?> model, String name) {
    Diagram diagram = ((DiagramModel) model.content()).diagram();
    return diagram.node(diagram.find(name));
  }

  @Test
  void theOneNameLeftOverIsTheSameStateWhereverItStands() {
    Model<?> atOnce = withStates(TEMPLATE, "FO | Works | FC");
    Model<?> inTwo = withStates(withStates(TEMPLATE, "Works | FC | FO"), "FO | Works | FC");
    assertThat(atOnce.json()).isEqualTo(inTwo.json());
    assertThat(TypedFigures.wiped(TEMPLATE, atOnce, true)).isEmpty();
    assertThat(GuessedRenaming.between(TEMPLATE, atOnce)).isEmpty();
  }

  @Test
  void twoNewNamesAreAGuessThatIsShown() {
    Model<?> before = withStates(TEMPLATE, "FO | Works | FC");
    List<GuessedRenaming> guesses =
        GuessedRenaming.between(
            before, withStates(before, "Fails to close | Works | Fails to open"));
    assertThat(guesses).hasSize(1);
    assertThat(guesses.get(0).holdsFigures()).isTrue();
    assertThat(guesses.get(0).subjects())
        .contains(node(before, "Breaker").id(), node(before, "Safety").id())
        .doesNotContain(node(before, "Weather").id());
    EditLosses losses = new EditLosses(List.of(), List.of(), List.of(), guesses, List.of());
    assertThat(losses.isEmpty()).isFalse();
    assertThat(losses.list().get(0).place())
        .isEqualTo("Breaker: “FO” becomes “Fails to close”, “FC” becomes “Fails to open”");
  }

  @Test
  void typosBesideOneNewNameAreNoGuess() {
    Model<?> before = withStates(TEMPLATE, "Wroks | Stcuk | FO");
    assertThat(GuessedRenaming.between(before, withStates(before, "Open | Works | Stuck")))
        .isEmpty();
  }
}
