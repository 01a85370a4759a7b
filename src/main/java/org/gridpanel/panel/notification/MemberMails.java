package org.gridpanel.panel.notification;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridpanel.core.text.Messages;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.mail.AddressBook;
import org.gridpanel.platform.mail.Contacts;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailText;
import org.gridpanel.platform.trail.Installation;

/** What the mail of every kind of scope shares: its reader, its envelope, and the invitation. */
@ApplicationScoped
public class MemberMails {
  @Inject private MemberStore roster;
  @Inject private Contacts contacts;
  @Inject private Installation installation;
  @Inject private Clock clock;

  /** Why an invitation should no longer be sent, if there is a reason. */
  public Optional<String> whyNoInvitation(Mail mail) {
    return whyNotTo(
        mail,
        () -> {
          Member seat = roster.member(mail.cause(), mail.recipient());
          return because(!seat.invitedBy(mail.invitation()), "Its link was replaced.")
              .or(() -> because(seat.view().joined(), "They have joined."));
        });
  }

  public MailText invitation(Mail mail, String title, String token) {
    MemberView reader = reader(mail);
    Invitation link =
        Invitation.at(installation.address(), token, requireNonNull(reader.invitationExpires()));
    return write(mail, title, wording -> wording.invitation(author(mail), reader.role(), link));
  }

  /** The reasons that lie with its reader, around one that lies with its occasion. */
  Optional<String> whyNotTo(Mail mail, Supplier<Optional<String>> occasion) {
    MemberView member = reader(mail);
    return because(
            member.removed(), "They were removed from the " + roster.noun(mail.cause()) + ".")
        .or(
            () ->
                because(
                    contacts.of(mail.cause()).address(member).isEmpty(),
                    "They no longer have an address."))
        .or(occasion)
        .or(() -> because(!member.canEnter(clock.instant()), "Their link has expired."));
  }

  MailText write(Mail mail, String title, Function<MailWording, MailWording.Words> what) {
    Access cause = mail.cause();
    MemberView reader = reader(mail);
    AddressBook book = contacts.of(cause);
    Messages messages =
        reader.role() == Role.EXPERT
            ? Messages.accepted(book.language(roster.member(cause, mail.recipient())))
            : Messages.ENGLISH;
    MailWording wording =
        wording(cause, title, book.zone(reader.pseudonym(), cause.pseudonym()), messages);
    MailWording.Words words = what.apply(wording);
    boolean invitation = mail.kind(MailView.Kind.class) == MailView.Kind.INVITATION;
    return new MailText(
        mail.id() + "." + mail.scopeId(),
        reader.name(),
        book.address(reader),
        words.subject(),
        wording.body(reader, words, !reader.joined() && !invitation));
  }

  MailWording wording(Access access, String title, ZoneId zone, Messages messages) {
    return new MailWording(
        installation.address(), roster.noun(access), access.scopeId(), title, zone, messages);
  }

  String author(Mail mail) {
    return roster.member(mail.cause(), mail.cause().pseudonym()).view().name();
  }

  static Optional<String> because(boolean holds, String why) {
    return holds ? Optional.of(why) : Optional.empty();
  }

  private MemberView reader(Mail mail) {
    return roster.member(mail.cause(), mail.recipient()).view();
  }
}
