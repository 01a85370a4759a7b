package org.gridpanel.app.web.methods.replacement;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.gridpanel.method.replacement.engine.Ageing;
import org.gridpanel.method.replacement.lifetime.AgeingCurves;
import org.gridpanel.method.replacement.lifetime.AgeingTables;
import org.gridpanel.method.replacement.lifetime.ClassFit;
import org.gridpanel.method.replacement.lifetime.Fit;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's fits, and the charts of the class that the address names.
 *
 * @param unsettled why each class that has no curve has none
 */
public record AgeingView(
    List<Line> lines,
    List<Tab> classes,
    List<ChartView> charts,
    List<String> unsettled,
    List<String> cautions)
    implements Serializable {
  /** One class in words. */
  public record Line(String name, int records, int failures, List<Figure> figures)
      implements Serializable {}

  /** An estimate, and its confidence interval if it has one. */
  public record Figure(String label, String value, String range) implements Serializable {}

  static AgeingView of(Ageing ageing, String address) {
    List<ClassFit> fitted = ageing.fits().stream().filter(each -> each.fit() != null).toList();
    int picked = Tab.picked("class", fitted.size());
    List<ClassFit> shown = fitted.stream().skip(picked).limit(1).toList();
    List<Table> tables =
        new AgeingTables(shown)
            .curveParts().stream()
                .map(part -> part.table().get())
                .map(
                    table ->
                        TableTrimming.withoutColumnsOf(
                            table, shown.stream().map(ClassFit::name).toArray(String[]::new)))
                .toList();
    return new AgeingView(
        ageing.fits().stream().map(AgeingView::line).toList(),
        Tab.of(
            fitted.stream().map(ClassFit::name).toList(),
            picked,
            at -> address + "&class=" + at + "#ageing"),
        AgeingCurves.charts(AgeingCurves.of(shown)).stream()
            .map(chart -> drawn(chart, tables))
            .toList(),
        ageing.unsettled().stream().map(Ageing.Source::obstacle).toList(),
        ageing.cautions());
  }

  private static ChartView drawn(Chart chart, List<Table> tables) {
    ChartView view = ChartView.of(chart, null, 0, subject -> "");
    return tables.stream()
        .filter(table -> table.name().equals(chart.heading().table()))
        .findFirst()
        .map(table -> view.with(TableView.of(table, table.rows(), name -> name, subject -> "")))
        .orElse(view);
  }

  private static Line line(ClassFit each) {
    Fit fit = each.fit();
    List<Figure> figures =
        fit == null
            ? List.of()
            : List.of(
                figure("Mean life, years", fit.curve().mean(), fit.meanRange()),
                figure("Scale, years", fit.curve().scale(), fit.scaleRange()),
                figure("Shape", fit.curve().shape(), fit.shapeRange()));
    return new Line(each.name(), each.units().size(), each.units().failures(), figures);
  }

  private static Figure figure(String label, double value, @Nullable Interval range) {
    if (range == null) {
      return new Figure(label, Display.EN.number(value), "");
    }
    Notation style = Display.EN.ranges(range.lower(), range.upper());
    return new Figure(
        label, style.of(value), "(" + style.range(range.lower(), range.upper()) + ")");
  }
}
