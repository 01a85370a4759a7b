package org.gridpanel.assets.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.portfolio.AssetFinder;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.RegisterCopies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.convergence.QuestionHistory.Origin;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.PlanMethod;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.result.OwningOptions;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.register.SubjectAssets;
import org.jspecify.annotations.Nullable;

/** Starts capital plans and changes their inputs. Each change has the plan made again, as a job. */
@ApplicationScoped
@Transactional
public class Plans {
  /** What the set-up starts from. */
  public record Suggestion(int assets, PlanTerms terms) {}

  /** A new study, and the job that makes its first plan. */
  public record Started(StudyView study, JobView job) {}

  /** Heard under the locks of a plan and its register. A listener may put another model in. */
  public record Refreshing(Access study, AtomicReference<PlanModel> model) {}

  @Inject private Event<Refreshing> refreshing;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetFinder finder;
  @Inject private RegisterCopies copies;
  @Inject private StudyLinks links;
  @Inject private AssetPhotos photos;
  @Inject private Models models;
  @Inject private Analyses analyses;
  @Inject private Results results;
  @Inject private Rounds rounds;
  @Inject private RoundPlans roundPlans;

  public static String usualTitle(PlanTerms terms) {
    return "Capital plan "
        + terms.firstYear()
        + (terms.budgets().size() == 1 ? "" : " to " + terms.lastYear());
  }

  /** A change of a plan's model, as an edit takes it. */
  public static UnaryOperator<Model<?>> changing(UnaryOperator<PlanModel> change) {
    return model -> new Model<>(new PlanMethod(), change.apply(PlanModel.in(model)));
  }

  public Suggestion suggest(Caller caller, String registerId, AssetFilter filter) {
    Access register = gate.require(caller, registerId, RegisterPermission.MANAGE);
    List<Asset> assets = assets(register, filter, null);
    return new Suggestion(assets.size(), PlanTerms.suggested(store.basis(register), assets));
  }

  /**
   * Freezes the filter's assets in a new study.
   *
   * @param title if blank, the plan's years make one
   * @param terms is given the suggested ones
   */
  public Started create(
      Caller caller,
      String registerId,
      AssetFilter filter,
      String title,
      UnaryOperator<PlanTerms> terms) {
    Access register = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    RegisterCopy copy = copies.take(register, assets(register, filter, null));
    PlanModel model =
        PlanModel.of(
                copy,
                filter.parameters(),
                terms.apply(PlanTerms.suggested(copy.basis(), copy.assets())))
            .feasible();
    var settings =
        new StudySettings(title.isBlank() ? usualTitle(model.terms()) : title, "", false, false);
    StudyView study =
        links.create(
            caller, registerId, settings, new Model<>(new PlanMethod(), model), subjects(copy));
    photos.attachTo(caller, registerId, study.id());
    return new Started(study, analyses.ofPresent(caller, study.id(), Map.of()));
  }

  public JobView change(Caller caller, String studyId, ModelEdit edit) {
    models.edit(caller, studyId, edit);
    Map<String, String> settings =
        results.list(caller, studyId).stream()
            .reduce((earlier, later) -> later)
            .map(newest -> newest.snapshot().inputs().settings())
            .orElse(Map.of());
    return analyses.ofPresent(caller, studyId, settings);
  }

  /**
   * Takes the assets that the plan's filter now finds, as they now are.
   *
   * @param asEdit makes the edit, with the version that was seen and the losses that were agreed
   */
  public JobView refresh(
      Caller caller, String studyId, Function<UnaryOperator<Model<?>>, ModelEdit> asEdit) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    PlanModel present = PlanModel.in(models.current(study).model());
    RegisterCopy earlier = present.fleet();
    if (!links.may(caller, earlier.register(), RegisterPermission.MANAGE)) {
      throw Refusal.forbidden("Only a coordinator of the register can take its facts into a plan.");
    }
    Access register = trail.begin(caller, earlier.register(), RegisterPermission.MANAGE);
    RegisterCopy fresh =
        RegisterCopies.apartFrom(
            studyId,
            copies.take(
                register,
                assets(register, AssetFilter.parse(present.filter()), present.predecessor())),
            earlier);
    var refresh = new Refreshing(study, new AtomicReference<>(present.refreshed(fresh)));
    refreshing.fire(refresh);
    PlanModel next = Objects.requireNonNull(refresh.model().get());
    JobView job = change(caller, studyId, asEdit.apply(changing(model -> next)));
    links.change(caller, studyId, earlier.register(), before -> subjects(next.fleet()));
    photos.attachTo(caller, earlier.register(), studyId);
    return job;
  }

  /** Opens a round on the assets that a result would ask about. */
  public RoundView ask(Caller caller, String studyId, int result) {
    trail.begin(caller, studyId, StudyPermission.MANAGE);
    Set<String> leftOut = roundPlans.history(caller, studyId).ids(Origin.LEFT_OUT);
    List<String> questions =
        results.output(caller, studyId, result).askNext().stream()
            .filter(id -> !leftOut.contains(id))
            .toList();
    if (questions.isEmpty()) {
      throw Refusal.conflict(
          "Result "
              + result
              + " has nothing to ask that was not left out before. To ask anyway, choose the"
              + " questions under Rounds.");
    }
    return rounds.open(caller, studyId, null, questions);
  }

  /** The assets as a result took them: in its year, at its rate, and with the panel's figures. */
  public RegisterCopy fleet(Caller caller, String studyId, int result) {
    Results.Sources sources = results.sources(caller, studyId, result);
    return Judgements.of(
            PlanModel.in(sources.model()).fleet(),
            sources.panel(),
            PoolingSettings.of(sources.settings()))
        .judged();
  }

  /** Of one of a register's assets or of its whole family; empty if none can be scored. */
  public Optional<OwningOptions> options(
      Caller caller, String registerId, int assetId, boolean family) {
    Access register = gate.require(caller, registerId, RegisterPermission.READ);
    Asset asset = store.asset(register, assetId);
    List<Asset> assets =
        family && !asset.family().isEmpty()
            ? finder.all(register, AssetFilter.IN_SERVICE.with("family", asset.family()))
            : List.of(asset);
    return OwningOptions.of(store.basis(register), assets, PlanTerms.USUAL_YEARS);
  }

  /**
   * Those in service, in the order of their ids, so that a refresh compares like with like. A
   * rolled plan also has the assets of last year's jobs, or their successors.
   */
  public List<Asset> assets(Access register, AssetFilter filter, @Nullable Predecessor from) {
    PlanModel.requireRoom(finder.count(register, filter));
    Map<Integer, Asset> found = new TreeMap<>();
    finder.all(register, filter).forEach(asset -> found.put(asset.id(), asset));
    if (from != null) {
      Collection<Integer> wanted =
          Stream.concat(from.added().stream(), from.commitments().stream().map(Commitment::asset))
              .toList();
      Set<Integer> seen = new HashSet<>(wanted);
      while (!wanted.isEmpty()) {
        List<Asset> more = store.assets(register, wanted);
        more.forEach(asset -> found.put(asset.id(), asset));
        wanted =
            more.stream()
                .map(asset -> AssetWork.of(asset).end())
                .filter(Objects::nonNull)
                .map(AssetWork.End::successor)
                .filter(seen::add)
                .toList();
      }
      found.keySet().removeAll(from.finishing());
    }
    List<Asset> assets = found.values().stream().filter(asset -> asset.retired() == null).toList();
    if (assets.isEmpty()) {
      throw Refusal.invalid("A plan needs at least one asset that is in service.");
    }
    return assets;
  }

  public static SubjectAssets subjects(RegisterCopy copy) {
    return SubjectAssets.numbered(copy.assets().stream().map(Asset::id).toList());
  }
}
