package org.gridpanel.app.web.register.hindsight;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.FailureHindsights;
import org.gridpanel.assets.hindsight.failures.JobCosts;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.hindsight.failures.CostCount;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.gridpanel.method.hindsight.failures.FailureCount;
import org.gridpanel.method.hindsight.failures.FailureHindsight;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/** What the register expected, against what happened. */
@Named
@ViewScoped
public class HindsightPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int MOST_DRAWN = 12;
  private static final int MOST_AT_ONCE = 20_000;

  /** The costs of one kind of job, or of one class's failures. */
  public record CostLine(String name, CostCount costs) implements Serializable {}

  @Inject private FailureHindsights hindsights;
  @Inject private JobCosts jobCosts;

  private @Nullable FailureHindsight found;
  private @Nullable ChartView classChart;
  private @Nullable ChartView bandChart;
  private final List<CostLine> costs = new ArrayList<>();
  private String from = "";
  private String to = "";
  private String problem = "";
  private boolean pending;

  @Override
  protected void load() {
    from = Request.text("from");
    to = Request.text("to");
    pending = true;
    if (getRegister().summary().portfolio().scored() <= MOST_AT_ONCE) {
      compute();
    }
  }

  /** A large register's page comes first, and then asks for this. */
  public void compute() {
    pending = false;
    costs.clear();
    try {
      LocalDate first = DayRange.day("From", from);
      LocalDate last = DayRange.day("To", to);
      found = hindsights.of(caller(), getId(), first, last).orElse(null);
      jobCosts
          .of(caller(), getId(), first, last)
          .forEach((kind, count) -> costs.add(new CostLine(label(kind), count)));
    } catch (Refusal badPeriod) {
      problem = badPeriod.getMessage();
    }
    if (found != null && found.all().years() > 0) {
      found.classes().stream()
          .filter(each -> each.costs().count() > 0)
          .forEach(each -> costs.add(new CostLine("Failures: " + each.name(), each.costs())));
      classChart =
          chart(
              "classes",
              "Failures by class",
              found.classes().stream().map(each -> span(each.name(), each.count())).toList());

      bandChart =
          chart(
              "bands",
              "Failures by band of health",
              found.bands().stream().map(each -> span(each.name(), each.count())).toList());
    }
  }

  private static String label(WorkKind kind) {
    return switch (kind) {
      case REPLACE -> "Replacements";
      case REFURBISH -> "Refurbishments";
      case OTHER -> "Other jobs";
    };
  }

  private static Chart.Span span(String label, FailureCount count) {
    Interval seen = count.interval();
    return new Chart.Span(
        "",
        label,
        seen.lower(),
        count.observed(),
        seen.upper(),
        count.expected().recorded(),
        Chart.Tone.PLAIN);
  }

  private static ChartView chart(String name, String title, List<Chart.Span> rows) {
    var axis =
        new Chart.Axis("Failures seen, give or take chance", "in number", 0.0, null, false)
            .rounded(1);
    return ChartView.of(
            new Chart.Ranges(new Chart.Heading(name, title, "", ""), axis, "Expected", rows),
            null,
            MOST_DRAWN,
            subject -> "")
        .withoutTable();
  }

  public String figure(double failures) {
    return FailureHindsight.figure(failures);
  }

  /** Empty where both ends read like the figure. */
  public String cases(CaseRange expected) {
    String range = FailureHindsight.range(expected.lower(), expected.upper());
    return range.equals(figure(expected.recorded())) ? "" : range;
  }

  public String range(Interval interval) {
    return FailureHindsight.range(interval.lower(), interval.upper());
  }

  /** A k, to three digits. */
  public String scale(double k) {
    return Display.EN.significant(3).of(k);
  }

  public String refitLink(String name) {
    DayRange period = requireNonNull(found).period();
    return link("refit")
        + "&class="
        + Request.encode(name)
        + "&from="
        + period.from()
        + "&to="
        + period.to();
  }

  public @Nullable FailureHindsight getFound() {
    return found;
  }

  public @Nullable ChartView getClassChart() {
    return classChart;
  }

  public @Nullable ChartView getBandChart() {
    return bandChart;
  }

  /** As it was asked for; empty for the usual one. */
  public String getFrom() {
    return from;
  }

  public String getTo() {
    return to;
  }

  public String getProblem() {
    return problem;
  }

  public List<CostLine> getCosts() {
    return costs;
  }

  public boolean isPending() {
    return pending;
  }
}
