package org.gridpanel.method.plan.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.model.PlanModel;

/** A plan for its report: a page for the board, and each job's evidence for the regulator. */
public final class PlanBrief {
  private static final int RISKIEST = 20;

  private final PlanModel model;
  private final PlanFigures figures;
  private final PlanWords words;

  private PlanBrief(PlanModel model, PlanFigures figures) {
    this.model = model;
    this.figures = figures;
    words = figures.words();
  }

  public static PlansWork.Brief of(PlanModel model, Result result) {
    return new PlanBrief(model, new PlanFigures(result)).brief();
  }

  private PlansWork.Brief brief() {
    List<PlanFigures.Job> jobs = figures.jobs();
    return new PlansWork.Brief(
        words.action(),
        Stream.of(words.steering()).filter(each -> !each.isEmpty()).toList(),
        words.regret(),
        List.of(
            years(),
            jobs(jobs),
            evidence(jobs),
            steers(),
            leftOut(),
            terms(),
            RecordTables.table(figures.result(), "scenarios"),
            RecordTables.table(figures.result(), "rules")));
  }

  private Table years() {
    return table(
        "The plan by year",
        "",
        List.of("Year", "Budget", "Spend", "Jobs", "Risk with the plan", "Risk with no work"),
        words.years().stream()
            .map(
                year ->
                    Table.Row.of(
                        "",
                        year.year(),
                        words.money(year.budget()),
                        words.money(year.spend()),
                        year.jobs(),
                        words.range(year.riskLow(), year.riskHigh()),
                        words.range(year.noWorkLow(), year.noWorkHigh()))));
  }

  private Table jobs(List<PlanFigures.Job> jobs) {
    return table(
        "Jobs by year and station",
        words.savingMeans(),
        List.of("Asset", "Station", "Job", "Price", "Saving", "Waiting a year costs"),
        jobs.stream()
            .map(
                job ->
                    Table.Row.of(
                        "",
                        job.asset(),
                        job.station(),
                        job.inWords() + (job.demand().isEmpty() ? "" : " (" + job.demand() + ")"),
                        words.money(job.cost()),
                        words.range(job.savingLow(), job.savingHigh()),
                        words.waiting(job))));
  }

  private Table evidence(List<PlanFigures.Job> jobs) {
    return table(
        "Each job’s evidence",
        "In the plan’s first year, before any work. Health is 0.5 when new, and from"
            + " 8 at the end of life.",
        List.of("Asset", "Class", "Health", "Risk a year", "What its health rests on"),
        jobs.stream()
            .map(
                job ->
                    Table.Row.of(
                        "",
                        job.asset(),
                        job.assetClass(),
                        words.health(job.healthLow(), job.healthHigh()),
                        words.range(job.riskLow(), job.riskHigh()),
                        job.evidence())));
  }

  private Table steers() {
    Map<Integer, String> tags =
        model.fleet().assets().stream().collect(Collectors.toMap(Asset::id, Asset::tag));
    return table(
        "Pins and bans",
        words.steering(),
        List.of("Asset", "Demand", "Reason"),
        model.steers().stream()
            .map(
                steer ->
                    Table.Row.of("", tags.get(steer.asset()), steer.inWords(), steer.notes())));
  }

  private Table leftOut() {
    return table(
        "The riskiest assets left out",
        "",
        List.of("Asset", "Station", "Risk a year", "Why it has no job"),
        figures.leftOut().stream()
            .limit(RISKIEST)
            .map(
                each -> {
                  Double low = each.riskLow();
                  Double high = each.riskHigh();
                  return Table.Row.of(
                      "",
                      each.asset(),
                      each.station(),
                      low == null || high == null ? "Not known" : words.range(low, high),
                      words.why(each));
                }));
  }

  private Table terms() {
    RegisterCopy copy = model.fleet();
    return table(
        "Terms",
        "%s from the register “%s”, as it stood on %s at entry %d of its trail. %s"
            .formatted(
                PlanWords.count(copy.assets().size(), "asset"),
                copy.title(),
                copy.taken(),
                copy.sequence(),
                words.proof()),
        List.of("Term", "Value"),
        model.termsInWords().stream()
            .filter(each -> !each.key().startsWith("Budget"))
            .map(each -> Table.Row.of("", each.label(), each.value())));
  }

  private static Table table(
      String title, String caption, List<String> labels, Stream<Table.Row> rows) {
    return new Table(
        title,
        title,
        caption,
        Table.Use.MAIN,
        labels.stream().map(label -> Columns.text(label, label)).toList(),
        rows.toList());
  }
}
