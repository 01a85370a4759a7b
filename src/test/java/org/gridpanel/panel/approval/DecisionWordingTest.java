package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.junit.jupiter.api.Test;

class DecisionWordingTest {
  private static final List<Standing> STANDINGS =
      List.of(
          new Standing("a", "A", "", 8, 9, 1, 600_000.0, ""),
          new Standing("b", "B", "", 5, 6, 2, 650_000.25, ""),
          new Standing("c", "C", "", 1, 2, 3, 0.1, ""));

  private static RankedDecision acting(Integer count, Double budget, String... ids) {
    var result = new Result("", true, STANDINGS, List.of(), List.of(), List.of(), List.of());
    List<Decision.Item> items =
        Stream.of(ids).map(id -> new Decision.Item(id, "Replace", "", null, "", null)).toList();
    return RankedDecision.of(result, new Decision(count, budget, items), 1);
  }

  @Test
  void goingOverTheLineIsSaid() {
    assertThat(acting(1, null, "a", "b").cutInWords())
        .isEqualTo("Act on 2 of 3 items. There is room for only 1.");
    assertThat(acting(null, 1e6, "a", "b").cutInWords().replaceAll("\\h", " "))
        .isEqualTo(
            "Act on 2 of 3 items, at a cost of 1,250,000.25. That is over the budget of 1,000"
                + ",000.");
    assertThat(acting(null, 0.25, "c").cutInWords())
        .isEqualTo("Act on 1 of 3 items, at a cost of 0.1. The budget is 0.25.");
  }

  @Test
  void anItemLeftAloneBelowTheLineIsNotListed() {
    assertThat(acting(1, null, "c").lines())
        .filteredOn(RankedDecision.Line::notable)
        .map(line -> line.standing().name())
        .containsExactly("A", "C");
    assertThat(acting(null, null).cut()).isNull();
  }
}
