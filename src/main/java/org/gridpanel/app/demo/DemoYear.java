package org.gridpanel.app.demo;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.assets.classes.Consent;
import org.gridpanel.assets.classes.RegisterSettings;
import org.gridpanel.assets.classes.SettingsEdits;
import org.gridpanel.assets.hindsight.failures.AssetFailures;
import org.gridpanel.assets.imports.AssetImports;
import org.gridpanel.assets.imports.ImportKind;
import org.gridpanel.assets.imports.ImportRequest;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.assets.rolling.NextPlans;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.core.money.Money;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.job.JobStatus;

/** The demo's register, taken through last year and into this year's plan. */
@Dependent
class DemoYear {
  private static final Caller COORDINATOR = DemoAccounts.COORDINATOR;

  /** The year that stands for last year in the files. */
  private static final int FILES_YEAR = 2027;

  private static final List<Double> BUDGETS = Collections.nCopies(5, 400_000.0);

  /** What each finished job cost, as a share of its estimate. */
  private static final double[] OUTTURNS = {1.12, 0.96, 1.05, 1.2};

  @Inject private DemoSteps workflow;
  @Inject private Registers registers;
  @Inject private RegisterMembers members;
  @Inject private Invitations invitations;
  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private AssetImports imports;
  @Inject private SettingsEdits settings;
  @Inject private HealthStudies reviews;
  @Inject private Plans plans;
  @Inject private NextPlans nextPlans;
  @Inject private JobFinder finder;
  @Inject private WorkJobs jobs;
  @Inject private AssetFailures failures;
  @Inject private Clock clock;

  void load() {
    String register = registers.create(COORDINATOR, "Invented utility", "GBP", lastYear()).id();
    String seat =
        members
            .add(
                COORDINATOR,
                register,
                Role.COORDINATOR,
                List.of(MemberDetails.named("Coordinator 2")))
            .get(0)
            .pseudonym();
    invitations.accept(
        DemoAccounts.SECOND_COORDINATOR, members.invite(COORDINATOR, register, seat, null).token());
    enter(register, ImportKind.ASSETS, "demo/assets.csv");
    review(register);
    String lastPlan = plan(register);
    enter(register, ImportKind.INSPECTIONS, "demo/inspections.csv");
    recordFailures(register);
    doWork(lastPlan);
    settings.save(
        COORDINATOR,
        register,
        now -> new RegisterSettings(now.title(), now.rate(), now.currency(), null),
        new Consent(null, Integer.MAX_VALUE, ""));
    String plan = nextPlans.roll(COORDINATOR, lastPlan, NextPlans.Wishes.NONE).study().id();
    workflow.describe(COORDINATOR, plan, Examples.outline("plan"));
    plans.ask(COORDINATOR, plan, workflow.result(plan));
    workflow.answer(
        plan, List.of(2, 3, 4), (question, expert) -> judge(register, question, expert));
  }

  /** Of the assets that are inspected afterwards, so that the experts can be scored. */
  private void review(String register) {
    TableLayout layout = ImportKind.INSPECTIONS.layout(basis(register));
    List<String> tags =
        Records.of(sheet("demo/inspections.csv", layout), layout).map(row -> row.text("asset"));
    Examples.Outline outline = Examples.outline("health");
    String study =
        reviews
            .create(
                COORDINATOR,
                register,
                outline.settings(),
                store.tagged(access(register), tags),
                false,
                false,
                false)
            .id();
    workflow.open(workflow.staff(COORDINATOR, study, outline));
    workflow.answer(
        study, List.of(1, 2, 3, 4), (question, expert) -> judge(register, question, expert));
    workflow.signOff(study, workflow.close(study, 1));
  }

  private String plan(String register) {
    String study =
        plans
            .create(
                COORDINATOR,
                register,
                AssetFilter.IN_SERVICE,
                "",
                usual -> new PlanTerms(usual.firstYear(), BUDGETS, null, usual.rate()))
            .study()
            .id();
    workflow.staff(COORDINATOR, study, Examples.outline("last-plan"));
    workflow.signOff(study, workflow.result(study));
    return study;
  }

  /** Last year's jobs are done, but for one that has slipped. */
  private void doWork(String plan) {
    List<JobSummary> due =
        finder.find(
            COORDINATOR, JobFilter.ALL.ofStudy(plan).due(null, LocalDate.of(lastYear(), 12, 31)));
    List<JobChange> changes = new ArrayList<>();
    for (int i = 0; i < due.size(); i++) {
      JobStatus issued =
          due.get(i).status().withOwner("Maintenance planner").issue("WO-" + (4001 + i));
      double cost = Math.round(requireNonNull(issued.estimate()) * OUTTURNS[i % OUTTURNS.length]);
      JobStatus next =
          i == 0
              ? issued
              : issued
                  .finish(LocalDate.of(lastYear(), 12, 1 + i % 20))
                  .withActualCost(new Money(cost, "GBP"));
      changes.add(new JobChange(due.get(i).id(), null, before -> next));
    }
    jobs.change(COORDINATOR, changes);
  }

  private void recordFailures(String register) {
    for (Row row : Records.of(sheet("demo/failures.csv", Examples.FAILURES), Examples.FAILURES)) {
      Asset asset = store.tagged(access(register), List.of(row.text("asset"))).get(0);
      failures.record(
          COORDINATOR,
          register,
          asset.id(),
          new AssetFailures.Facts(
              LocalDate.parse(row.text("day")), row.number("cost"), row.text("note")));
    }
  }

  /** An invented opinion: near the register's figure, by an amount for the asset and the expert. */
  private String judge(String register, Question question, int expert) {
    if (!question.aspect().equals(FleetQuestions.HEALTH) || !question.subjectId().matches("\\d+")) {
      return "cannot judge";
    }
    Asset asset = store.asset(access(register), Integer.parseInt(question.subjectId()));
    double recorded =
        new AssetScorer(basis(register)).score(asset).orElseThrow().health(0).recorded();
    double guess = recorded + (asset.id() % 5 - 1.5) * 0.6 + ((asset.id() + expert) % 3 - 1) * 0.5;
    double middle = Math.min(9, Math.max(1.5, Math.round(2 * guess) / 2.0));
    double doubt = expert % 2 == 0 ? 0.5 : 1;
    return (middle - doubt) + " to " + (middle + doubt);
  }

  private void enter(String register, ImportKind kind, String file) {
    imports.enter(
        COORDINATOR,
        register,
        sheet(file, kind.layout(basis(register))),
        new ImportRequest(kind, ReadOptions.NONE, ValueMapping.NONE, false, false, null));
  }

  private Sheet sheet(String file, TableLayout layout) {
    return Examples.moved(file, lastYear() - FILES_YEAR, layout);
  }

  private RiskBasis basis(String register) {
    return store.basis(access(register));
  }

  private Access access(String register) {
    return gate.require(COORDINATOR, register, RegisterPermission.READ);
  }

  private int lastYear() {
    return Year.now(clock).getValue() - 1;
  }
}
