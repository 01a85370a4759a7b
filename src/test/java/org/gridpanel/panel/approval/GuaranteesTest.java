package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.Model;
import org.gridpanel.method.Panels;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.model.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sentence that guarantees something says within whose ranges, and who dissents. */
class GuaranteesTest {
  private static final Model<?> BREAKER = Model.fromTemplate("diagram", "breaker");
  private static final String MAJOR = "Major maintenance";

  @ParameterizedTest
  @ValueSource(strings = {"solve-then-pool", "pool-then-solve"})
  void anExpertWhoFavoursTheOtherOptionIsInTheHeadline(String order) {
    Result result =
        BREAKER.solve(breakerPanel("72 14 14", "78 11 11"), Map.of("order", order), share -> {});
    assertThat(result.headline())
        .startsWith("Choose " + MAJOR + ". " + MAJOR + " leads within the panel's pooled ranges")
        .endsWith("the own ranges of 1 of the 3 experts favour Minor maintenance.")
        .doesNotContain("whatever");
    assertThat(result.answer().firmness()).isEqualTo(Opening.Firmness.OPEN);
    assertThat(RankedDecision.of(result, Decision.EMPTY, 0).lines())
        .extracting(RankedDecision.Line::zone)
        .startsWith(Zone.BORDERLINE, Zone.BORDERLINE);
    assertThat(result.table("dominance").orElseThrow().rows().get(0).cells()).endsWith("Disputed");
  }

  @Test
  void aLeadThatHoldsForEveryExpertIsSure() {
    Result result = BREAKER.solve(breakerPanel("88 6 6", "68 16 16"), Map.of(), share -> {});
    assertThat(result.answer().firmness()).isEqualTo(Opening.Firmness.FIRM);
    assertThat(result.answer().reason())
        .startsWith(MAJOR + " wins whatever the truth is within the panel's pooled ranges")
        .endsWith("It also wins within each expert's own ranges.");
    assertThat(RankedDecision.of(result, Decision.EMPTY, 0).lines().get(0).zone())
        .isEqualTo(Zone.IN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "rough"})
  void noExpertLiesBelowNeverBelowOrAboveNeverAbove(String pool) {
    Result result =
        BREAKER.solve(breakerPanel("72 14 14", "78 11 11"), Map.of("pool", pool), share -> {});
    List<Table.Row> experts = result.table("experts").orElseThrow().rows();
    for (Table.Row option : result.table("decisions").orElseThrow().rows()) {
      assertThat(experts.stream().filter(row -> row.subjectId().equals(option.subjectId())))
          .hasSize(3)
          .flatMap(row -> row.cells().subList(2, 4))
          .allMatch(
              end ->
                  (double) option.cells().get(3) <= (double) end
                      && (double) end <= (double) option.cells().get(4));
    }
    assertThat(result.notes().get(0)).startsWith("The bounds are exact");
  }

  @Test
  void withNoRangesNothingIsSurelyBest() {
    Result result = BREAKER.solve(new Panel(List.of(), List.of()), Map.of(), share -> {});
    assertThat(result.headline()).endsWith("The figures have no ranges, so that is not sure.");
    assertThat(RankedDecision.of(result, Decision.EMPTY, 0).lines())
        .allMatch(line -> line.zone() == Zone.BORDERLINE);

    Model<?> ranking = SampleStudies.model("ranking", 2);
    Panel exact = Panels.typing(ranking, 1, (question, expert) -> question.subject().substring(5));
    assertThat(ranking.solve(exact, Map.of(), share -> {}).headline())
        .isEqualTo("Item 1 leads. No item has a range, so nothing shows how sure that is.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranking", "fmea"})
  void aClearLeadOfPooledRangesNamesTheDissent(String method) {
    Model<?> model = SampleStudies.model(method, 2);
    Panel panel =
        Panels.typing(
            model,
            5,
            (question, expert) -> question.subject().endsWith("0") == (expert > 0) ? "7-8" : "2-3");
    assertThat(model.solve(panel, Map.of(), share -> {}).headline())
        .containsSubsequence("Item 0", "pooled range")
        .endsWith("The experts disagree: the own answers of 1 of the 5 put Item 1 first.");
  }

  /** Two experts give 90/5/5 and 66/17/17, and a third these chances, each within a point. */
  private static Panel breakerPanel(String afterMajor, String afterMinor) {
    return Panels.typing(
        BREAKER,
        3,
        (question, expert) -> {
          if (question.subject().equals("Breaker") && question.prompt().contains(MAJOR)) {
            return withinAPoint(expert < 2 ? "90 5 5" : afterMajor);
          }
          return question.subject().equals("Breaker") && question.prompt().contains("Minor")
              ? withinAPoint(expert < 2 ? "66 17 17" : afterMinor)
              : "";
        });
  }

  private static String withinAPoint(String chances) {
    return Stream.of(chances.split(" "))
        .map(Integer::parseInt)
        .map(p -> (p - 1) + " to " + (p + 1))
        .collect(Collectors.joining("|"));
  }
}
