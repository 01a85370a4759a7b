package org.gridpanel.assets.rolling;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.PlanLineage;
import org.gridpanel.assets.studies.RegisterCopies;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.assets.work.JobStore;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.PlanMethod;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.rolling.EarlierJob;
import org.gridpanel.method.plan.rolling.PlanMoves;
import org.gridpanel.method.plan.rolling.Rollover;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.Copies;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.WorkKind;
import org.gridpanel.record.register.LinkHistory;
import org.gridpanel.record.replay.AnalysisInputs;
import org.jspecify.annotations.Nullable;

/** Rolls an approved plan forward, once. It takes a coordinator of the plan and of its register. */
@ApplicationScoped
@Transactional
public class NextPlans {
  /**
   * What a coordinator changes of the proposal.
   *
   * @param title if blank, the plan's years make one
   * @param terms is given the proposed ones
   * @param released assets that are left to the new plan, whatever was committed
   * @param finishing assets whose jobs will be done before the new plan starts
   */
  public record Wishes(
      String title, UnaryOperator<PlanTerms> terms, Set<Integer> released, Set<Integer> finishing) {
    public static final Wishes NONE = new Wishes("", UnaryOperator.identity(), Set.of(), Set.of());
  }

  /**
   * What rolling forward would give.
   *
   * @param unmet why the budgets cannot hold the commitments; or empty
   * @param rolled the id of the plan that it has already been rolled into
   */
  public record Proposal(
      int assets,
      String currency,
      PlanTerms terms,
      List<Commitment> commitments,
      List<Problem> unmet,
      @Nullable String rolled)
      implements Serializable {}

  /** The plan in force, with its result's inputs. */
  private record Last(Access study, int result, PlanModel model, Map<String, String> settings) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Models models;
  @Inject private Studies studies;
  @Inject private ResultStore results;
  @Inject private Analyses analyses;
  @Inject private Copies copies;
  @Inject private StudyLinks links;
  @Inject private PlanLineage lineage;
  @Inject private RegisterStudies registerStudies;
  @Inject private RegisterCopies registerCopies;
  @Inject private AssetStore store;
  @Inject private AssetPhotos photos;
  @Inject private Plans plans;
  @Inject private JobStore jobs;

  public Proposal propose(Caller caller, String studyId) {
    Last last = last(gate.require(caller, studyId, StudyPermission.MANAGE));
    Access register = register(caller, last.study());
    Optional<String> rolled = successor(caller, register, studyId);
    if (rolled.isPresent()) {
      PlanModel next = PlanModel.in(models.get(caller, rolled.get()).model());
      return new Proposal(
          next.fleet().assets().size(),
          next.currency(),
          next.terms(),
          Optional.ofNullable(next.predecessor()).map(Predecessor::commitments).orElse(List.of()),
          List.of(),
          rolled.get());
    }
    PlanModel next = next(register, last, Wishes.NONE);
    return new Proposal(
        next.fleet().assets().size(),
        next.currency(),
        next.terms(),
        PlanMoves.predecessorOf(next).commitments(),
        unmet(next),
        null);
  }

  /** A plan that has been rolled already gives the plan that it was rolled into, unchanged. */
  public Plans.Started roll(Caller caller, String studyId, Wishes wishes) {
    Last last = last(trail.begin(caller, studyId, StudyPermission.MANAGE));
    Access register = register(caller, last.study());
    String registerId = register.scopeId();
    trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Optional<String> rolled = successor(caller, register, studyId);
    if (rolled.isPresent()) {
      return new Plans.Started(
          studies.get(caller, rolled.get()), analyses.latest(caller, rolled.get()).orElseThrow());
    }
    PlanModel model = next(register, last, wishes).feasible();
    String title = wishes.title().isBlank() ? Plans.usualTitle(model.terms()) : wishes.title();
    StudyView study = copies.copy(caller, studyId, title, new Model<>(new PlanMethod(), model));
    links.change(caller, study.id(), registerId, before -> Plans.subjects(model.fleet()));
    trail.appendSigned(
        register,
        TrailEvent.of(LinkHistory.PLAN_ROLLED)
            .fact(LinkHistory.STUDY, study.id())
            .fact(LinkHistory.PREDECESSOR, studyId)
            .fact("year", model.terms().firstYear()));
    photos.attachTo(caller, registerId, study.id());
    return new Plans.Started(study, analyses.ofPresent(caller, study.id(), last.settings()));
  }

  /** Until a rolled plan has taken last year's jobs over, a refresh brings their news too. */
  void renew(@Observes Plans.Refreshing refresh) {
    PlanModel plan = requireNonNull(refresh.model().get());
    Predecessor from = plan.predecessor();
    String registerId = plan.fleet().register();
    if (from != null
        && results.lastApproved(refresh.study()) == 0
        && lineage.of(registerId).before(refresh.study().scopeId()).indexOf(from.study()) == 0) {
      refresh
          .model()
          .set(rollover(registerId, last(JobStore.system(from.study()))).renewed(plan, from));
    }
  }

  /** Its jobs have gone to the next plan, and another approval would make them anew. */
  void keepSuperseded(@Observes Approvals.Approved approval) {
    links
        .registerOf(approval.by())
        .flatMap(register -> lineage.of(register).after(approval.by().scopeId()))
        .filter(next -> results.lastApproved(JobStore.system(next)) > 0)
        .ifPresent(
            next -> {
              throw Refusal.conflict(
                  "Next year’s plan is approved in this one’s place. Make the change there.");
            });
  }

  private static List<Problem> unmet(PlanModel plan) {
    try {
      plan.feasible();
      return List.of();
    } catch (Refusal unmet) {
      return unmet.problems();
    }
  }

  private Last last(Access study) {
    PlanModel.in(models.current(study).model());
    int number = results.lastApproved(study);
    if (number == 0) {
      throw Refusal.conflict(
          "Only an approved plan can be rolled forward. Have this one approved first.");
    }
    AnalysisInputs inputs = results.result(study, number).snapshot().inputs();
    return new Last(
        study, number, PlanModel.in(models.byHash(study, inputs.model())), inputs.settings());
  }

  private Access register(Caller caller, Access study) {
    String id =
        links
            .registerOf(study)
            .orElseThrow(() -> Refusal.conflict("This plan is not linked to a register."));
    if (!links.may(caller, id, RegisterPermission.MANAGE)) {
      throw Refusal.forbidden("Only a coordinator of the register can plan its next year.");
    }
    return gate.require(caller, id, RegisterPermission.MANAGE);
  }

  private Optional<String> successor(Caller caller, Access register, String studyId) {
    Optional<String> next = lineage.of(register.scopeId()).after(studyId);
    if (next.isPresent()
        && !registerStudies.readable(caller, register.scopeId()).containsKey(next.get())) {
      throw Refusal.conflict("Its next year is already planned, in a study that you cannot open.");
    }
    return next;
  }

  private PlanModel next(Access register, Last last, Wishes wishes) {
    PlanTerms was = last.model().terms();
    PlanTerms terms =
        wishes.terms().apply(was.from(Math.max(was.firstYear() + 1, store.basis(register).year())));
    Rollover rollover = rollover(register.scopeId(), last);
    AssetFilter filter = AssetFilter.parse(last.model().filter());
    Integer bandYear = filter.year();
    if (bandYear != null) {
      filter =
          filter.with(
              "year",
              String.valueOf(
                  Math.max(
                      store.basis(register).year(),
                      bandYear + terms.firstYear() - was.firstYear())));
    }
    // Assets that were picked singly are followed through their successors, year after year.
    List<Integer> picked =
        filter.ids().isEmpty()
            ? List.of()
            : last.model().fleet().assets().stream().map(Asset::id).toList();
    var from =
        new Predecessor(
            last.study().scopeId(),
            last.result(),
            rollover.commitments(terms.firstYear(), wishes.finishing()),
            picked);
    requireKnown(wishes, from, terms);
    RegisterCopy copy = registerCopies.take(register, plans.assets(register, filter, from));
    return rollover.next(copy, filter.parameters(), terms, from, wishes.released());
  }

  private static void requireKnown(Wishes wishes, Predecessor from, PlanTerms terms) {
    Map<Integer, Commitment> known = Maps.uniqueIndex(from.commitments(), Commitment::asset);
    for (int asset : Sets.union(wishes.released(), wishes.finishing())) {
      Commitment found = known.get(asset);
      if (found == null) {
        throw Refusal.invalid("Last year’s plan has no job or ban for asset " + asset + ".");
      }
      if (wishes.finishing().contains(asset) && (found.ground().isOpen() || found.job() == null)) {
        throw Refusal.invalidAt(
            found.tag(),
            "Only a job that is due before " + terms.firstYear() + " can be left to be finished.");
      }
    }
  }

  /** The jobs of the result in force, and whatever else is still open in its line of plans. */
  private Rollover rollover(String registerId, Last last) {
    String studyId = last.study().scopeId();
    Map<Integer, PlanFigures.Job> planned =
        Maps.uniqueIndex(
            new PlanFigures(results.output(results.result(last.study(), last.result()))).jobs(),
            PlanFigures.Job::assetId);
    List<EarlierJob> found = new ArrayList<>();
    Stream.concat(lineage.of(registerId).before(studyId).stream(), Stream.of(studyId))
        .flatMap(id -> jobs.of(JobStore.system(id)).stream())
        .filter(
            job ->
                job.state().open()
                    || (job.studyId().equals(studyId) && job.result() == last.result()))
        // Where an asset has two, the one that is furthest under way counts.
        .sorted(
            Comparator.comparing((JobSummary job) -> job.state().open())
                .thenComparing(job -> job.state() == JobState.ISSUED))
        .forEach(
            job -> {
              int asset = Integer.parseInt(job.subjectId());
              int year =
                  Optional.ofNullable(planned.get(asset))
                      .map(PlanFigures.Job::year)
                      .orElse(last.model().terms().firstYear());
              found.add(
                  new EarlierJob(
                      asset,
                      job.subject(),
                      job.kind() == WorkKind.REFURBISH ? JobAction.REFURBISH : JobAction.REPLACE,
                      Optional.ofNullable(job.status().due()).map(LocalDate::getYear).orElse(year),
                      year,
                      EarlierJob.Progress.valueOf(job.state().name())));
            });
    return new Rollover(last.model(), found);
  }
}
