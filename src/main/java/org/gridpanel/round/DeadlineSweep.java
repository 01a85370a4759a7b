package org.gridpanel.round;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import org.gridpanel.database.Sweep;

/** Closes overdue rounds, and so also those whose deadline passed while nothing ran. */
@Singleton
@Startup
public class DeadlineSweep extends Sweep {
  @Inject private Deadlines deadlines;

  @Override
  protected void sweep() {
    each(deadlines.overdueStudies(), deadlines::closeIfOverdue);
  }
}
