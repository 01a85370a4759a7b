package org.gridpanel.method.plan.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanSolution;

/** What a plan's figures mean, in the same sentences for its page, its report and the API. */
public record PlanWords(PlanFigures.Summary summary, List<PlanFigures.Year> years)
    implements Serializable {

  private static final String DUE = "Due by ";
  private static final List<String> NUMBERS =
      List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  public String decision() {
    return decision(
        new Money(summary.spend(), summary.currency()),
        years.size(),
        summary.replaced(),
        summary.refurbished());
  }

  private static String decision(Money spend, int length, int replaced, int refurbished) {
    if (replaced + refurbished == 0) {
      return "The plan has no job: none that is allowed both pays and fits the limits.";
    }

    String work =
        replaced == 0
            ? "refurbishes " + count(refurbished, "asset")
            : "replaces "
                + count(replaced, "asset")
                + (refurbished == 0 ? "" : " and refurbishes " + refurbished);
    return spend + " over " + period(length) + " " + work + ".";
  }

  /** The decision as an instruction. */
  public String action() {
    return summary.replaced() + summary.refurbished() == 0
        ? decision()
        : action(
            new Money(summary.spend(), summary.currency()),
            years.size(),
            summary.replaced(),
            summary.refurbished());
  }

  static String action(Money spend, int length, int replaced, int refurbished) {
    return "Spend %s over %s to %s."
        .formatted(
            spend,
            period(length),
            replaced == 0
                ? "refurbish " + count(refurbished, "asset")
                : "replace "
                    + count(replaced, "asset")
                    + (refurbished == 0 ? "" : " and refurbish " + refurbished));
  }

  private static String period(int length) {
    return (length <= NUMBERS.size() ? NUMBERS.get(length - 1) : String.valueOf(length))
        + (length == 1 ? " year" : " years");
  }

  public String risk() {
    PlanFigures.Year last = years.get(years.size() - 1);
    String against =
        summary.replaced() + summary.refurbished() == 0
            ? ""
            : ", against " + range(last.noWorkLow(), last.noWorkHigh()) + " with no work";
    return "Risk in %d is %s a year%s."
        .formatted(last.year(), range(last.riskLow(), last.riskHigh()), against);
  }

  public String saving() {
    if (summary.replaced() + summary.refurbished() == 0) {
      return "Nothing is spent.";
    }
    String saving =
        "Against putting the work off until after %d, it saves %s%s, net of its cost."
            .formatted(
                years.get(years.size() - 1).year(),
                range(summary.savingLow(), summary.savingHigh()),
                List.of(money(summary.savingLow()), money(summary.savingHigh()))
                        .contains(money(summary.saving()))
                    ? ""
                    : " (" + money(summary.saving()) + " in the middle)");
    double unspent = summary.budget() - summary.spend();
    return saving
        + (summary.saving() < 0
            ? " That is a loss, since some jobs are demanded although they do not pay."
            : "")
        + (unspent > 0.05 * summary.budget()
            ? " " + money(unspent) + " of the budgets stays unspent."
            : "");
  }

  public String savingMeans() {
    return "A saving is against putting the work off until after %d, from the low case to the high."
        .formatted(years.get(years.size() - 1).year());
  }

  public String proof() {
    double gap = summary.bound() - summary.saving();
    if (isNothing(gap)) {
      return "On the middle figures, it is proved to be the best " + plan() + ".";
    }
    String within =
        "within "
            + atMost(gap)
            + (summary.saving() > 0
                ? " ("
                    + Display.EN
                        .shares(1)
                        .of(Math.min(1, Math.ceil(1000 * gap / summary.bound()) / 1000))
                    + ")"
                : "");
    return summary.ending() == PlanSolution.Ending.OPTIMAL
        ? "On the middle figures, the solver found that no "
            + plan()
            + " is better. Arithmetic alone proves it "
            + within
            + " of the best."
        : "On the middle figures, it is proved to be " + within + " of the best " + plan() + ".";
  }

  /** Empty without pins and bans. */
  public String steering() {
    Double cost = summary.steeringCost();
    if (summary.steers() == 0) {
      return "";
    }
    String who =
        summary.steers() == 1 ? "Steering 1 asset" : "Steering " + summary.steers() + " assets";
    if (cost == null) {
      return who + " is part of this plan.";
    }
    return who
        + (isNothing(cost)
            ? " costs nothing"
            : " costs " + money(cost) + " of saving" + (summary.steers() == 1 ? "" : " in all"))
        + ", against the plan with no pin or ban.";
  }

  public String regret() {
    if (isNothing(summary.regret())) {
      return "Wherever each asset lies between its low and high case, no other "
          + plan()
          + " saves more.";
    }
    return "If all were known, another %s would save at most %s more, and often much less."
        .formatted(plan(), atMost(summary.regret()));
  }

  public String advice() {
    int assets = summary.toAsk();
    if (assets == 0) {
      return summary.doubt() > 0
          ? "You can stop here: no asset is left whose doubt the panel could settle."
          : "There is nothing to ask: each asset’s best option is the same throughout its range.";
    }
    String depends =
        "The best choice for %s depends on %s health. Asking the panel takes "
            .formatted(count(assets, "asset"), assets == 1 ? "its" : "their");
    String time = "about " + count(minutes(), "minute") + " for each expert";
    if (summary.worthAsking()) {
      return depends + time + ".";
    }
    return ("You can stop here: a round is not worth %s. It would ask about %s, on which"
            + " about %s hangs, against a spend of %s.")
        .formatted(
            time, count(assets, "asset"), money(summary.askedDoubt()), money(summary.spend()));
  }

  /** What the next round would take each expert; from ten on, to the nearest five. */
  public int minutes() {
    int minutes = (summary.toAsk() * JudgesAssets.SECONDS_PER_CARD + 59) / 60;
    return minutes < 10 ? minutes : 5 * Math.round(minutes / 5f);
  }

  /** What a little more of each year's limits would save. */
  public Table prices() {
    boolean limited = years.stream().anyMatch(year -> year.jobPrice() > 0);
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Columns.text("year", "Year"),
                Columns.money(
                    "money",
                    "Each " + new Money(1000, summary.currency()).exact() + " more saves",
                    summary.currency())));
    if (limited) {
      columns.add(Columns.money("job", "One more job saves", summary.currency()));
    }
    return new Table(
        "prices",
        "What more money would buy",
        "",
        Table.Use.DETAIL,
        columns,
        years.stream()
            .map(
                year ->
                    Table.Row.of("", String.valueOf(year.year()), 1000 * year.price())
                        .with(limited ? List.of(year.jobPrice()) : List.of()))
            .toList());
  }

  /** Why an asset has no job, in the figures of the job that it came nearest to getting. */
  public String why(PlanFigures.LeftOut asset) {
    if (asset.why().equals(PlanAssessment.Reason.FITS_NO_BUDGET.words())) {
      return "A job would pay, but fits no year’s budget. Raise one year’s to make room for it.";
    }
    Double cost = asset.cost();
    Double saving = asset.saving();
    Double elsewhere = asset.elsewhere();
    if (cost == null || saving == null || elsewhere == null) {
      return asset.why();
    }
    String job = "“%s”, for %s, would ".formatted(asset.nearest(), money(cost));
    if (asset.why().equals(PlanAssessment.Reason.SAVES_NOTHING.words())) {
      return "It is cheaper to wait: "
          + job
          + (isNothing(saving) ? "save nothing." : "lose " + money(-saving) + ".");
    }
    if (asset.why().equals(PlanAssessment.Reason.NOT_WORTH_ITS_PRICE.words()) && saving > 0) {
      return job
          + "save %s, but the money and room that it takes save %s in other jobs."
              .formatted(
                  money(saving),
                  money(saving).equals(money(elsewhere)) ? "a little more" : money(elsewhere));
    }
    return saving > 0 ? asset.why() + " " + job + "save " + money(saving) + "." : asset.why();
  }

  public boolean mayWait(PlanFigures.Job job) {
    return !job.demand().startsWith(DUE)
        || Integer.parseInt(job.demand().substring(DUE.length())) > job.year();
  }

  public String waiting(PlanFigures.Job job) {
    if (!mayWait(job)) {
      return "Not allowed";
    }
    return job.waiting() > 0 ? money(job.waiting()) : "Nothing";
  }

  public String money(double amount) {
    return new Money(amount, summary.currency()).toString();
  }

  /** The bounds say nothing of plans that break a pin or ban. */
  private String plan() {
    return summary.steers() == 0 ? "plan" : "plan with this steering";
  }

  private String atMost(double bound) {
    return new Money(bound, summary.currency()).roundedUp().toString();
  }

  /** Relative, since a register's amounts may be in millions. */
  boolean isNothing(double amount) {
    return Math.abs(amount) <= 1e-8 * Math.max(summary.spend(), Math.abs(summary.saving()));
  }

  /** The low case need not give the lower figure. */
  public String range(double low, double high) {
    return Money.range(Math.min(low, high), Math.max(low, high), summary.currency());
  }

  public String health(double low, double high) {
    if (high == 0) {
      return "Not known";
    }
    return Display.EN.fixed(1).range(low, high);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
