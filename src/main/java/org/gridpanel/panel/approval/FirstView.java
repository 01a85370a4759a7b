package org.gridpanel.panel.approval;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.RowNames;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.RankingChart;
import org.jspecify.annotations.Nullable;

/**
 * What a result opens with wherever it is shown: the answer, one chart and one list. They are the
 * method's own until a cut line is set, and from then on tell what the line funds.
 *
 * @param cut that goes through the chart
 * @param chances of making the cut, by subject id; empty without a cut line
 */
public record FirstView(
    Opening opening,
    @Nullable Chart chart,
    @Nullable ChartCut cut,
    @Nullable Table table,
    Map<String, Double> chances) {
  public static FirstView of(Result result, RankedDecision decision) {
    ChartCut cut = decision.cut();
    if (cut != null && !cut.choice()) {
      return new FundedSet(result, decision).view();
    }
    Opening opening = result.answer();
    Chart chart = opening.chartOf(result).orElse(null);
    boolean carriesCut = cut != null && RankingChart.of(result, cut).equals(chart);
    return new FirstView(
        opening,
        chart,
        carriesCut ? cut : null,
        opening
            .tableOf(result)
            .map(table -> TableTrimming.withoutColumnsOf(table, ""))
            .orElse(null),
        Map.of());
  }

  /** How an item stands to the line, and the zone whose colour it takes. */
  public record Outlook(String label, Zone tone) implements Serializable {}

  /** By subject id; empty without zones. A borderline item goes by its chance, as in the chart. */
  public Map<String, Outlook> outlooks(RankedDecision decision) {
    Map<String, Zone> likely = cut == null || chances.isEmpty() ? Map.of() : cut.zones();
    Map<String, Outlook> outlooks = new HashMap<>();
    for (RankedDecision.Line line : decision.lines()) {
      String id = line.standing().subjectId();
      Zone zone = line.zone();
      Zone byChance = zone == Zone.BORDERLINE ? likely.get(id) : null;
      if (byChance != null) {
        outlooks.put(id, new Outlook(ChartCut.outlook(byChance), byChance));
      } else if (zone != null) {
        outlooks.put(id, new Outlook(ChartCut.label(zone, decision.choice()), zone));
      }
    }
    return outlooks;
  }

  /** With the names and stations of the result's items in its chart and its list. */
  public FirstView named(RowNames names, Result result) {
    Map<String, String> tags = RowNames.tags(result);
    return new FirstView(
        opening,
        chart == null ? null : names.in(chart, tags),
        cut,
        table == null ? null : names.in(table, tags),
        chances);
  }
}
