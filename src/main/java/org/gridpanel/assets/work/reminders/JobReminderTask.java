package org.gridpanel.assets.work.reminders;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import org.gridpanel.platform.mail.MailSettings;
import org.gridpanel.platform.task.PeriodicTask;

/** Queues owners' reminders, once there is a mail server to send them. */
@Singleton
@Startup
public class JobReminderTask extends PeriodicTask {
  @Inject private JobReminders reminders;

  @Override
  protected Duration period() {
    return Duration.ofSeconds(3);
  }

  @Override
  protected void sweep() {
    if (MailSettings.current().isPresent()) {
      each(reminders.waiting(), reminders::remind);
    }
  }
}
