package org.gridpanel.assets.classes;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import org.gridpanel.platform.task.PeriodicTask;

/** Ages the registers at the turn of the year, or at the first start after it. */
@Singleton
@Startup
public class NewYearTask extends PeriodicTask {
  @Inject private NewYears years;

  @Override
  protected Duration period() {
    return Duration.ofMinutes(1);
  }

  @Override
  protected void sweep() {
    each(years.behind(), years::moveOn);
  }
}
