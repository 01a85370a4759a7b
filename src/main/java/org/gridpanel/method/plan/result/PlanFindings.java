package org.gridpanel.method.plan.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanColumns;
import org.gridpanel.method.plan.engine.PlanOutlook;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlanTables;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Steer;

/** Works a plan's own tables out, and puts its result together. */
final class PlanFindings {
  /** The next round asks about the fewest assets that hold this share of the unasked doubt. */
  private static final double HELD = 0.9;

  /** Three quarters of an hour for each expert. */
  private static final int MOST_ASKED = 90;

  private static final Table.Column CLASS = Columns.text("asset_class", "Class");
  private static final Table.Column HEALTH_LOW = Columns.number("health_low", "Health, low");
  private static final Table.Column HEALTH_HIGH = Columns.number("health_high", "Health, high");

  private final PlanModel model;
  private final Judgements judgements;
  private final RiskBasis basis;
  private final PlanColumns columns;
  private final AssetScorer scorer;
  private final PlanRuns.Run own;
  private final PlanAssessment plan;
  private final Map<String, PlanRuns.Run> others;
  private final Set<String> answered;

  PlanFindings(
      PlanModel model,
      Judgements judgements,
      RegisterCopy fleet,
      PlanRuns.Run own,
      Map<String, PlanRuns.Run> others,
      Panel panel) {
    this.model = model;
    this.judgements = judgements;
    this.own = own;
    this.others = others;
    basis = fleet.basis();
    columns = new PlanColumns(basis.currency());
    scorer = new AssetScorer(basis);
    plan = own.assessment();
    answered = panel.judgments().stream().map(Panel.Judgment::question).collect(Collectors.toSet());
  }

  Result result(List<Table> storage) {
    List<Portfolio.Outlook> with = PlanOutlook.of(own.problem(), own.solution().jobs());
    List<Portfolio.Outlook> without = PlanOutlook.of(own.problem(), List.of());
    List<PlanFigures.Job> jobs = jobs();
    List<PlanFigures.LeftOut> leftOut = leftOut();
    Map<Integer, String> planned =
        jobs.stream().collect(Collectors.toMap(PlanFigures.Job::assetId, PlanFigures.Job::inWords));
    List<PlanFigures.Doubt> doubts =
        plan.doubts().stream().map(each -> doubt(each, planned)).toList();
    List<PlanFigures.Doubt> toAsk = toAsk(doubts);
    var words = new PlanWords(summary(toAsk), years(with, without));
    var outlook = new PlanCharts(words, with, without);
    var compared = new PlanComparisons(model, own, others);
    List<Table> tables =
        new ArrayList<>(
            List.of(
                jobTable(jobs),
                yearTable(words.years()),
                summaryTable(words.summary()),
                leftOutTable(leftOut),
                doubtTable("inspections", "Inspection list", toAsk),
                doubtTable("doubts", "Every asset in doubt", doubts),
                outlook.riskTable(),
                outlook.matrixTable()));
    tables.addAll(compared.tables());
    tables.addAll(storage);
    List<Chart> charts = new ArrayList<>(outlook.charts());
    charts.add(compared.curve());
    Set<Integer> doubted =
        doubts.stream().map(PlanFigures.Doubt::assetId).collect(Collectors.toSet());
    long settled = jobs.stream().filter(job -> !doubted.contains(job.assetId())).count();
    List<String> starters = aboutStarters();
    return new Result(
            words.decision() + " " + words.risk(),
            true,
            List.of(),
            charts,
            tables,
            warnings(starters),
            notes(words),
            toAsk.stream()
                .map(each -> FleetQuestions.healthId(String.valueOf(each.assetId())))
                .toList())
        .withOpening(new PlanOpening(words, settled, !starters.isEmpty()).opening());
  }

  private PlanFigures.Summary summary(List<PlanFigures.Doubt> toAsk) {
    int replaced =
        (int) plan.jobs().stream().filter(job -> job.action() == JobAction.REPLACE).count();
    PlanRuns.Run free = others.get(PlanRuns.FREE);
    return new PlanFigures.Summary(
        basis.currency(),
        judgements.copy().assets().size(),
        judgements.healths().size(),
        replaced,
        plan.jobs().size() - replaced,
        model.terms().budgets().stream().mapToDouble(Double::doubleValue).sum(),
        plan.spend(),
        plan.savingLow(),
        plan.savingHigh(),
        plan.saving(),
        plan.bound(),
        plan.regretBound(),
        plan.doubt(),
        model.steers().size(),
        free == null ? null : Math.max(0, free.assessment().saving() - plan.saving()),
        toAsk.size(),
        toAsk.stream().mapToDouble(PlanFigures.Doubt::doubt).sum(),
        own.solution().ending());
  }

  private List<PlanFigures.Year> years(
      List<Portfolio.Outlook> with, List<Portfolio.Outlook> without) {
    return plan.years().stream()
        .map(
            each -> {
              CaseRange risk = with.get(each.year() - basis.year()).risk();
              CaseRange idle = without.get(each.year() - basis.year()).risk();
              return new PlanFigures.Year(
                  each.year(),
                  each.budget(),
                  each.spend(),
                  each.jobs(),
                  each.price(),
                  each.jobPrice(),
                  risk.lower(),
                  risk.upper(),
                  idle.lower(),
                  idle.upper());
            })
        .toList();
  }

  private List<PlanFigures.Job> jobs() {
    return plan.jobs().stream()
        .map(
            job -> {
              Asset asset = job.asset();
              // A job can be demanded of an asset that cannot be scored.
              Optional<AssetScore> score = scorer.score(asset);
              CaseRange health = score.map(each -> each.health(0)).orElse(CaseRange.ZERO);
              CaseRange risk = score.map(each -> each.risk(0)).orElse(CaseRange.ZERO);
              Integer mustBy = asset.mustBy();
              String demand =
                  mustBy != null && mustBy <= model.terms().lastYear() ? "Due by " + mustBy : "";
              return new PlanFigures.Job(
                  asset.id(),
                  asset.tag(),
                  asset.assetClass(),
                  asset.station(),
                  job.year(),
                  Steer.verb(job.action()),
                  job.cost(),
                  job.low(),
                  job.high(),
                  job.saving(),
                  job.waiting(),
                  model.steerOf(asset.id()).isPresent() ? "Pinned" : demand,
                  health.lower(),
                  health.upper(),
                  risk.lower(),
                  risk.upper(),
                  score
                      .map(each -> evidence(asset, each))
                      .orElse(PlanAssessment.Reason.UNSCORED.words()));
            })
        .sorted(
            Comparator.comparingInt(PlanFigures.Job::year)
                .thenComparing(PlanFigures.Job::station)
                .thenComparing(PlanFigures.Job::asset)
                .thenComparingInt(PlanFigures.Job::assetId))
        .toList();
  }

  private String evidence(Asset asset, AssetScore score) {
    String installed = "Installed " + asset.installed() + ". ";
    Judgements.Pooled pooled = judgements.healths().get(asset.id());
    if (pooled != null) {
      return installed
          + "Health judged by "
          + PlanWords.count(pooled.answers(), "expert")
          + " of this panel.";
    }
    GivenHealth given = score.given();
    if (given != null) {
      return installed
          + "Health "
          + (given.source().kind() == FigureSource.Kind.PANEL
              ? "judged by an earlier panel"
              : given.byWork() ? "as refurbished" : "as given")
          + " for "
          + given.year()
          + ".";
    }
    List<ConditionInput> inputs = scorer.classOf(asset).inputs();
    if (score.asNew() && asset.readings().isEmpty()) {
      return installed + "New, with no inspection due yet.";
    }
    List<String> worse = new ArrayList<>();
    for (int at = 0; at < inputs.size(); at++) {
      Asset.Reading reading = asset.readings().get(inputs.get(at).name());
      if (reading != null && score.recorded().levels().get(at).factor() > 1) {
        worse.add(inputs.get(at).name().replace('_', ' ') + ": " + reading.value() + ". ");
      }
    }
    return installed
        + String.join("", worse)
        + "Readings: %d of %d%s."
            .formatted(
                inputs.size() - score.missing(),
                inputs.size(),
                score.stale() == 0 ? "" : ", " + score.stale() + " out of date");
  }

  private List<PlanFigures.LeftOut> leftOut() {
    List<PlanFigures.LeftOut> all = new ArrayList<>();
    for (PlanAssessment.LeftOut each : plan.leftOut()) {
      Asset asset = each.asset();
      CaseRange risk = scorer.score(asset).map(score -> score.risk(0)).orElse(null);
      PlanAssessment.NearMiss job = each.nearest();
      all.add(
          new PlanFigures.LeftOut(
              asset.id(),
              asset.tag(),
              asset.assetClass(),
              asset.station(),
              risk == null ? null : risk.lower(),
              risk == null ? null : risk.upper(),
              each.reason().words(),
              job == null ? "" : Steer.verb(job.action()) + " in " + job.year(),
              job == null ? null : job.cost(),
              job == null ? null : job.saving(),
              job == null ? null : job.elsewhere()));
    }
    all.sort(
        Comparator.comparingDouble(
            each ->
                -Objects.requireNonNullElse(each.riskLow(), -1.0)
                    - Objects.requireNonNullElse(each.riskHigh(), -1.0)));
    return all;
  }

  private PlanFigures.Doubt doubt(PlanAssessment.Doubt doubt, Map<Integer, String> planned) {
    Asset asset = scorer.counted(doubt.asset());
    AssetClass kind = scorer.classOf(asset);
    CaseRange health = scorer.score(asset).map(score -> score.health(0)).orElse(CaseRange.ZERO);
    String toRead =
        kind.inputs().stream()
            .map(ConditionInput::name)
            .filter(
                name -> {
                  Asset.Reading reading = asset.readings().get(name);
                  return reading == null || scorer.isStale(reading, kind);
                })
            .collect(Collectors.joining(", "));
    return new PlanFigures.Doubt(
        asset.id(),
        asset.tag(),
        asset.assetClass(),
        asset.station(),
        doubt.doubt(),
        health.lower(),
        health.upper(),
        planned.getOrDefault(asset.id(), PlanChange.NO_JOB),
        Objects.toString(asset.inspected(), ""),
        toRead);
  }

  /** What is left of an asset's doubt after the panel's answer is not the panel's to settle. */
  private List<PlanFigures.Doubt> toAsk(List<PlanFigures.Doubt> doubts) {
    List<PlanFigures.Doubt> unasked =
        doubts.stream()
            .filter(each -> isUncertain(own.problem().asset(each.assetId())))
            .filter(each -> !judgements.healths().containsKey(each.assetId()))
            .filter(
                each -> !answered.contains(FleetQuestions.healthId(String.valueOf(each.assetId()))))
            .toList();
    double left = HELD * unasked.stream().mapToDouble(PlanFigures.Doubt::doubt).sum();
    int count = 0;
    while (left > 0 && count < Math.min(MOST_ASKED, unasked.size())) {
      left -= unasked.get(count++).doubt();
    }
    return unasked.subList(0, count);
  }

  /** An asset that is known exactly has doubt only because jobs are whole. */
  private boolean isUncertain(Asset asset) {
    return scorer
        .score(asset)
        .filter(
            score ->
                !score.low().curve().equals(score.high().curve())
                    || score.risk(0).lower() < score.risk(0).upper())
        .isPresent();
  }

  private List<String> warnings(List<String> starters) {
    List<String> warnings = new ArrayList<>(starters);
    if (own.solution().ending() == PlanSolution.Ending.STOPPED) {
      warnings.add("The search was stopped early. This is the best plan that it had found.");
    }
    warnings.addAll(new PlanTables(plan).exceptions());
    long thin = judgements.healths().values().stream().filter(each -> each.answers() < 3).count();
    if (thin > 0) {
      warnings.add(
          "Fewer than three experts judged %s, so those ranges are less sure than they look."
              .formatted(PlanWords.count(thin, "asset")));
    }

    return warnings;
  }

  /** What must be said of figures that rest on the starters of its classes. */
  private List<String> aboutStarters() {
    Set<String> used = judgements.copy().classes().keySet();
    List<String> warnings = new ArrayList<>();
    Starters.unconverted(basis, used).ifPresent(warnings::add);
    if (basis.classes().stream()
        .anyMatch(
            kind ->
                used.contains(kind.name()) && kind.sources().containsValue(FigureSource.STARTER))) {
      warnings.add(
          "Some of the classes’ lives, costs or conditions are starter figures that"
              + " nobody has confirmed.");
    }
    return warnings;
  }

  private List<String> notes(PlanWords words) {
    return List.of(
        words.savingMeans()
            + " It counts risk and prices over 30 years, discounted at "
            + PlanTerms.percent(basis.rate())
            + "%. The plan makes the mean of the two cases as large as it can.",
        "The low and the high case take the best and the worst end of all that is"
            + " not known of an asset: its condition, its life and the cost of its"
            + " failure.",
        "Each asset gets at most one job, at the start of its year. Money that"
            + " buys no saving stays unspent.",
        "The bound on all plans and the bound on regret follow from the stored"
            + " prices by arithmetic, so replay needs no solver.");
  }

  private Table jobTable(List<PlanFigures.Job> jobs) {
    return RecordTables.write(
        "jobs",
        "Jobs",
        PlanColumns.SAVINGS + " Health and risk are the first year’s, before the job.",
        jobs,
        PlanColumns.ASSET,
        CLASS,
        PlanColumns.STATION,
        PlanColumns.YEAR,
        PlanColumns.JOB,
        columns.cost(),
        columns.savingLow(),
        columns.savingHigh(),
        columns.saving(),
        columns.waiting(),
        Columns.text("demand", "Demanded"),
        HEALTH_LOW,
        HEALTH_HIGH,
        columns.money("risk_low", "Risk, low"),
        columns.money("risk_high", "Risk, high"),
        Columns.text("evidence", "Evidence"));
  }

  private Table yearTable(List<PlanFigures.Year> years) {
    return RecordTables.write(
        "years",
        "Years",
        PlanColumns.LIMITS,
        years,
        columns
            .year(
                columns.money("risk_low", "Risk, low"),
                columns.money("risk_high", "Risk, high"),
                columns.money("no_work_low", "With no work, low"),
                columns.money("no_work_high", "With no work, high"))
            .toArray(Table.Column[]::new));
  }

  private Table summaryTable(PlanFigures.Summary summary) {
    return RecordTables.write(
        "summary",
        "The plan in figures",
        PlanColumns.SAVINGS,
        List.of(summary),
        Columns.text("currency", "Currency"),
        Columns.integer("assets", "Assets"),
        Columns.integer("judged", "Judged by the panel"),
        Columns.integer("replaced", "Replaced"),
        Columns.integer("refurbished", "Refurbished"),
        columns.money("budget", "Budget"),
        columns.money("spend", "Spend"),
        columns.savingLow(),
        columns.savingHigh(),
        columns.saving(),
        columns.bound(),
        columns.money("regret", "Regret at most"),
        columns.doubt(),
        Columns.integer("steers", "Pins and bans"),
        columns.money("steering_cost", "Their cost"),
        Columns.integer("to_ask", "Assets to ask about"),
        columns.money("asked_doubt", "Their doubt"),
        Columns.text("ending", "Search"));
  }

  private Table leftOutTable(List<PlanFigures.LeftOut> leftOut) {
    return RecordTables.write(
        "left_out",
        "Assets left out",
        "The riskiest first.",
        leftOut,
        PlanColumns.ASSET,
        CLASS,
        PlanColumns.STATION,
        columns.money("risk_low", "Risk, low"),
        columns.money("risk_high", "Risk, high"),
        Columns.text("why", "Why"),
        Columns.text("nearest", "Its nearest job"),
        columns.cost(),
        columns.saving(),
        columns.money("elsewhere", "The same limits save elsewhere"));
  }

  private Table doubtTable(String name, String title, List<PlanFigures.Doubt> doubts) {
    return RecordTables.write(
        name,
        title,
        PlanColumns.DOUBT,
        doubts,
        PlanColumns.ASSET,
        CLASS,
        PlanColumns.STATION,
        columns.doubt(),
        HEALTH_LOW,
        HEALTH_HIGH,
        Columns.text("planned", "Planned"),
        Columns.text("inspected", "Last inspected"),
        Columns.text("to_read", "Missing or out of date"));
  }
}
