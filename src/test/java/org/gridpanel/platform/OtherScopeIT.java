package org.gridpanel.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.ServiceTest;
import org.gridpanel.harness.TestClock;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.Permission;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.access.ScopeKind;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.mail.Delivery;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailComposer;
import org.gridpanel.platform.mail.MailLeases;
import org.gridpanel.platform.mail.MailText;
import org.gridpanel.platform.task.Job;
import org.gridpanel.platform.task.JobHandler;
import org.gridpanel.platform.task.Jobs;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.junit.jupiter.api.Test;

/** A kind of scope that only this test knows gets all that the platform offers. */
class OtherScopeIT extends ServiceTest {
  private static final ScopeKind LOGBOOK = new ScopeKind("logbook", "logbooks");
  private static final Permission KEEP = new Right(LOGBOOK, "keepers", List.of(Role.COORDINATOR));
  private static final Permission SEE = new Right(LOGBOOK, "members", List.of(Role.values()));

  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Trail chain;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private Jobs jobs;
  @Inject private MailLeases mails;
  @Inject private Overview overview;

  private final String logbook = UUID.randomUUID().toString();
  private final Caller auditor = person("auditor", Role.AUDITOR);
  private final Caller leaver = person("leaver", Role.AUDITOR);

  private record Right(ScopeKind kind, String holders, List<Role> roles) implements Permission {
    @Override
    public boolean heldBy(Role role) {
      return roles.contains(role);
    }
  }

  private enum Occasion {
    INSPECTION
  }

  @ApplicationScoped
  static class Counting implements JobHandler {
    @Override
    public String kind() {
      return "count";
    }

    @Override
    public Work prepare(Job job) {
      return progress -> job.inputs(String.class)::length;
    }
  }

  @ApplicationScoped
  static class Notices implements MailComposer {
    @Override
    public ScopeKind kind() {
      return LOGBOOK;
    }

    @Override
    public Optional<String> whyPointless(Mail mail) {
      return Optional.empty();
    }

    @Override
    public MailText write(Mail mail, String token) {
      return new MailText("1", "", mail.address(), mail.kind(Occasion.class).name(), "");
    }
  }

  @Test
  void oneRuleAnswersForTheScopeAndForItsList() throws Exception {
    createLogbook();

    assertThat(access(lead, KEEP).role()).isEqualTo(Role.COORDINATOR);
    assertThat(access(auditor, SEE)).isEqualTo(new Access(logbook, Role.AUDITOR, ""));
    assertThatThrownBy(() -> access(ann, KEEP))
        .hasMessage("Only this logbook’s keepers can do that.");
    for (Caller insider : List.of(lead, ann, auditor)) {
      assertThat(listed(insider)).contains(access(insider, SEE));
    }
    for (Caller outsider : List.of(bob, leaver)) {
      assertThatThrownBy(() -> access(outsider, SEE)).hasMessageContaining("no such logbook");
      assertThat(listed(outsider)).extracting(Access::scopeId).doesNotContain(logbook);
    }
  }

  @Test
  void itIsNoStudyAndAStudyIsNoLogbook() throws Exception {
    createLogbook();
    createStudy();

    for (Caller caller : List.of(lead, ann, auditor)) {
      assertThat(overview.list(caller, new Paging(0, 100)).items())
          .extracting(StudyCard::id)
          .contains(study)
          .doesNotContain(logbook);
      assertThatThrownBy(() -> studies.get(caller, logbook)).hasMessageContaining("no such study");
      assertThat(listed(caller)).extracting(Access::scopeId).doesNotContain(study);
    }
  }

  @Test
  void itOwnsASignedTrailDocumentsJobsAndMail() throws Exception {
    Access keeper = createLogbook();
    Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
    Mail mail = new Mail(keeper, Occasion.INSPECTION, 0, "ann", "ann@example.org", tomorrow);

    String hash =
        inTransaction(
            () -> {
              chain.begin(lead, logbook, KEEP);
              chain.appendSigned(keeper, TrailEvent.of(MemberHistory.MEMBER_CHANGED));
              jobs.start(keeper, "count", "breaker");
              database.persist(mail);
              return documents.store(logbook, "Bay 7");
            });

    assertThat(reader.entries(keeper)).hasSize(1);
    assertThat(reader.signatures(keeper)).hasSize(1);
    assertThat(inTransaction(() -> documents.read(logbook, hash, String.class))).isEqualTo("Bay 7");
    assertThat(
            Await.until(() -> jobs.latest(keeper, "count").orElseThrow(), job -> !job.running())
                .result())
        .isEqualTo(7);
    List<MailLeases.Lease> taken = new ArrayList<>();
    TestClock.at(tomorrow.plusSeconds(1), () -> mails.take(mail.id()).ifPresent(taken::add));
    mails.finish(taken.get(0), Delivery.ACCEPTED);
    assertThat(taken.get(0).letter().subject()).isEqualTo("INSPECTION");
  }

  @Test
  void theOperatorsErasureOfAnAccountReachesItsSeatsHereToo() throws Exception {
    Access keeper = createLogbook();

    inTransaction(
        () ->
            database
                .createNativeQuery("insert into erasure_request values (?1)")
                .setParameter(1, leaver.id())
                .executeUpdate());

    Await.until(() -> reader.signatures(keeper), heads -> !heads.isEmpty());
    assertThat(inTransaction(() -> roster.member(keeper, "leaver").person())).isEmpty();
  }

  private Access createLogbook() throws Exception {
    return inTransaction(
        () -> {
          chain.create(new Scope(logbook, LOGBOOK));
          expert(ann);
          expert(leaver).remove();
          return roster.seatFounder(lead, logbook);
        });
  }

  private Member expert(Caller person) {
    Member member = new Member(logbook, person.name(), Role.EXPERT, person.name());
    member.bindTo(person);
    database.persist(member);
    return member;
  }

  private Access access(Caller caller, Permission permission) throws Exception {
    return inTransaction(() -> gate.require(caller, logbook, permission));
  }

  private List<Access> listed(Caller caller) throws Exception {
    return inTransaction(
        () ->
            gate.visible(caller, LOGBOOK).select("scope.kind", "", "").getResultList().stream()
                .map(VisibleScopes::access)
                .toList());
  }
}
