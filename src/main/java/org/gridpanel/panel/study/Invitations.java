package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.InstallationRole;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.trail.Installation;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.jspecify.annotations.Nullable;

/**
 * One-time links. Opening one changes nothing, since mail scanners open them too: only a signed-in
 * person's {@link #accept} uses it up.
 */
@ApplicationScoped
@Transactional
public class Invitations {
  /** Heard inside the transaction that made a seat's link. */
  public record Issued(Access by, String member, Invitation invitation) {}

  private static final Duration LONGEST_LIFE = Duration.ofDays(90);

  private final SecureRandom random = new SecureRandom();

  @Inject private EntityManager database;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private Installation installation;
  @Inject private Clock clock;
  @Inject private Instance<InvitingScope> kinds;
  @Inject private jakarta.enterprise.event.Event<Issued> issued;

  /** Makes the link for a seat, in place of any earlier one; null expires it in 14 days. */
  public Invitation issue(
      Caller caller, String studyId, String pseudonym, @Nullable Instant until) {
    return issue(trail.begin(caller, studyId, StudyPermission.MANAGE), pseudonym, until);
  }

  /** The same, with the language of an expert's mail until their first visit; null leaves it. */
  public Invitation issue(
      Caller caller,
      String studyId,
      String pseudonym,
      @Nullable Instant until,
      @Nullable String language) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    if (language != null) {
      List<String> tags = Messages.languages().stream().map(Locale::toLanguageTag).toList();
      if (!tags.contains(language)) {
        throw Refusal.invalidAt("language", "Choose one of " + String.join(", ", tags) + ".");
      }
      roster.member(access, pseudonym).writeIn(language);
    }
    return issue(access, pseudonym, until);
  }

  /** The same in any scope whose lock is held. */
  public Invitation issue(Access access, String pseudonym, @Nullable Instant until) {
    Instant now = clock.instant();
    Instant expires = until == null ? now.plus(Invitation.USUAL_LIFE) : until;
    if (!expires.isAfter(now) || expires.isAfter(now.plus(LONGEST_LIFE))) {
      throw Refusal.invalid("An invitation must expire within the next 90 days.");
    }
    byte[] secret = new byte[24];
    random.nextBytes(secret);
    String token = Base64.getUrlEncoder().encodeToString(secret);
    roster
        .member(access, pseudonym)
        .invite(Sha256.of(token), expires, kindOf(access.scopeId()).kind());
    trail.append(
        access,
        TrailEvent.of(MemberHistory.MEMBER_INVITED)
            .fact("member", pseudonym)
            .fact("expires", expires));
    Invitation invitation = Invitation.at(installation.address(), token, expires);
    issued.fire(new Issued(access, pseudonym, invitation));
    return invitation;
  }

  /** Tells what the link offers, or why it is of no use to this person. */
  public InvitationOffer inspect(Caller caller, String token) {
    return RoleToken.read(token, installation.key())
        .map(role -> offer(caller, role))
        .orElseGet(() -> offer(caller, seat(token)));
  }

  /** Takes the link up. Doing so twice, as by a double click, is harmless. */
  public InvitationOffer accept(Caller caller, String token) {
    Optional<RoleToken> role = RoleToken.read(token, installation.key());
    if (role.isEmpty()) {
      acceptSeat(caller, token);
    } else if (!offer(caller, role.get()).accepted()) {
      database.persist(
          new InstallationRole(Sha256.of(role.get().claim()), caller, role.get().role()));
    }
    return inspect(caller, token);
  }

  private void acceptSeat(Caller caller, String token) {
    Member seat = seat(token);
    trail.lock(seat.scopeId());
    database.refresh(seat);
    if (!seat.invitedBy(Sha256.of(token))) {
      throw unknown();
    }
    if (offer(caller, seat).accepted()) {
      return;
    }
    seat.bindTo(caller);
    MemberView member = seat.view();
    if (member.role() == Role.COORDINATOR) {
      database.persist(new InstallationRole(Sha256.of(token), caller, Role.COORDINATOR));
    }
    trail.append(
        new Access(seat.scopeId(), member.role(), member.pseudonym()),
        TrailEvent.of(MemberHistory.MEMBER_JOINED).text(TrailEvent.PERSON, caller.name()));
  }

  private InvitationOffer offer(Caller caller, RoleToken token) {
    InstallationRole taken = database.find(InstallationRole.class, Sha256.of(token.claim()));
    if (taken == null) {
      requireUnexpired(token.expires());
    } else if (!taken.heldBy(caller)) {
      throw used();
    }
    return new InvitationOffer(token.role(), "", "", "", "", "", taken != null);
  }

  private InvitationOffer offer(Caller caller, Member seat) {
    MemberView member = seat.view();
    if (!seat.heldBy(caller)) {
      Instant expires = member.invitationExpires();
      if (member.joined() || expires == null) {
        throw used();
      }
      requireUnexpired(expires);
      requireNoOtherSeat(caller, seat.scopeId());
    }
    InvitingScope kind = kindOf(seat.scopeId());
    InvitingScope.Heading heading = kind.heading(seat.scopeId());
    return new InvitationOffer(
        member.role(),
        kind.kind().noun(),
        seat.scopeId(),
        heading.title(),
        heading.question(),
        member.name(),
        member.joined());
  }

  private void requireUnexpired(Instant expires) {
    if (!clock.instant().isBefore(expires)) {
      throw Refusal.conflict("This invitation has expired. Ask for a new link.");
    }
  }

  private void requireNoOtherSeat(Caller caller, String scopeId) {
    long seats =
        database
            .createQuery(
                "select count(m) from ScopeMember m where m.person = :person and m.scopeId ="
                    + " :scope",
                Long.class)
            .setParameter("person", caller.id())
            .setParameter("scope", scopeId)
            .getSingleResult();
    if (seats > 0) {
      throw Refusal.conflict(
          "You are signed in as "
              + caller.name()
              + ", who already has a role in this "
              + kindOf(scopeId).kind().noun()
              + ", and one person can have only one."
              + " The link still works for the person it is meant for.");
    }
  }

  private Member seat(String token) {
    return database
        .createQuery(
            "select m from ScopeMember m where m.invitation = :hash and m.removed = false",
            Member.class)
        .setParameter("hash", Sha256.of(token))
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(Invitations::unknown);
  }

  private InvitingScope kindOf(String scopeId) {
    String noun = database.find(Scope.class, scopeId).kind();
    return kinds.stream()
        .filter(each -> each.kind().noun().equals(noun))
        .findFirst()
        .orElseThrow(Invitations::unknown);
  }

  private static Refusal unknown() {
    return Refusal.notFound(
        "This link is incomplete, or was replaced by a newer one. Ask for a new link.");
  }

  private static Refusal used() {
    return Refusal.conflict("Someone else has already used this invitation. Ask for a new link.");
  }
}
