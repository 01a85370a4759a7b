package org.gridpanel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.function.UnaryOperator;
import org.gridpanel.access.Access;
import org.gridpanel.access.Caller;
import org.gridpanel.access.Gate;
import org.gridpanel.access.Permission;
import org.gridpanel.audit.Action;
import org.gridpanel.audit.Differences;
import org.gridpanel.audit.Event;
import org.gridpanel.database.Documents;
import org.gridpanel.method.Model;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.trail.Trail;
import org.jspecify.annotations.Nullable;

/** Reads and edits a study's model, of whatever method. An open round is not touched by edits. */
@ApplicationScoped
@Transactional
public class Models {
  @Inject private Gate gate;
  @Inject private Trail trail;
  @Inject private Studies studies;
  @Inject private Documents documents;

  /** Experts are refused: a model may hold what they must not see. */
  public ModelVersion get(Caller caller, String studyId) {
    return current(gate.require(caller, studyId, Permission.READ));
  }

  /**
   * Applies a change to the present model.
   *
   * @param seenVersion the version that the editor showed, or null to build on whatever is there
   */
  public ModelVersion edit(
      Caller caller,
      String studyId,
      @Nullable Integer seenVersion,
      UnaryOperator<Model<?>> change) {
    Access access = trail.begin(caller, studyId, Permission.MANAGE);
    ModelVersion before = current(access);
    if (seenVersion != null && seenVersion != before.version()) {
      throw Refusal.conflict(
          "The model was changed elsewhere in the meantime (it is now version "
              + before.version()
              + "). Reload it and make your change again.");
    }
    Model<?> after = change.apply(before.model());
    String hash = documents.storeText(studyId, after.json());
    if (hash.equals(before.hash())) {
      return before;
    }
    Study study = studies.load(access);
    study.adoptModel(hash);
    trail.append(
        access,
        Event.of(Action.MODEL_CHANGED)
            .fact("model", hash)
            .fact("version", study.modelVersion())
            .changes(Differences.between(before.model().content(), after.content())));
    return new ModelVersion(study.modelVersion(), hash, after);
  }

  public ModelVersion current(Access access) {
    Study study = studies.load(access);
    return new ModelVersion(study.modelVersion(), study.model(), byHash(access, study.model()));
  }

  public Model<?> byHash(Access access, String hash) {
    String method = studies.load(access).method();
    return documents.read(access.studyId(), hash, Model.class, json -> Model.parse(method, json));
  }
}
