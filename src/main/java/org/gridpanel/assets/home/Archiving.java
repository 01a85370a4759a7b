package org.gridpanel.assets.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundEvents;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.ArchivedScope;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Permission;
import org.gridpanel.platform.trail.Trail;

/** Puts studies and registers away, and brings them back. Their records do not change by it. */
@ApplicationScoped
@Transactional
public class Archiving {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private RoundStore rounds;

  /** The permission to read tells which kind of scope is meant. */
  public boolean isArchived(Caller caller, String scopeId, Permission read) {
    gate.require(caller, scopeId, read);
    return database.find(ArchivedScope.class, scopeId) != null;
  }

  public void setStudy(Caller caller, String studyId, boolean archived) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    if (archived && rounds.latest(study).filter(Round::isOpen).isPresent()) {
      throw Refusal.conflict("A round is open. Close it before you archive the study.");
    }
    set(study, archived);
  }

  public void setRegister(Caller caller, String registerId, boolean archived) {
    set(trail.begin(caller, registerId, RegisterPermission.MANAGE), archived);
  }

  /** A study that asks someone for something must be on their Home. */
  void opened(@Observes RoundEvents.Opened opened) {
    set(opened.by(), false);
  }

  void submitted(@Observes Approvals.Submitted submitted) {
    set(submitted.by(), false);
  }

  private void set(Access scope, boolean archived) {
    ArchivedScope mark = database.find(ArchivedScope.class, scope.scopeId());
    if (archived && mark == null) {
      database.persist(new ArchivedScope(scope.scopeId()));
    } else if (!archived && mark != null) {
      database.remove(mark);
    }
  }
}
