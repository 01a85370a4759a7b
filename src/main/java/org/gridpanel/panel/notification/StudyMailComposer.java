package org.gridpanel.panel.notification;

import static org.gridpanel.panel.notification.MemberMails.because;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Optional;
import org.gridpanel.core.text.Messages;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.notification.MailView.Kind;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundMonitor;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.ScopeKind;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailComposer;
import org.gridpanel.platform.mail.MailText;

/** Words a mail from the study as it stands when the mail is sent, or says why it is pointless. */
@ApplicationScoped
class StudyMailComposer implements MailComposer {
  @Inject private EntityManager database;
  @Inject private MemberMails mails;
  @Inject private Studies studies;
  @Inject private RoundStore rounds;
  @Inject private ResultStore results;

  @Inject private DueJobs jobs;
  @Inject private RoundMonitor watch;
  @Inject private Clock clock;

  @Override
  public ScopeKind kind() {
    return Study.KIND;
  }

  @Override
  public Optional<String> whyPointless(Mail mail) {
    Optional<String> why =
        switch (mail.kind(Kind.class)) {
          case INVITATION -> mails.whyNoInvitation(mail);
          case OPENING, REOPENING, REMINDER ->
              mails.whyNotTo(mail, () -> whyNoAnswerIsWanted(mail));
          case DEADLINE ->
              mails.whyNotTo(mail, () -> whyNoAnswerIsWanted(mail).or(() -> whyNoDeadline(mail)));
          case JOBS ->
              mails.whyNotTo(
                  mail,
                  () -> because(jobs.in(mail).isEmpty(), "None of its jobs is due any more."));
          case CLOSED ->
              mails.whyNotTo(mail, () -> because(round(mail).isOpen(), "The round is open again."));
          case APPROVAL -> mails.whyNotTo(mail, () -> whyNoApprovalIsWanted(mail));
        };
    return why.or(() -> because(isSuperseded(mail), "A newer mail says the same."));
  }

  @Override
  public MailText write(Mail mail, String token) {
    String title = title(mail.cause());
    return switch (mail.kind(Kind.class)) {
      case INVITATION -> mails.invitation(mail, title, token);
      case OPENING -> {
        var asked = rounds.questions(round(mail)).askedOf(assignment(mail).groups());
        yield mails.write(mail, title, words -> words.opening(round(mail).view(), asked));
      }
      case REOPENING -> mails.write(mail, title, words -> words.reopening(round(mail).view()));
      case REMINDER -> mails.write(mail, title, words -> words.reminder(round(mail).view()));
      case DEADLINE -> mails.write(mail, title, words -> words.earlierDeadline(round(mail).view()));
      case CLOSED ->
          mails.write(
              mail,
              title,
              words ->
                  words.closed(mail.about(), watch.missing(mail.cause(), round(mail)).warning()));
      case JOBS -> mails.write(mail, title, words -> words.jobs(jobs.in(mail)));
      case APPROVAL ->
          mails.write(mail, title, words -> words.approval(mails.author(mail), mail.about()));
    };
  }

  MailWording wording(Access access, ZoneId zone) {
    return mails.wording(access, title(access), zone, Messages.ENGLISH);
  }

  private String title(Access access) {
    return studies.load(access).settings().title();
  }

  private Optional<String> whyNoDeadline(Mail mail) {
    return because(round(mail).view().deadline() == null, "The deadline is gone.");
  }

  private Optional<String> whyNoApprovalIsWanted(Mail mail) {
    return because(
        results.result(mail.cause(), mail.about()).state() != ResultState.SUBMITTED,
        "The result no longer waits for approval.");
  }

  private Optional<String> whyNoAnswerIsWanted(Mail mail) {
    boolean forAll =
        mail.kind(Kind.class) == Kind.REOPENING || mail.kind(Kind.class) == Kind.DEADLINE;
    boolean done = !forAll && assignment(mail).submittedAt() != null;
    return because(!round(mail).takesAnswers(clock.instant()), "The round has closed.")
        .or(() -> because(done, "They have submitted."));
  }

  private boolean isSuperseded(Mail mail) {
    return mail.kind(Kind.class) != Kind.INVITATION
        && database
                .createQuery(
                    "select count(newer) from Mail m join Mail newer on newer.scopeId = m.scopeId"
                        + " and newer.recipient = m.recipient and newer.kind = m.kind and"
                        + " newer.about = m.about and newer.queuedAt > m.queuedAt where m.id = :id",
                    Long.class)
                .setParameter("id", mail.id())
                .getSingleResult()
            > 0;
  }

  private Round round(Mail mail) {
    return rounds.round(mail.cause(), mail.about());
  }

  private Assignment assignment(Mail mail) {
    return rounds.assignment(round(mail), mail.recipient()).orElseThrow();
  }
}
