package org.gridpanel.app.web.methods.lines;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.lines.LineFactor;
import org.gridpanel.method.lines.WhatIf;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Tries other ratings on one line of a result. Nothing is saved. */
@Named
@ViewScoped
public class LineWhatIf implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One factor's slider. It stands for the line's own rating until it is moved. */
  public static class Slider implements Serializable {
    private static final long serialVersionUID = 1L;

    private final LineFactor factor;
    private final double own;
    private int hundredths;

    Slider(LineFactor factor, double own) {
      this.factor = factor;
      this.own = own;
      this.hundredths = (int) Math.round(100 * own);
    }

    public double getRating() {
      return hundredths == Math.round(100 * own) ? own : hundredths / 100.0;
    }

    public String getLabel() {
      return factor.label();
    }

    public String getEnds() {
      return factor.ends();
    }

    public int getHundredths() {
      return hundredths;
    }

    public void setHundredths(int hundredths) {
      this.hundredths = hundredths;
    }
  }

  @Inject private SignedIn signedIn;
  @Inject private Results results;

  private List<WhatIf> lines = List.of();
  private List<Slider> sliders = List.of();
  private String lineId = "";
  private String verdict = "";
  private @Nullable ChartView chart;
  private @Nullable TableView table;

  @PostConstruct
  void load() {
    int number = Request.requiredNumber("result");
    lines = WhatIf.of(results.output(signedIn.caller(), Request.text("id"), number));
    if (!lines.isEmpty()) {
      lineId = lines.get(0).id();
      reset();
    }
  }

  /** Puts the sliders at the chosen line's own ratings. */
  public void reset() {
    List<Double> own = line().ratings();
    sliders =
        IntStream.range(0, own.size())
            .mapToObj(f -> new Slider(LineFactor.ALL.get(f), own.get(f)))
            .toList();
    move();
  }

  public void move() {
    WhatIf line = line();
    WhatIf tried = line.with(sliders.stream().map(Slider::getRating).toList());
    verdict =
        tried.equals(line)
            ? "As rated: %s. Its prior is %s."
                .formatted(percent(line.probability()), percent(line.prior()))
            : "With these ratings: %s, in place of %s."
                .formatted(percent(tried.probability()), percent(line.probability()));
    chart = ChartView.of(tried.curves(), null, 0, subject -> "");
    Table figures = tried.table();
    table = TableView.of(figures, figures.rows(), name -> name, subject -> "");
  }

  private WhatIf line() {
    return lines.stream().filter(line -> line.id().equals(lineId)).findFirst().orElseThrow();
  }

  private static String percent(double share) {
    return Display.EN.shares(1).of(share);
  }

  public List<WhatIf> getLines() {
    return lines;
  }

  public List<Slider> getSliders() {
    return sliders;
  }

  public String getLineId() {
    return lineId;
  }

  public void setLineId(String lineId) {
    this.lineId = lineId;
  }

  public String getVerdict() {
    return verdict;
  }

  public @Nullable ChartView getChart() {
    return chart;
  }

  public @Nullable TableView getTable() {
    return table;
  }
}
