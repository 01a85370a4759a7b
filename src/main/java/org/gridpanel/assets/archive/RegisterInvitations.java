package org.gridpanel.assets.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import org.gridpanel.assets.register.Register;
import org.gridpanel.panel.notification.MemberMails;
import org.gridpanel.panel.study.InvitingScope;
import org.gridpanel.platform.access.ScopeKind;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailComposer;
import org.gridpanel.platform.mail.MailText;

/** What an invitation's page and mail say of its register, which sends no other mail. */
@ApplicationScoped
class RegisterInvitations implements InvitingScope, MailComposer {
  @Inject private EntityManager database;
  @Inject private MemberMails mails;

  @Override
  public ScopeKind kind() {
    return Register.KIND;
  }

  @Override
  public Heading heading(String scopeId) {
    return new Heading(database.find(Register.class, scopeId).title(), "");
  }

  @Override
  public Optional<String> whyPointless(Mail mail) {
    return mails.whyNoInvitation(mail);
  }

  @Override
  public MailText write(Mail mail, String token) {
    return mails.invitation(mail, heading(mail.scopeId()).title(), token);
  }
}
