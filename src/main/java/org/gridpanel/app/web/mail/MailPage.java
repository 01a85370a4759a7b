package org.gridpanel.app.web.mail;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.panel.notification.Mailings;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** What a study has mailed, what waits and what failed. */
@Named
@ViewScoped
public class MailPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Mailings mailings;

  private Mailings.Status status = new Mailings.Status(false, 0);
  private Page<MailView> mails = new Page<>(List.of(), null);

  @Override
  protected void load() {
    status = mailings.status(caller(), getId());
    mails = mailings.list(caller(), getId(), Paging.of(Request.text("cursor"), Paging.USUAL));
  }

  public void retry(long mail) {
    mailings.retry(caller(), getId(), mail);
    showRetried();
  }

  public void retryAll() {
    mailings.retryAll(caller(), getId());
    showRetried();
  }

  private void showRetried() {
    Request.confirm("Trying again. Refresh in a moment to see what came of it.");
    Request.redirect(link("mail"));
  }

  public String topic(MailView mail) {
    return switch (mail.kind()) {
      case INVITATION -> "Invitation";
      case OPENING -> "Round " + mail.about() + " is open";
      case CLOSED -> "Round " + mail.about() + " has closed";
      case REOPENING -> "Round " + mail.about() + " is open again";
      case REMINDER -> "Reminder for round " + mail.about();
      case DEADLINE -> "Round " + mail.about() + " closes earlier";
      case JOBS -> "Reminder of jobs that are due";
      case APPROVAL -> "Approval of result " + mail.about();
    };
  }

  public String state(MailView mail) {
    return switch (mail.state()) {
      case WAITING -> mail.stuck() ? "Delayed" : "Waiting";
      case SENDING -> "Sending";
      case SENT -> "Sent";
      case FAILED -> "Failed";
      case DROPPED -> "Not needed";
    };
  }

  public String tone(MailView mail) {
    return switch (mail.state()) {
      case WAITING, SENDING -> mail.stuck() ? "warn" : "info";
      case SENT -> "ok";
      case FAILED -> "bad";
      case DROPPED -> "";
    };
  }

  public Mailings.Status getStatus() {
    return status;
  }

  public Page<MailView> getMails() {
    return mails;
  }
}
