package org.gridpanel.panel.approval;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.CutChances;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.RankOpening;
import org.junit.jupiter.api.Test;

class FirstViewTest {
  /** Items A, B and so on from their lower and upper ends. Each costs 10,000. */
  private static Result ranking(double... ends) {
    List<Standing> standings = new ArrayList<>();
    for (int k = 0; k < ends.length / 2; k++) {
      String name = k < 26 ? String.valueOf((char) ('A' + k)) : "Item " + k;
      standings.add(
          new Standing(name, name, "", ends[2 * k], ends[2 * k + 1], k + 1, 10_000.0, ""));
    }
    return new Result("Old words.", true, standings, List.of(), List.of(), List.of(), List.of())
        .in("GBP");
  }

  private static FirstView view(Result result, Decision plan) {
    return FirstView.of(result, RankedDecision.of(result, plan, 1));
  }

  private static Opening uncut(double... ends) {
    return RankOpening.addTo(ranking(ends), "").answer();
  }

  @Test
  void aCutLineGivesTheFundedSetItsCostAndEachChance() {
    // B on 4 to 8 is behind C on 3 to 7 with a chance of 3² / (2 × 16) = 0.28.
    Result result = ranking(9, 10, 4, 8, 3, 7, 0, 1);
    for (Decision plan :
        List.of(new Decision(2, null, List.of()), new Decision(null, 25_000.0, List.of()))) {
      FirstView first = view(result, plan);
      assertThat(first.chances()).isEqualTo(Map.of("A", 1.0, "B", 0.7, "C", 0.3, "D", 0.0));
      assertThat(first.opening().action()).isEqualTo("The cut line funds 2 of 4 items: A and B.");
      assertThat(first.opening().cost()).startsWith("£20");
      assertThat(first.opening().firmness()).isEqualTo(Opening.Firmness.FAIRLY_FIRM);
      assertThat(first.opening().reason())
          .startsWith("Their chances of making the cut are 100% and 70%.");
      assertThat(first.opening().change())
          .isEqualTo("Likeliest to drop out: B. Likeliest to come in: C.");
      assertThat(requireNonNull(first.table()).rows())
          .extracting(row -> row.cells().get(3))
          .containsExactly("Likely in", "Could go either way");
    }
  }

  @Test
  void actionsAgainstTheRankingAreTheAnswerAndAreNotCalledFirm() {
    var last = new Decision.Item("B", "Replace", "", null, "A spare is at hand.", null);
    Opening opening = view(ranking(9, 10, 0, 1), new Decision(1, null, List.of(last))).opening();
    assertThat(opening.action()).isEqualTo("Act on 1 of 2 items: B. Action: Replace.");
    assertThat(opening.firmness()).isEqualTo(Opening.Firmness.OPEN);
  }

  @Test
  void aDecisionThatSwapsItemsAcrossTheLineSaysSoAndNamesEachItemsOutlook() {
    // B on 6 to 10 is behind C on 3 to 7 with a chance of 1 / (2 × 16).
    Result result = ranking(11, 12, 6, 10, 3, 7, 0, 1);
    List<Decision.Item> actions =
        Stream.of("A", "C").map(id -> new Decision.Item(id, "Test", "", null, "", null)).toList();
    RankedDecision decision = RankedDecision.of(result, new Decision(2, null, actions), 1);
    assertThat(decision.cutInWords())
        .endsWith("It takes C in place of B, which the ranking favours.");
    assertThat(((Chart.Shares) FirstView.of(result, decision).chart()).rows())
        .extracting(Chart.Share::label)
        .containsExactly("A", "C", "B", "D");
    assertThat(
            Stream.of("A", "B", "C", "D")
                .map(FirstView.of(result, decision).outlooks(decision)::get))
        .extracting(FirstView.Outlook::label)
        .containsExactly("Surely in", "Likely in", "Likely out", "Surely out");
  }

  @Test
  void anItemWithoutARankIsNamedAndSoIsWhatIsLeftOfABudget() {
    var table =
        new Table(
            "all",
            "All",
            "",
            Table.Use.MAIN,
            List.of(Columns.ITEM),
            Stream.of("A", "B", "Z").map(id -> Table.Row.of(id, id)).toList());
    Result result =
        RankOpening.addTo(ranking(9, 10, 0, 1).showing(List.of(), List.of(table)), "all");
    Opening funded = view(result, new Decision(null, 12_500.0, List.of())).opening();
    assertThat(List.of(result.answer().change(), funded.change()))
        .allMatch(change -> change.endsWith("not ranked: Z."));
    assertThat(funded.cost()).isEqualTo("£10k, within the budget of £13k, with £2.5k left.");
  }

  @Test
  void equalPointsShareTheRoomAndABestSetWeighsAmounts() {
    assertThat(view(ranking(5, 5, 5, 5), new Decision(1, null, List.of())).chances().values())
        .containsOnly(0.5);
    // The two cheap items are worth 6 together, which the dear one on 5 to 9 beats 3 times in 4.
    double[] chances =
        CutChances.ofBestSet(
            List.of(new Interval(5, 9), Interval.of(3), Interval.of(3)), new double[] {2, 1, 1}, 2);
    assertThat(chances).containsExactly(new double[] {0.75, 0.25, 0.25}, within(0.025));
  }

  @Test
  void withoutRangesNoItemIsCalledSafe() {
    FirstView first = view(ranking(9, 9, 1, 1), new Decision(1, null, List.of()));

    assertThat(first.opening().firmness()).isEqualTo(Opening.Firmness.UNKNOWN);
    assertThat(first.chart()).isInstanceOf(Chart.Ranges.class);
    assertThat(first.cut().zones()).isEmpty();
    assertThat(first.table().columns()).map(column -> column.key()).containsExactly("item", "cost");
  }

  @Test
  void theChartOfALongRankingKeepsToTheLine() {
    double[] ends =
        IntStream.range(0, 10_000).mapToDouble(k -> 5000 - k / 2 + 40 * (k % 2)).toArray();
    FirstView first = view(ranking(ends), new Decision(1500, null, List.of()));
    assertThat(((Chart.Shares) requireNonNull(first.chart())).rows())
        .hasSize(10)
        .allSatisfy(row -> assertThat(row.value()).isBetween(0.25, 0.75));
    assertThat(requireNonNull(first.cut()).afterRow()).isEqualTo(5);
    assertThat(first.opening().action()).endsWith("A, B, C and 1,497 more.");
  }

  @Test
  void withoutALineItSaysWhatIsOnTopAndWhatCannotBeToldApart() {
    assertThat(uncut(9, 10, 1, 2).summary())
        .isEqualTo("Put A first. It is clearly ahead of every other item.");
    assertThat(uncut(8, 10, 7.9, 9.9, 1, 2).summary())
        .startsWith("Put A and B first. They are clearly ahead of the rest");
    assertThat(uncut(8, 10, 7, 9, 6.5, 8.5).firmness()).isEqualTo(Opening.Firmness.FAIRLY_FIRM);
    Opening open = uncut(2, 9, 1.9, 8.9, 1.8, 8.8);
    assertThat(open.reason()).isEqualTo("The answers cannot tell A from B or C.");
    assertThat(open.action()).endsWith("put A first. No item stands out.");
    assertThat(uncut(2, 9, 1.9, 8.9, 0.5, 7).summary())
        .isEqualTo("Put A and B first. The answers cannot tell A from B.");
    assertThat(open.firmness()).isEqualTo(Opening.Firmness.OPEN);
    List<Standing> level =
        Stream.of("A", "B").map(name -> new Standing(name, name, "", 1, 2, 1, null, "")).toList();
    var tie = new Result("", true, level, List.of(), List.of(), List.of(), List.of());
    assertThat(RankOpening.addTo(tie, "").answer().action()).startsWith("Treat all items alike");
    assertThat(uncut(9, 9, 1, 1).firmness()).isEqualTo(Opening.Firmness.UNKNOWN);
  }

  @Test
  void aResultWithoutAnOpeningKeepsItsBytesAndOpensWithItsHeadline() {
    Result old = ranking(9, 10, 1, 2);
    assertThat(Json.canonical(old)).doesNotContain("opening");
    assertThat(view(old, Decision.EMPTY).opening().action()).isEqualTo("Old words.");
    Result opened = RankOpening.addTo(old, "ranking", "item");
    assertThat(Json.read(Json.canonical(opened), Result.class)).isEqualTo(opened);
  }
}
