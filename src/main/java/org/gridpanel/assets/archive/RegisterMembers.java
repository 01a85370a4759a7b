package org.gridpanel.assets.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.panel.notification.Mailings;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.jspecify.annotations.Nullable;

/** A register's coordinators and auditors. The rules are those of a study's members. */
@ApplicationScoped
@Transactional
public class RegisterMembers {
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Members members;
  @Inject private Invitations invitations;
  @Inject private Erasures erasures;
  @Inject private Mailings mailings;

  public List<MemberView> list(Caller caller, String registerId) {
    return roster.all(gate.require(caller, registerId, RegisterPermission.READ));
  }

  public MemberView get(Caller caller, String registerId, String pseudonym) {
    return roster
        .member(gate.require(caller, registerId, RegisterPermission.READ), pseudonym)
        .view();
  }

  /** Adds seats, all or none. Each needs an invitation before someone can sign in to it. */
  public List<MemberView> add(
      Caller caller, String registerId, Role role, List<MemberDetails> people) {
    Access access = begin(caller, registerId);
    if (role == Role.EXPERT) {
      throw Refusal.invalid(
          "A register has coordinators and auditors only. Invite experts to a study of its"
              + " assets.");
    }
    return members.add(access, role, people);
  }

  /** The change is given the member as they stand under the register's lock. */
  public MemberView change(
      Caller caller,
      String registerId,
      String pseudonym,
      Function<MemberView, MemberDetails> change) {
    return members.change(begin(caller, registerId), pseudonym, change);
  }

  /** Makes the link for a seat, in place of any earlier one; null expires it in 14 days. */
  public Invitation invite(
      Caller caller, String registerId, String pseudonym, @Nullable Instant until) {
    return invitations.issue(begin(caller, registerId), pseudonym, until);
  }

  public MemberView remove(Caller caller, String registerId, String pseudonym, String reason) {
    return members.remove(begin(caller, registerId), pseudonym, reason);
  }

  public MemberView restore(Caller caller, String registerId, String pseudonym, String reason) {
    return members.restore(begin(caller, registerId), pseudonym, reason);
  }

  public MemberView erase(Caller caller, String registerId, String pseudonym) {
    return erasures.erase(begin(caller, registerId), pseudonym);
  }

  /** The mailed invitations, newest first. */
  public Page<MailView> mail(Caller caller, String registerId, Paging paging) {
    return mailings.list(gate.require(caller, registerId, RegisterPermission.MANAGE), paging);
  }

  private Access begin(Caller caller, String registerId) {
    return trail.begin(caller, registerId, RegisterPermission.MANAGE);
  }
}
