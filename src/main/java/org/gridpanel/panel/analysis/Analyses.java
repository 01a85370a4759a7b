package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundEvents;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.task.Jobs;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Tally;
import org.gridpanel.record.study.StudyHistory;

/** Starts, watches and cancels analyses. Closing a round starts one by itself. */
@ApplicationScoped
@Transactional
public class Analyses {
  /** The last closed round, as the present model and weights count it. */
  private record Present(int round, long closing, ModelVersion model, Documents.Packed panel) {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Documents documents;
  @Inject private Models models;
  @Inject private RoundStore roundStore;
  @Inject private Rounds rounds;
  @Inject private ResultStore results;
  @Inject private Jobs jobs;

  /**
   * Solves the answers of the last closed round with the model and the weights as they are now.
   * Before any round has closed, that is the model's own data alone.
   *
   * @param settings those left out take the method's standard
   */
  public JobView ofPresent(Caller caller, String studyId, Map<String, String> settings) {
    // Gathering a large panel takes long, so experts go on saving meanwhile.
    Access reader = gate.require(caller, studyId, StudyPermission.MANAGE);
    long seen = trail.length(studyId);
    Present present = present(reader);
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    // Answers and posts change no closed round.
    if (!trail.onlyAfter(studyId, seen, StudyHistory.ACTIONS.keys(TrailAction.Topic.ANSWERS))) {
      database.clear();
      present = present(access);
    }
    return enqueue(access, present, settings);
  }

  /** Solves a result's very inputs again with some of its settings switched. */
  public JobView ofVariant(
      Caller caller, String studyId, int result, Map<String, String> switched) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    AnalysisInputs inputs = results.result(access, result).snapshot().inputs();
    Map<String, String> settings = new HashMap<>(inputs.settings());
    settings.putAll(switched);
    return enqueue(access, inputs.with(models.byHash(access, inputs.model()).settings(settings)));
  }

  /**
   * Does a job here and now, inside the caller's transaction, where a study must appear whole or
   * not at all. It holds the study's lock meanwhile, so it suits small models only.
   *
   * @return the number of the result
   */
  public int finishNow(Caller caller, String studyId, long id) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    return Objects.requireNonNull(
        jobs.finishNow(access, AnalysisHandler.KIND, id).result(),
        "The job failed or was cancelled");
  }

  public JobView job(Caller caller, String studyId, long id) {
    return jobs.get(gate.require(caller, studyId, StudyPermission.READ), AnalysisHandler.KIND, id);
  }

  /** The study's most recent job, whatever came of it. */
  public Optional<JobView> latest(Caller caller, String studyId) {
    return jobs.latest(gate.require(caller, studyId, StudyPermission.READ), AnalysisHandler.KIND);
  }

  public JobView cancel(Caller caller, String studyId, long id) {
    return jobs.cancel(
        trail.begin(caller, studyId, StudyPermission.MANAGE), AnalysisHandler.KIND, id);
  }

  /** Keeps the settings that the coordinators last chose. */
  void solve(@Observes RoundEvents.Closed event) {
    Round round = event.round();
    Model<?> model = models.byHash(event.by(), round.model());
    Map<String, String> settings = results.lastSettings(event.by());
    // A plan is steered while its round is open, and would otherwise come back without its pins.
    if (model.method() instanceof PlansWork<?>
        && !models.current(event.by()).hash().equals(round.model())) {
      enqueue(event.by(), present(event.by()), settings);
      return;
    }
    enqueue(
        event.by(),
        new AnalysisInputs(
            model.method().key(),
            round.number(),
            round.closing(),
            round.closing(),
            round.model(),
            round.panel(),
            model.settings(settings),
            Tally.BY_MEANING));
  }

  private Present present(Access access) {
    Optional<Round> round =
        roundStore.all(access).stream().filter(r -> !r.isOpen()).reduce((earlier, later) -> later);
    int number = round.map(Round::number).orElse(0);
    ModelVersion model = models.current(access);
    return new Present(
        number,
        round.map(Round::closing).orElse(0L),
        model,
        Documents.Packed.of(rounds.panel(access, number, model.hash())));
  }

  private JobView enqueue(Access access, Present present, Map<String, String> settings) {
    ModelVersion model = present.model();
    return enqueue(
        access,
        new AnalysisInputs(
            model.model().method().key(),
            present.round(),
            present.closing(),
            trail.lock(access.scopeId()).sequence(),
            model.hash(),
            documents.storePacked(access.scopeId(), present.panel()),
            model.model().settings(settings),
            Tally.BY_MEANING));
  }

  private JobView enqueue(Access access, AnalysisInputs inputs) {
    return twin(access, inputs)
        .map(result -> jobs.skip(access, AnalysisHandler.KIND, inputs, result.number()))
        .orElseGet(() -> jobs.start(access, AnalysisHandler.KIND, inputs));
  }

  /** Switching a setting back and forth should not pile up equal results. */
  private Optional<StoredResult> twin(Access access, AnalysisInputs inputs) {
    int engine = models.byHash(access, inputs.model()).method().engineVersion();
    int approved = results.lastApproved(access);
    return results.all(access).stream()
        .filter(result -> result.number() >= approved && result.state() != ResultState.REJECTED)
        .filter(result -> result.snapshot().engineVersion() == engine)
        .filter(result -> result.snapshot().inputs().sameAs(inputs))
        .reduce((earlier, later) -> later);
  }
}
