package org.gridpanel.assets.work.reminders;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.gridpanel.platform.database.BulkRow;

/** Notes that a mail, which may lie in another study's outbox, covers a job for one due date. */
@Entity
@Table(name = "job_reminder")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class JobReminder extends BulkRow {
  @Column(name = "public_id")
  private String publicId;

  private LocalDate due;

  @Column(name = "mail_id")
  private long mail;

  protected JobReminder() {}

  JobReminder(String studyId, String publicId, LocalDate due, long mail) {
    super(studyId);
    this.publicId = publicId;
    this.due = due;
    this.mail = mail;
  }
}
