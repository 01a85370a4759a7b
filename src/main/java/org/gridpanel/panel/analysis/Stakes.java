package org.gridpanel.panel.analysis;

import org.gridpanel.method.Model;
import org.gridpanel.method.convergence.Stake;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.platform.access.Access;

/** Tells the advice what is being decided, which a later package knows. */
public interface Stakes {
  /**
   * As it stood when that round opened, or as it stands now if it has not.
   *
   * @param model that of the round before
   */
  Stake before(Access access, int round, Model<?> model, StoppingRule rule);
}
