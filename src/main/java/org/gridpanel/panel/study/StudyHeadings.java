package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import org.gridpanel.platform.access.ScopeKind;

/** What an invitation says of its study. */
@ApplicationScoped
class StudyHeadings implements InvitingScope {
  @Inject private EntityManager database;

  @Override
  public ScopeKind kind() {
    return Study.KIND;
  }

  @Override
  public Heading heading(String scopeId) {
    StudySettings study = database.find(Study.class, scopeId).settings();
    return new Heading(study.title(), study.question());
  }
}
