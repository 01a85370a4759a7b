package org.gridpanel.app.web.methods.plan;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.method.plan.result.OwningOptions;

/** {@link OwningOptions} as a page shows them. */
public record OptionsView(String verdict, List<Line> lines, ChartView chart)
    implements Serializable {
  /** One option, with its cost to own in words. */
  public record Line(String label, String cost, boolean least) implements Serializable {}

  static OptionsView of(OwningOptions options) {
    return new OptionsView(
        options.verdict(),
        options.lines().stream()
            .map(line -> new Line(line.label(), options.inWords(line.cost()), line.least()))
            .toList(),
        ChartView.of(options.chart(), null, 0, subject -> ""));
  }
}
