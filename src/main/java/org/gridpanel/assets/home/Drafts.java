package org.gridpanel.assets.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.work.JobStore;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;

/** Deletes a study that has asked and decided nothing. Its copies have rows of their own. */
@ApplicationScoped
@Transactional
public class Drafts {
  /** Where a draft can have rows, each before those that it points at. */
  private static final List<String> TABLES =
      List.of(
          "archived_scope",
          "inherited_rejection",
          "outbox",
          "analysis_job",
          "study_result",
          "attachment",
          "discussion_post",
          "redaction",
          "document",
          "trail_signature",
          "trail_entry",
          "trail_head",
          "study_member");

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private RoundStore rounds;
  @Inject private ResultStore results;
  @Inject private StudyLinks links;

  /** Why the study cannot be deleted; empty for a draft. */
  public Optional<String> barToDeleting(Caller caller, String studyId) {
    return bar(gate.require(caller, studyId, StudyPermission.MANAGE));
  }

  public void delete(Caller caller, String studyId) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    bar(study)
        .ifPresent(
            why -> {
              throw Refusal.conflict(why + " Archive it instead.");
            });
    links.registerOf(study).ifPresent(register -> unlink(caller, study, register));
    database.flush();
    database.clear();
    // The right to create studies goes with the seat that gave it, but not from who tidies up.
    database
        .createQuery(
            "update InstallationRole set person = '' where person <> :caller"
                + " and invitation in (select m.invitation from ScopeMember m"
                + " where m.scopeId = :study)")
        .setParameter("caller", caller.id())
        .setParameter("study", studyId)
        .executeUpdate();
    deleteRows("inherited_rejection", "source_id", studyId);
    TABLES.forEach(table -> deleteRows(table, "study_id", studyId));
    deleteRows("study", "id", studyId);
    deleteRows("scope", "id", studyId);
  }

  /** The register's trail must tell of it, even if the caller has no seat there. */
  private void unlink(Caller caller, Access study, String registerId) {
    trail.lock(registerId);
    links.unlink(
        study,
        links.may(caller, registerId, RegisterPermission.MANAGE)
            ? gate.require(caller, registerId, RegisterPermission.MANAGE)
            : JobStore.system(registerId));
  }

  private Optional<String> bar(Access study) {
    if (rounds.latest(study).isPresent()) {
      return Optional.of("A round has been opened, so this study is a record and stays.");
    }
    return results.lastApproved(study) > 0
        ? Optional.of("A result has been approved, so this study is a record and stays.")
        : Optional.empty();
  }

  private void deleteRows(String table, String column, String studyId) {
    database
        .createNativeQuery("delete from " + table + " where " + column + " = :study")
        .setParameter("study", studyId)
        .executeUpdate();
  }
}
