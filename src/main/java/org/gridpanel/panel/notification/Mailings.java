package org.gridpanel.panel.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Clock;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.notification.MailView.Kind;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailSettings;
import org.gridpanel.platform.mail.Outbox;
import org.gridpanel.platform.trail.Trail;

/** A study's outbox, for its coordinators. */
@ApplicationScoped
@Transactional
public class Mailings {
  /**
   * How a study's mail stands.
   *
   * @param enabled whether a mail server is set
   * @param stuck the mails that failed, or wait because an attempt did
   */
  public record Status(boolean enabled, int stuck) implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Invitations invitations;
  @Inject private StudyMailComposer composer;
  @Inject private Outbox outbox;
  @Inject private Clock clock;

  public Status status(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    return new Status(MailSettings.current().isPresent(), outbox.stuck(access).size());
  }

  /** Newest first. */
  public Page<MailView> list(Caller caller, String studyId, Paging paging) {
    return list(gate.require(caller, studyId, StudyPermission.MANAGE), paging);
  }

  /** The same of any scope. */
  public Page<MailView> list(Access access, Paging paging) {
    UnaryOperator<String> names = roster.names(access);
    return paging
        .byPosition(
            database
                .createQuery(
                    "select m from Mail m where m.scopeId = :study order by m.queuedAt desc, m.id"
                        + " desc",
                    Mail.class)
                .setParameter("study", access.scopeId()))
        .map(mail -> MailView.of(mail, names));
  }

  /** Tries a stuck mail again now, at the member's present address. */
  public MailView retry(Caller caller, String studyId, long id) {
    Access access = beginRetry(caller, studyId);
    Mail mail = database.find(Mail.class, id, LockModeType.PESSIMISTIC_WRITE);
    if (mail == null || !mail.scopeId().equals(studyId)) {
      throw Refusal.notFound("The study has no mail " + id + ".");
    }
    retryIfStuck(caller, mail);
    return MailView.of(mail, roster.names(access));
  }

  public void retryAll(Caller caller, String studyId) {
    for (long id : outbox.stuck(beginRetry(caller, studyId))) {
      retryIfStuck(caller, database.find(Mail.class, id, LockModeType.PESSIMISTIC_WRITE));
    }
  }

  private Access beginRetry(Caller caller, String studyId) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    if (MailSettings.current().isEmpty()) {
      throw Refusal.conflict("No mail server is set, so nothing can be sent.");
    }
    return access;
  }

  /** One that is not stuck is left alone: the sweep, or a first click, may just have seen to it. */
  private void retryIfStuck(Caller caller, Mail mail) {
    if (!mail.state().stuckWith(mail.problem())) {
      return;
    }
    Optional<String> pointless = composer.whyPointless(mail);
    if (pointless.isPresent()) {
      mail.drop(pointless.get(), clock.instant());
    } else if (mail.kind(Kind.class) == Kind.INVITATION && mail.secret().isEmpty()) {
      mail.drop("A new link took its place.", clock.instant());
      invitations.issue(caller, mail.scopeId(), mail.recipient(), null);
    } else {
      mail.retry(clock.instant());
    }
  }
}
