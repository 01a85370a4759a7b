package org.gridpanel.assets.register;

import org.gridpanel.platform.access.Permission;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.ScopeKind;

/**
 * What can be done to a register, and who may. Experts have no seat: they see what a round shows.
 */
public enum RegisterPermission implements Permission {
  /** See the assets, the classes, the people and the trail. */
  READ("coordinators and auditors"),
  MANAGE("coordinators"),
  /** Export its jobs and follow their changes. Its tokens may too. */
  FETCH_WORK("coordinators and auditors"),
  /** Say what became of its jobs, and send inspections. Its tokens may too. */
  REPORT_WORK("coordinators");

  private final String holders;

  RegisterPermission(String holders) {
    this.holders = holders;
  }

  @Override
  public ScopeKind kind() {
    return Register.KIND;
  }

  @Override
  public boolean heldBy(Role role) {
    return role == Role.COORDINATOR
        || ((this == READ || this == FETCH_WORK) && role == Role.AUDITOR);
  }

  @Override
  public boolean heldByTokens() {
    return this == FETCH_WORK || this == REPORT_WORK;
  }

  @Override
  public String holders() {
    return holders;
  }
}
