package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.junit.jupiter.api.Test;

/** The breaker's tipping widths are 0.02845 against minor maintenance and 0.04725 against none. */
class AlternativeChoiceTest {
  private static Result breaker(String halfWidth) {
    return Model.fromTemplate("diagram", "breaker")
        .withRules(Map.of("half-width", halfWidth))
        .solve(new Panel(List.of(), List.of()), Map.of(), share -> {});
  }

  private static RankedDecision choosing(Result result, String reason, int... places) {
    List<Decision.Item> items =
        Arrays.stream(places)
            .mapToObj(place -> result.standings().get(place).subjectId())
            .map(id -> new Decision.Item(id, "Go ahead", "", null, reason, null))
            .toList();
    return RankedDecision.of(result, new Decision(null, null, items), 1);
  }

  @Test
  void aDominantOptionIsSureAlthoughTheRangesOverlap() {
    Result result = breaker("2 %");
    assertThat(result.standings().get(0).upper()).isGreaterThan(result.standings().get(2).lower());
    RankedDecision major = choosing(result, "", 0);
    assertThat(major.lines())
        .map(RankedDecision.Line::zone)
        .containsExactly(Zone.IN, Zone.OUT, Zone.OUT);
    assertThat(major.obstacles()).isEmpty();
    assertThat(major.cutInWords())
        .isEqualTo("Choose “Major maintenance”, which is surely the best of 3 alternatives.");

    assertThat(choosing(result, "", 1).obstacles())
        .singleElement()
        .asString()
        .contains("“Major maintenance” is surely better, so this choice needs a reason.");
    RankedDecision minor = choosing(result, "No outage is to be had.", 1);
    assertThat(minor.obstacles()).isEmpty();
    assertThat(minor.cutInWords())
        .isEqualTo("Choose “Minor maintenance”, although “Major maintenance” is surely better.");
  }

  @Test
  void anyOneOfTheUnbeatenMayBeChosen() {
    Result result = breaker("4 %");
    RankedDecision minor = choosing(result, "", 1);
    assertThat(minor.lines())
        .map(RankedDecision.Line::zone)
        .containsExactly(Zone.BORDERLINE, Zone.BORDERLINE, Zone.OUT);
    assertThat(minor.obstacles()).isEmpty();
    assertThat(minor.cutInWords()).endsWith("one of 2 alternatives that no other surely beats.");
    assertThat(choosing(result, "").obstacles()).singleElement().asString().contains("Choose one");
    assertThat(choosing(result, "", 0, 1).obstacles())
        .singleElement()
        .asString()
        .contains("only one");
  }
}
