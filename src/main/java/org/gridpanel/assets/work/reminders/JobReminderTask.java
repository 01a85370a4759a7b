package org.gridpanel.assets.work.reminders;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicLong;
import org.gridpanel.platform.mail.MailSettings;
import org.gridpanel.platform.task.PeriodicTask;

/** Queues owners' reminders, once there is a mail server to send them. */
@Singleton
@Startup
public class JobReminderTask extends PeriodicTask {
  /** Jobs come due by the day, so most sweeps can be left out. */
  private static final int EVERY = 3;

  private final AtomicLong sweeps = new AtomicLong();
  @Inject private JobReminders reminders;

  @Override
  protected void sweep() {
    if (MailSettings.current().isPresent() && sweeps.getAndIncrement() % EVERY == 0) {
      each(reminders.waiting(), reminders::remind);
    }
  }
}
