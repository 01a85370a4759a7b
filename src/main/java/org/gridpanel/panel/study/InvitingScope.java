package org.gridpanel.panel.study;

import org.gridpanel.platform.access.ScopeKind;

/** A bean that tells the invited of one kind of scope what they are asked to join. */
public interface InvitingScope {
  /** The question may be empty. */
  record Heading(String title, String question) {}

  ScopeKind kind();

  Heading heading(String scopeId);
}
