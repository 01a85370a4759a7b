package org.gridpanel.assets.work.reminders;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gridpanel.assets.work.JobOwners;
import org.gridpanel.assets.work.JobStore;
import org.gridpanel.assets.work.WorkJob;
import org.gridpanel.panel.notification.DueJobs;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.ArchivedScope;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.mail.Contacts;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailState;
import org.gridpanel.platform.mail.Outbox;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.RecordedJob;

/**
 * Reminds owners of the jobs that have come due: one mail for all of a person's studies, at most
 * one a week, and each job once for a due date.
 */
@ApplicationScoped
@Transactional
public class JobReminders implements DueJobs {
  private static final Duration QUIET = Duration.ofDays(7);

  /** An older date is history, as in the decisions that an upgrade brings along. */
  private static final int DAYS_BACK = 30;

  /** A dropped mail told nobody anything. */
  private static final String UNREMINDED =
      " from WorkJob j join Scope s on s.id = j.scopeId where s.readOnly = false"
          + " and j.passedTo = '' and j.state in :open and j.owner <> ''"
          + " and j.due between :first and :today and not exists (select r.id from JobReminder r"
          + " join Mail m on m.id = r.mail where r.publicId = j.publicId and r.due = j.due"
          + " and m.state <> :dropped)"
          + ArchivedScope.excluding("s.id");

  /**
   * An account at an address. A study's coordinator can change its seats' addresses, so only seats
   * that agree in both share a mail: else that would be a way to read other studies' jobs.
   */
  record Reader(String person, String address) {}

  /** A reader with the studies in which their jobs have come due. */
  record Waiting(Reader reader, SortedSet<String> studies) {}

  private record Seat(MemberView member, Reader reader) {}

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Contacts contacts;
  @Inject private Outbox outbox;
  @Inject private Clock clock;

  List<Waiting> waiting() {
    Seats seats = new Seats();
    Map<Reader, SortedSet<String>> studies = new HashMap<>();
    for (Tuple row : unreminded("distinct j.scopeId, j.owner", "", Tuple.class).getResultList()) {
      String study = row.get(0, String.class);
      seats
          .owning(study, row.get(1, String.class))
          .ifPresent(
              seat -> studies.computeIfAbsent(seat.reader(), unused -> new TreeSet<>()).add(study));
    }
    return studies.entrySet().stream()
        .filter(each -> !wasJustReminded(each.getKey()))
        .map(each -> new Waiting(each.getKey(), each.getValue()))
        .toList();
  }

  /** Looks again under the studies' locks, since another node may have been first. */
  void remind(Waiting waiting) {
    waiting.studies().forEach(trail::lock);
    if (wasJustReminded(waiting.reader())) {
      return;
    }
    Seats seats = new Seats();
    List<WorkJob> jobs =
        seats.ownedBy(
            waiting.reader(),
            unreminded("j", " and j.scopeId in :studies order by j.due, j.scopeId", WorkJob.class)
                .setParameter("studies", waiting.studies())
                .getResultList());
    if (jobs.isEmpty()) {
      return;
    }
    WorkJob first = jobs.get(0);
    for (Mail mail :
        outbox.queue(
            JobStore.system(first.scopeId()),
            MailView.Kind.JOBS,
            0,
            List.of(seats.owning(first).orElseThrow().member()))) {
      database.flush();
      jobs.forEach(
          job ->
              database.persist(
                  new JobReminder(
                      job.scopeId(),
                      job.publicId(),
                      requireNonNull(job.recorded().status().due()),
                      mail.id())));
    }
  }

  @Override
  public List<Due> in(Mail mail) {
    Seats seats = new Seats();
    List<WorkJob> open =
        database
            .createQuery(
                "select j from JobReminder r join WorkJob j on j.publicId = r.publicId"
                    + " and j.due = r.due join Scope s on s.id = j.scopeId"
                    + " where r.mail = :mail and s.readOnly = false and j.passedTo = ''"
                    + ArchivedScope.excluding("s.id")
                    + " and j.state in :open order by j.due, j.scopeId, j.number",
                WorkJob.class)
            .setParameter("mail", mail.id())
            .setParameter("open", JobState.OPEN)
            .getResultList();
    return seats.of(mail.scopeId(), mail.recipient()).stream()
        .flatMap(seat -> seats.ownedBy(seat.reader(), open).stream())
        .map(
            row -> {
              RecordedJob job = row.recorded();
              return new Due(
                  job.id(),
                  job.subject(),
                  job.action(),
                  database.find(Study.class, row.scopeId()).settings().title(),
                  requireNonNull(job.status().due()));
            })
        .toList();
  }

  private <T> TypedQuery<T> unreminded(String columns, String rest, Class<T> type) {
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    return database
        .createQuery("select " + columns + UNREMINDED + rest, type)
        .setParameter("open", JobState.OPEN)
        .setParameter("first", today.minusDays(DAYS_BACK))
        .setParameter("today", today)
        .setParameter("dropped", MailState.DROPPED);
  }

  private boolean wasJustReminded(Reader reader) {
    return !database
        .createQuery(
            "select m.id from ScopeMember seat join Mail m on m.scopeId = seat.scopeId"
                + " and m.recipient = seat.pseudonym where seat.person = :person and m.kind = :kind"
                + " and lower(m.address) = lower(:address) and m.state <> :dropped"
                + " and coalesce(m.endedAt, m.queuedAt) > :since",
            Long.class)
        .setParameter("person", reader.person())
        .setParameter("kind", MailView.Kind.JOBS.name())
        .setParameter("address", reader.address())
        .setParameter("dropped", MailState.DROPPED)
        .setParameter("since", clock.instant().minus(QUIET))
        .getResultList()
        .isEmpty();
  }

  /** The seats that can be mailed, each read once. */
  private final class Seats {
    private final Map<String, JobOwners> owners = new HashMap<>();
    private final Map<List<String>, Optional<Seat>> known = new HashMap<>();

    List<WorkJob> ownedBy(Reader reader, List<WorkJob> jobs) {
      return jobs.stream()
          .filter(job -> owning(job).map(Seat::reader).equals(Optional.of(reader)))
          .toList();
    }

    Optional<Seat> owning(WorkJob job) {
      return owning(job.scopeId(), job.recorded().status().owner());
    }

    Optional<Seat> owning(String study, String owner) {
      String pseudonym =
          owners
              .computeIfAbsent(study, id -> new JobOwners(roster.all(JobStore.system(id))))
              .member(owner);
      return pseudonym.isEmpty() ? Optional.empty() : of(study, pseudonym);
    }

    /** Empty for someone who has not joined, or has no address. */
    Optional<Seat> of(String study, String pseudonym) {
      return known.computeIfAbsent(
          List.of(study, pseudonym),
          unused -> {
            Access access = JobStore.system(study);
            Member member = roster.member(access, pseudonym);
            String address = contacts.of(access).address(member.view()).toLowerCase(Locale.ROOT);
            return member
                .person()
                .filter(person -> !address.isEmpty())
                .map(person -> new Seat(member.view(), new Reader(person, address)));
          });
    }
  }
}
