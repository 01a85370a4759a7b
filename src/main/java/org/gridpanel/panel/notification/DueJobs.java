package org.gridpanel.panel.notification;

import java.time.LocalDate;
import java.util.List;
import org.gridpanel.platform.mail.Mail;

/** Tells which jobs an owner's reminder is about. Jobs are kept in a later layer. */
public interface DueJobs {
  /** A job, with its study's title. */
  record Due(String id, String subject, String action, String study, LocalDate due) {}

  /** Those that are still open, due and the reader's, the earliest first. */
  List<Due> in(Mail mail);
}
