package org.gridpanel.platform.access;

/** Something that can be done in scopes of one kind, and who may. It opens no other kind. */
public interface Permission {
  ScopeKind kind();

  boolean heldBy(Role role);

  /** Whether the scope's own {@link ScopeToken}s hold it. */
  default boolean heldByTokens() {
    return false;
  }

  /** Those who hold it, in words: “coordinators and auditors”. */
  String holders();
}
