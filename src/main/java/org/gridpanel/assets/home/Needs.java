package org.gridpanel.assets.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.assets.studies.homecoming.Homecomings;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.platform.access.ArchivedScope;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.job.JobState;

/**
 * What waits for a person as a coordinator, outside the archive. {@link Duties} has an expert's.
 */
@ApplicationScoped
@Transactional
public class Needs {
  /** What is to be done, the most pressing first. */
  public enum Step {
    SIGN_OFF,
    CLOSE_ROUND,
    REWORK,
    TAKE_IN,
    DECIDE
  }

  /**
   * One thing to do.
   *
   * @param number of the round to close, or else of the result; 0 if that is yet to be computed
   * @param register that a judgement waits for; else empty
   */
  public record Need(Step step, String study, String title, int number, String register) {}

  /** The open jobs that someone can see, and the overdue ones that are theirs to chase or do. */
  public record Work(long open, long overdue, long own, long ownOverdue) {}

  @Inject private EntityManager database;
  @Inject private Catalogue catalogue;
  @Inject private Overview overview;
  @Inject private Approvals approvals;
  @Inject private Homecomings homecomings;
  @Inject private JobFinder jobs;
  @Inject private Clock clock;

  public List<Need> of(Caller caller) {
    List<Need> needs = new ArrayList<>();
    List<String> studies = new ArrayList<>();
    List<Catalogue.Entry> entries = catalogue.find(caller, "");
    for (Catalogue.Entry entry : entries) {
      if (entry.archived() || entry.role() != Role.COORDINATOR) {
        continue;
      }
      if (entry.kind() != Catalogue.Kind.REGISTER) {
        studies.add(entry.id());
        continue;
      }
      homecomings.waiting(caller, entry.id()).stream()
          .filter(waiting -> database.find(ArchivedScope.class, waiting.study()) == null)
          .forEach(
              waiting ->
                  needs.add(
                      new Need(
                          Step.TAKE_IN,
                          waiting.study(),
                          waiting.title(),
                          waiting.result(),
                          entry.id())));
    }
    Set<String> answered = fullyAnswered(studies);
    for (StudyCard card : overview.cards(caller, studies)) {
      int result = Objects.requireNonNullElse(card.result(), 0);
      Step step =
          switch (card.stage()) {
            case AWAITING_APPROVAL ->
                approvals.barToApproving(caller, card.id(), result).isEmpty()
                    ? Step.SIGN_OFF
                    : null;
            case REJECTED -> Step.REWORK;
            case ROUND_CLOSED, RESULT_READY -> Step.DECIDE;
            case SETUP, ROUND_OPEN, APPROVED -> null;
          };
      if (step != null) {
        needs.add(new Need(step, card.id(), card.title(), result, ""));
      }
      RoundView round = card.round();
      if (round != null && answered.contains(card.id())) {
        needs.add(new Need(Step.CLOSE_ROUND, card.id(), card.title(), round.number(), ""));
      }
    }
    needs.sort(Comparator.comparing(Need::step));
    return needs;
  }

  public Work work(Caller caller) {
    Tuple all = count(caller, JobFilter.ALL);
    Tuple own = count(caller, JobFilter.ALL.onlyMine());
    return new Work(
        all.get(0, Long.class),
        all.get(1, Long.class),
        own.get(0, Long.class),
        own.get(1, Long.class));
  }

  private Tuple count(Caller caller, JobFilter filter) {
    return jobs.select(
            caller,
            filter.in(Set.copyOf(JobState.OPEN)),
            "count(j), count(case when j.due < :today then 1 end)",
            ArchivedScope.excluding("j.scopeId"))
        .setParameter("today", LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC))
        .getSingleResult();
  }

  /** Those with an open round that every present expert has submitted. */
  private Set<String> fullyAnswered(List<String> studies) {
    return Set.copyOf(
        database
            .createQuery(
                "select a.scopeId from Assignment a join StudyRound r"
                    + " on r.scopeId = a.scopeId and r.number = a.roundNumber"
                    + " join ScopeMember m on m.scopeId = a.scopeId and m.pseudonym = a.expert"
                    + " where r.state = :open and a.scopeId in :ids"
                    + " and m.removed = false and m.erased = false"
                    + " group by a.scopeId having count(a.submittedAt) = count(a.expert)",
                String.class)
            .setParameter("open", Round.State.OPEN)
            .setParameter("ids", studies)
            .getResultList());
  }
}
