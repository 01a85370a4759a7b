package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.GuessedRenaming;
import org.gridpanel.method.Model;
import org.gridpanel.method.TypedFigures;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.Differences;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.study.SetupHistory;
import org.jspecify.annotations.Nullable;

/** Reads and edits a study's model, of whatever method. An open round is not touched by edits. */
@ApplicationScoped
@Transactional
public class Models {
  /** Heard under the study's lock, just before the entry that makes this its model. */
  public record Adopting(Access by, Model<?> model) {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Studies studies;
  @Inject private Documents documents;
  @Inject private Groups groups;
  @Inject private jakarta.enterprise.event.Event<ModelChange> changing;
  @Inject private jakarta.enterprise.event.Event<Adopting> adopting;

  /** Experts are refused: a model may hold what they must not see. */
  public ModelVersion get(Caller caller, String studyId) {
    return current(gate.require(caller, studyId, StudyPermission.READ));
  }

  /**
   * Applies a change to a part of the present model, if nothing is lost by it.
   *
   * @param seenVersion the version that the editor showed, or null to build on whatever is there
   */
  public ModelVersion edit(
      Caller caller,
      String studyId,
      @Nullable Integer seenVersion,
      UnaryOperator<Model<?>> change) {
    return edit(caller, studyId, ModelEdit.of(ModelEdit.Reach.PART, seenVersion, change));
  }

  /**
   * The one way in which a model changes.
   *
   * @throws UnconfirmedEdit if answers or typed figures would be lost or moved by a guess, and the
   *     person has not agreed to that
   */
  public ModelVersion edit(Caller caller, String studyId, ModelEdit edit) {
    return edit(trail.begin(caller, studyId, StudyPermission.MANAGE), edit);
  }

  /** The same, for a service that holds the study's lock and has its own rule on who may. */
  public ModelVersion edit(Access access, ModelEdit edit) {
    String studyId = access.scopeId();
    ModelVersion before = current(access);
    requireSeen(access, edit, before.version());
    Model<?> after = before.model();
    List<TypedFigures> wiped = new ArrayList<>();
    for (UnaryOperator<Model<?>> step : edit.steps()) {
      Model<?> next = step.apply(after);
      wiped.addAll(TypedFigures.wiped(after, next, edit.reach() == ModelEdit.Reach.PART));
      after = next;
    }
    String hash = documents.storeText(studyId, after.json());
    if (hash.equals(before.hash())) {
      return before;
    }
    ModelChange change = change(access, before, after, hash);
    changing.fire(change);
    List<GuessedRenaming> guesses =
        change.guesses().stream()
            .filter(guess -> guess.holdsFigures() || change.answeredGuesses().contains(guess))
            .toList();
    // Whoever clears one row's tick means it, but a worksheet may just be old.
    List<String> reopened = edit.reach() == ModelEdit.Reach.PART ? List.of() : change.reopened();
    EditLosses losses =
        new EditLosses(change.answers(), change.stillAsked(), wiped, guesses, reopened);
    if (!losses.isEmpty() && !edit.agreed().test(losses)) {
      throw new UnconfirmedEdit(losses, after);
    }
    adopting.fire(new Adopting(access, after));
    Study study = studies.load(access);
    study.adoptModel(hash);
    List<Change> changes = new ArrayList<>();
    losses.sentences().forEach(sentence -> changes.add(new Change("Agreed to", "", sentence)));
    changes.addAll(Differences.between(before.model().content(), after.content()));
    trail.append(
        access,
        TrailEvent.of(SetupHistory.MODEL_CHANGED)
            .fact("model", hash)
            .fact("version", study.modelVersion())
            .changes(changes));
    groups.follow(change);
    return new ModelVersion(study.modelVersion(), hash, after);
  }

  private ModelChange change(Access access, ModelVersion before, Model<?> after, String hash) {
    String studyId = access.scopeId();
    return new ModelChange(
        access,
        after,
        () -> questions(studyId, before.hash()),
        () ->
            documents.read(
                studyId, hash, QuestionList.class, json -> new QuestionList(after.questions())),
        new ArrayList<>(),
        new ArrayList<>(),
        GuessedRenaming.between(before.model(), after),
        new ArrayList<>(),
        new ArrayList<>());
  }

  private void requireSeen(Access access, ModelEdit edit, int version) {
    Integer seen = edit.seenVersion();
    if (seen != null && seen != version) {
      throw Refusal.conflict(
          "The model was changed elsewhere in the meantime (it is now version "
              + version
              + "). Reload it and make your change again.");
    }
    if (seen == null && edit.reach() == ModelEdit.Reach.WHOLE && editedByOthers(access)) {
      throw Refusal.conflict(
          "Someone else has worked on this model, and this would replace their work unseen. Read"
              + " the model, and send its version as ?version=.");
    }
  }

  private boolean editedByOthers(Access access) {
    return !database
        .createQuery(
            "select e.sequence from TrailEntry e where e.scopeId = :study and e.action = :action"
                + " and e.actor <> :actor",
            Long.class)
        .setParameter("study", access.scopeId())
        .setParameter("action", SetupHistory.MODEL_CHANGED.key())
        .setParameter("actor", access.pseudonym())
        .setMaxResults(1)
        .getResultList()
        .isEmpty();
  }

  /** The questions of a version, for a service that has passed the gate. */
  public QuestionList questions(String studyId, String hash) {
    return documents.read(
        studyId,
        hash,
        QuestionList.class,
        json -> new QuestionList(byHash(studyId, hash).questions()));
  }

  public ModelVersion current(Access access) {
    Study study = studies.load(access);
    return new ModelVersion(study.modelVersion(), study.model(), byHash(access, study.model()));
  }

  public Model<?> byHash(Access access, String hash) {
    return byHash(access.scopeId(), hash);
  }

  private Model<?> byHash(String studyId, String hash) {
    String method = database.find(Study.class, studyId).method();
    return documents.read(studyId, hash, Model.class, json -> Model.parse(method, json));
  }
}
