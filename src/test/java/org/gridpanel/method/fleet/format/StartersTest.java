package org.gridpanel.method.fleet.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.ExamplePlans;
import org.junit.jupiter.api.Test;

class StartersTest {
  private static final String KIND = "33 kV breaker";
  private final RiskBasis yen = new RiskBasis(2027, 0.035, "JPY", Starters.classes());

  @Test
  void poundsUnderAnotherSignAreOwnedUpToUntilEveryAmountIsTheUtilitys() {
    RiskBasis partly =
        new ClassEditor(yen).change(KIND, Map.of("failure_cost", "9m"), List.of()).basis();
    RiskBasis wholly =
        new ClassEditor(partly)
            .change(KIND, Map.of("replace_cost", "8m", "refurbish_cost", ""), List.of())
            .basis();

    assertThat(Starters.unconverted(ExampleFleet.BASIS, List.of(KIND))).isEmpty();
    assertThat(Starters.unconverted(partly, List.of(KIND)).orElseThrow())
        .contains(KIND, "pounds, shown as JPY");
    assertThat(Starters.unconverted(wholly, List.of(KIND))).isEmpty();
  }

  @Test
  void aReviewAndAPlanWarnOfThem() {
    RegisterCopy copy =
        ExampleReviews.copy("invented", "Register", List.of()).with(yen, ExampleFleet.six());

    for (Model<?> model : List.of(ExampleReviews.of(copy), ExamplePlans.of(copy, 200_000))) {
      assertThat(model.solve(new Panel(List.of(), List.of()), Map.of(), done -> {}).warnings())
          .anyMatch(warning -> warning.contains("pounds, shown as JPY"));
    }
  }
}
