package org.gridpanel.app.web.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.Drawing;
import org.gridpanel.io.chart.RankingChart;
import org.gridpanel.panel.approval.FirstView;
import org.jspecify.annotations.Nullable;

/**
 * As much of a result as its page shows, which does not grow with the number of items.
 *
 * @param details the tables that are shown on request, without their rows
 * @param flagged the first few standings that carry a caution
 */
public record ResultView(
    List<Figure> figures,
    List<TableView> tables,
    List<TableView> details,
    List<String> warnings,
    List<Standing> flagged,
    long flags,
    List<String> notes,
    String finding,
    String robustness,
    boolean ranks,
    boolean advises)
    implements Serializable {
  private static final int BRIEF_ROWS = 10;
  private static final int FIRST_ROWS = 20;
  private static final int MOST_CHARTED = 200;
  private static final int MOST_FLAGGED = 30;

  /**
   * A drawn chart.
   *
   * @param hasTable whether one of the result's tables holds its figures
   * @param shortened whether more rows can be asked for
   * @param own whether it is one of the stored result's charts
   */
  public record Figure(ChartView chart, boolean hasTable, boolean shortened, boolean own)
      implements Serializable {}

  /** The first view: one chart and the short list. */
  static ResultView brief(
      Result result, FirstView first, UnaryOperator<String> names, ResultLinks links) {
    List<Figure> figures =
        Stream.ofNullable(first.chart())
            .map(
                chart ->
                    figure(
                        result, new ExpertNames(names).in(chart), first.cut(), BRIEF_ROWS, links))
            .toList();
    List<TableView> tables =
        Stream.ofNullable(first.table())
            .map(t -> TableView.of(t, firstRows(t, Opening.LISTED), names, links::workings))
            .toList();
    return of(result, figures, tables, names, links);
  }

  /** The Analysis. The cut line goes through the first chart if that is the ranking. */
  static ResultView whole(
      Result result,
      @Nullable ChartCut cut,
      boolean allRows,
      UnaryOperator<String> names,
      ResultLinks links) {
    int pastTheCut = cut == null || cut.afterRow() > 2 * FIRST_ROWS ? 0 : cut.afterRow() + 3;
    int rows = allRows ? MOST_CHARTED : Math.max(FIRST_ROWS, pastTheCut);
    ExpertNames mentions = new ExpertNames(names);
    List<Figure> figures = new ArrayList<>();
    for (Chart chart : result.charts()) {
      boolean carriesCut = figures.isEmpty() && chart.equals(RankingChart.of(result, cut));
      figures.add(figure(result, mentions.in(chart), carriesCut ? cut : null, rows, links));
    }
    List<TableView> tables =
        result.tables().stream()
            .filter(table -> table.use() == Table.Use.MAIN)
            .map(table -> TableTrimming.withoutColumnsOf(table, ""))
            .map(t -> TableView.of(t, firstRows(t, FIRST_ROWS), names, links::workings))
            .toList();
    return of(result, figures, tables, names, links);
  }

  private static Figure figure(
      Result result, Chart chart, @Nullable ChartCut cut, int rows, ResultLinks links) {
    ChartView drawn = ChartView.of(chart, cut, rows, links::workings);
    // A graph's stored table has its figures, but not what is joined to what.
    boolean stored = !(chart instanceof Graph) && result.table(chart.heading().table()).isPresent();
    return new Figure(
        stored ? drawn.withoutTable() : drawn,
        stored,
        rows < MOST_CHARTED && Drawing.rows(chart) > rows,
        result.charts().stream().anyMatch(own -> own.heading().equals(chart.heading())));
  }

  private static ResultView of(
      Result result,
      List<Figure> figures,
      List<TableView> tables,
      UnaryOperator<String> names,
      ResultLinks links) {
    ExpertNames mentions = new ExpertNames(names);
    List<Standing> flagged = result.standings().stream().filter(s -> !s.flag().isEmpty()).toList();
    return new ResultView(
        figures,
        tables,
        result.tables().stream()
            .filter(table -> table.use() != Table.Use.MAIN)
            .map(table -> TableView.of(table, List.of(), names, links::workings))
            .toList(),
        result.warnings().stream().map(mentions::in).toList(),
        flagged.stream().limit(MOST_FLAGGED).toList(),
        flagged.size(),
        result.notes(),
        result.headline(),
        result.robustness(),
        !result.standings().isEmpty(),
        !result.askNext().isEmpty());
  }

  private static List<Table.Row> firstRows(Table table, int most) {
    return table.rows().subList(0, Math.min(most, table.rows().size()));
  }
}
