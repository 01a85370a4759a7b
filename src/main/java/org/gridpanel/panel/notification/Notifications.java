package org.gridpanel.panel.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.notification.MailView.Kind;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundEvents;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.mail.Outbox;
import org.gridpanel.platform.mail.OutboxKey;
import org.gridpanel.platform.trail.Installation;
import org.gridpanel.record.chain.ChainEntry;

/** Hears of the changes to a study that call for a mail, and queues it. */
@ApplicationScoped
class Notifications {

  @Inject private MemberStore roster;
  @Inject private RoundStore rounds;
  @Inject private Outbox outbox;
  @Inject private Installation installation;

  void invite(@Observes Invitations.Issued event) {
    MemberView guest = roster.member(event.by(), event.member()).view();
    outbox
        .queue(event.by(), Kind.INVITATION, 0, List.of(guest))
        .forEach(
            mail -> mail.carry(event.invitation().token(), new OutboxKey(installation.keys())));
  }

  void announce(@Observes RoundEvents.Opened event) {
    tellTheAsked(event.by(), event.again() ? Kind.REOPENING : Kind.OPENING, event.round());
  }

  void warn(@Observes RoundEvents.Shortened event) {
    tellTheAsked(event.by(), Kind.DEADLINE, event.round());
  }

  private void tellTheAsked(Access by, Kind kind, Round round) {
    Set<String> asked =
        rounds.assignments(round).stream().map(Assignment::expert).collect(Collectors.toSet());
    outbox.queue(
        by,
        kind,
        round.number(),
        roster.experts(by).stream().filter(expert -> asked.contains(expert.pseudonym())).toList());
  }

  void welcome(@Observes RoundEvents.ExpertAdded event) {
    MemberView expert = roster.member(event.by(), event.expert()).view();
    outbox.queue(event.by(), Kind.OPENING, event.round().number(), List.of(expert));
  }

  void tellOfDeadline(@Observes RoundEvents.Closed event) {
    if (event.by().pseudonym().equals(ChainEntry.DEADLINE)) {
      outbox.queue(
          event.by(),
          Kind.CLOSED,
          event.round().number(),
          roster.all(event.by()).stream()
              .filter(member -> member.serves(Role.COORDINATOR))
              .toList());
    }
  }

  void askApproval(@Observes Approvals.Submitted event) {
    outbox.queue(
        event.by(),
        Kind.APPROVAL,
        event.result(),
        roster.all(event.by()).stream()
            .filter(member -> member.serves(Role.COORDINATOR))
            .filter(member -> !member.pseudonym().equals(event.by().pseudonym()))
            .toList());
  }
}
