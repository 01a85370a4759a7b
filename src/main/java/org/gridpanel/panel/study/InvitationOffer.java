package org.gridpanel.panel.study;

import java.io.Serializable;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.ScopeKind;

/**
 * What an invitation holds out to the person who opened it.
 *
 * @param kind the noun of the scope; empty for a role in the whole installation, as are the id,
 *     title, question and name
 * @param name what the coordinator called the invited person
 * @param accepted whether this same person has taken it up
 */
public record InvitationOffer(
    Role role,
    String kind,
    String scopeId,
    String title,
    String question,
    String name,
    boolean accepted)
    implements Serializable {
  /** Empty unless it is to a scope of this kind. */
  public String idOf(ScopeKind wanted) {
    return kind.equals(wanted.noun()) ? scopeId : "";
  }
}
