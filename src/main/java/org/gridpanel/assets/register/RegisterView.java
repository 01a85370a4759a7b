package org.gridpanel.assets.register;

import java.io.Serializable;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Role;

/**
 * A register as one member sees it.
 *
 * @param followsCalendar whether its figures move on to each new year by themselves
 * @param basisHash changes whenever the basis does
 */
public record RegisterView(
    String id,
    String title,
    Role role,
    boolean followsCalendar,
    String basisHash,
    RiskBasis basis,
    RegisterSummary summary)
    implements Serializable {}
