package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Receipts;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyTrail;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.chain.Narration;

/**
 * An {@link InContainer} test with the services at hand, and a study of its own for each test: the
 * items A and B rated from 0 to 10, a coordinator and three experts who have no other study.
 */
public abstract class ServiceTest extends InContainer {
  protected static final String MODEL =
      """
      {"items": [{"name": "A"}, {"name": "B"}],
       "criteria": [{"name": "Risk", "scale": {"low": 0, "high": 10}}]}""";

  @Inject protected EntityManager database;
  @Inject protected UserTransaction transaction;
  @Inject protected Studies studies;
  @Inject protected Models models;
  @Inject protected Members members;
  @Inject protected Invitations invitations;
  @Inject protected Rounds rounds;
  @Inject protected Answers answers;
  @Inject protected Questionnaires questionnaires;
  @Inject protected Receipts receipts;
  @Inject protected Analyses analyses;
  @Inject protected Results results;
  @Inject protected Decisions decisions;
  @Inject protected Approvals approvals;
  @Inject protected StudyTrail trail;

  protected final Caller lead = person("lead", Role.COORDINATOR);
  protected final Caller ann = person("ann");
  protected final Caller bob = person("bob");
  protected final Caller cem = person("cem");
  protected String study;

  /** Arquillian would run a {@code BeforeEach} outside the container too. */
  protected void createStudy() {
    study =
        studies
            .create(
                lead,
                new StudySettings("Service test", "", false, false),
                Model.parse("ranking", MODEL))
            .id();
    Stream.of(ann, bob, cem).forEach(expert -> join(expert, Role.EXPERT));
  }

  protected static Caller person(String name, Role... realmRoles) {
    return new Caller(UUID.randomUUID().toString(), name, Set.of(realmRoles));
  }

  protected String seat(String name, Role role) {
    return members.add(lead, study, role, List.of(MemberDetails.named(name))).get(0).pseudonym();
  }

  protected Caller join(Caller person, Role role) {
    invitations.accept(
        person, invitations.issue(lead, study, seat(person.name(), role), null).token());
    return person;
  }

  protected String pseudonym(Caller member) {
    return studies.get(member, study).pseudonym();
  }

  protected int open() {
    return rounds.open(lead, study, null, List.of()).number();
  }

  /** The id of the question about the item at this position. */
  protected String question(int item) {
    return models.get(lead, study).model().questions().get(item).id();
  }

  /** Answers or revises the first items in their order; null skips one. */
  protected void answer(Caller expert, int round, String... typed) {
    List<Questionnaire.Task> tasks = questionnaires.own(expert, study, round).tasks();
    answers.save(
        expert,
        study,
        round,
        IntStream.range(0, typed.length)
            .filter(i -> typed[i] != null)
            .mapToObj(
                i ->
                    new AnswerSave(
                        tasks.get(i).question().id(),
                        typed[i],
                        "",
                        tasks.get(i).saved().version(),
                        "",
                        true))
            .toList());
  }

  /** Closes a round and gives the number of its result. */
  protected int close(int round) {
    rounds.close(lead, study, round);
    return awaitResult();
  }

  protected int awaitResult() {
    JobView job =
        Await.until(() -> analyses.latest(lead, study).orElseThrow(), seen -> !seen.running());
    assertThat(job.state()).as("%s", job).isEqualTo(JobView.State.DONE);
    return job.result();
  }

  protected Narration lastEntry() {
    return trail.read(lead, study, TrailFilter.ALL, new Paging(0, 1)).items().get(0);
  }

  protected <T> T inTransaction(Callable<T> work) throws Exception {
    transaction.begin();
    T value;
    try {
      value = work.call();
    } catch (Exception | AssertionError failure) {
      transaction.rollback();
      throw failure;
    }
    transaction.commit();
    return value;
  }

  /** Fails unless the action is refused in this way and with these words, and leaves no entry. */
  protected void refused(Refusal.Kind kind, String words, Runnable action) {
    Narration before = lastEntry();
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(kind))
        .hasMessageContaining(words);
    assertThat(lastEntry()).isEqualTo(before);
  }

  /**
   * Starts the second step while the first is uncommitted, and commits once that one has to wait.
   */
  protected <T> Future<T> race(Runnable first, Callable<T> second) throws Exception {
    var outcome = new FutureTask<>(second);
    Thread rival = new Thread(outcome);
    inTransaction(
        () -> {
          first.run();
          rival.start();
          return Await.until(
              () -> outcome.isDone() || waitsItsTurn(rival) || waitsForThisTransaction(),
              waits -> waits);
        });
    rival.join();
    return outcome;
  }

  private static boolean waitsItsTurn(Thread thread) {
    return Stream.of(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().endsWith(".ScopeTurns$Line"))
        && thread.getState() == Thread.State.TIMED_WAITING;
  }

  private boolean waitsForThisTransaction() {
    String waiting =
        System.getenv("GRIDPANEL_DB_URL").startsWith("jdbc:h2:")
            ? "select 1 from information_schema.sessions where blocker_id = session_id()"
            : "select 1 from pg_locks where not granted"
                + " and pg_backend_pid() = any(pg_blocking_pids(pid))";
    return !database.createNativeQuery(waiting).getResultList().isEmpty();
  }
}
