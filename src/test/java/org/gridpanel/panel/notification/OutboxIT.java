package org.gridpanel.panel.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.core.refusal.Refusal.Kind.NOT_FOUND;

import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.MailVariables;
import org.gridpanel.harness.ServiceTest;
import org.gridpanel.harness.TestClock;
import org.gridpanel.panel.notification.MailView.Kind;
import org.gridpanel.panel.round.Amendments;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.mail.Contacts;
import org.gridpanel.platform.mail.Delivery;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailLeases;
import org.gridpanel.platform.mail.MailState;
import org.junit.jupiter.api.Test;

/** The outbox from inside. Mail that is queued tomorrow is left alone by the running sweeps. */
class OutboxIT extends ServiceTest {
  @Inject private Mailings mailings;
  @Inject private Reminders reminders;
  @Inject private MailLeases leases;
  @Inject private Contacts contacts;
  @Inject private Amendments amendments;

  private final Instant tomorrow =
      Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.SECONDS);

  private interface Steps {
    void run() throws Exception;
  }

  @Test
  void aChangeThatIsRolledBackLeavesNoMail() throws Exception {
    withMail(
        () -> {
          contacts.note(ann, "ann@example.org", null);
          transaction.begin();
          open();
          int queued = mails().size();
          transaction.rollback();

          assertThat(queued).isEqualTo(1);
          assertThat(mails()).isEmpty();
        });
  }

  @Test
  void ofTwoNodesOneGetsAMailAndItsSecretGoesWhenItIsSent() throws Exception {
    withMail(
        () -> {
          String seat =
              members
                  .add(
                      lead,
                      study,
                      Role.EXPERT,
                      List.of(new MemberDetails("Dee", 1, List.of(), "dee@example.org")))
                  .get(0)
                  .pseudonym();
          List<String> tokens = new ArrayList<>();
          TestClock.at(
              tomorrow, () -> tokens.add(invitations.issue(lead, study, seat, null).token()));
          long id = mails().get(0).id();
          String secret = tokens.get(0);
          assertThat(secrets()).isNotEmpty().doesNotContain(secret);
          // As 0.1.0 left it.
          inTransaction(
              () ->
                  database
                      .createNativeQuery("update outbox set secret = ?1 where id = ?2")
                      .setParameter(1, secret)
                      .setParameter(2, id)
                      .executeUpdate());
          leases.sealWaiting();
          assertThat(secrets()).isNotEmpty().doesNotContain(secret);
          List<MailLeases.Lease> taken = Collections.synchronizedList(new ArrayList<>());

          race(
                  () ->
                      database.find(Mail.class, id, LockModeType.PESSIMISTIC_WRITE).lease(tomorrow),
                  () -> {
                    TestClock.at(tomorrow, () -> leases.take(id).ifPresent(taken::add));
                    return null;
                  })
              .get();
          assertThat(taken).isEmpty();

          TestClock.at(tomorrow.plusSeconds(1800), () -> leases.take(id).ifPresent(taken::add));
          assertThat(taken.get(0).letter().body()).contains("token=" + secret + "\n");
          leases.finish(taken.get(0), Delivery.ACCEPTED);
          assertThat(mails()).extracting(MailView::state).containsExactly(MailState.SENT);
          assertThat(secrets()).isEmpty();
        });
  }

  @Test
  void theSweepRemindsThoseWhoHaveNotSubmittedOnceForEachDeadline() throws Exception {
    withMail(
        () -> {
          Stream.of(ann, bob)
              .forEach(each -> contacts.note(each, each.name() + "@example.org", null));
          inTransaction(
              () -> {
                TestClock.at(
                    tomorrow.minus(Duration.ofDays(5)),
                    () -> rounds.open(lead, study, tomorrow.minusSeconds(60), List.of()));
                answer(bob, 1, "3");
                return receipts.submit(bob, study, 1);
              });

          assertThat(Await.until(this::reminded, names -> !names.isEmpty())).containsExactly("ann");
          TestClock.at(tomorrow.minusSeconds(3600), () -> reminders.sendIfDue(study));
          assertThat(reminded()).containsExactly("ann");

          amendments.moveDeadline(lead, study, 1, tomorrow.plus(Duration.ofDays(4)), "Holidays");
          Instant dayBefore = tomorrow.plus(Duration.ofDays(3));
          TestClock.at(dayBefore.minusSeconds(1), () -> reminders.sendIfDue(study));
          assertThat(reminded()).containsExactly("ann");
          TestClock.at(dayBefore, () -> reminders.sendIfDue(study));
          assertThat(reminded()).containsExactly("ann", "ann");
        });
  }

  @Test
  void theSeatsAddressGoesBeforeTheAccountsAndLatecomersAreToldToo() throws Exception {
    withMail(
        () -> {
          contacts.note(ann, "account@example.org", null);
          contacts.note(bob, "two@example.org, three@example.org", null);
          members.change(
              lead,
              study,
              pseudonym(ann),
              new MemberDetails("ann", 1, List.of(), "seat@example.org"));
          members.change(lead, study, pseudonym(ann), new MemberDetails("ann", 2, List.of()));
          TestClock.at(tomorrow, this::open);
          Caller dee = join(person("dee"), Role.EXPERT);
          contacts.note(dee, "dee@example.org", null);
          TestClock.at(tomorrow, () -> amendments.addExpert(lead, study, 1, pseudonym(dee), "New"));

          assertThat(mails())
              .extracting(MailView::address)
              .containsExactlyInAnyOrder("seat@example.org", "dee@example.org");
          long id = mails().get(0).id();
          createStudy();
          refused(NOT_FOUND, "no mail", () -> mailings.retry(lead, study, id));
        });
  }

  /** Sets a mail server at a port that this test holds and where nothing listens. */
  private void withMail(Steps steps) throws Exception {
    createStudy();
    try (var held = new Socket()) {
      held.bind(new InetSocketAddress(MailVariables.HOST, 0));
      Map<String, String> settings = MailVariables.at(held.getLocalPort());
      System.getProperties().putAll(settings);
      try {
        steps.run();
      } finally {
        settings.keySet().forEach(System::clearProperty);
      }
    }
  }

  private List<MailView> mails() {
    return mailings.list(lead, study, new Paging(0, 50)).items();
  }

  private List<String> reminded() {
    return mails().stream()
        .filter(mail -> mail.kind() == Kind.REMINDER)
        .map(MailView::name)
        .toList();
  }

  private String secrets() throws Exception {
    return inTransaction(
        () ->
            database
                .createNativeQuery("select secret from outbox where study_id = ?1")
                .setParameter(1, study)
                .getSingleResult()
                .toString());
  }
}
