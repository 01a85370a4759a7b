package org.gridpanel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gridpanel.access.Access;
import org.gridpanel.access.Caller;
import org.gridpanel.access.Gate;
import org.gridpanel.access.Permission;
import org.gridpanel.access.Roster;
import org.gridpanel.analysis.ResultStore;
import org.gridpanel.analysis.StoredResult;
import org.gridpanel.audit.Link;
import org.gridpanel.bundle.Fault;
import org.gridpanel.bundle.StudyRecord;
import org.gridpanel.database.Documents;
import org.gridpanel.feedback.Threads;
import org.gridpanel.round.AnswerLog;
import org.gridpanel.round.Round;
import org.gridpanel.round.RoundStore;
import org.gridpanel.study.Studies;
import org.gridpanel.trail.Trail;
import org.gridpanel.trail.TrailReader;

/** Reads all of a study. The study's lock is held only for the reading, never for the checks. */
@ApplicationScoped
@Transactional
class StoredStudies {
  @Inject private EntityManager database;
  @Inject private Gate gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private Roster roster;
  @Inject private Studies studies;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private Threads threads;
  @Inject private ResultStore results;

  StoredStudy load(Caller caller, String studyId) {
    return load(caller, studyId, access -> reading("The tables", () -> tables(access)));
  }

  private StoredStudy load(
      Caller caller, String studyId, Function<Access, StoredStudy.Tables> tables) {
    Access access = gate.require(caller, studyId, Permission.READ);
    Link.Head head = trail.lock(studyId);
    return new StoredStudy(
        studies.load(access).view(access),
        head,
        reader.entries(access),
        reading("The signatures", () -> reader.signatures(caller, studyId)),
        tables.apply(access));
  }

  StoredStudy loadTrail(Caller caller, String studyId) {
    return load(caller, studyId, access -> StoredStudy.Tables.UNREAD);
  }

  /** Checks the chain; a long one must not run into a transaction's time limit. */
  @Transactional(Transactional.TxType.SUPPORTS)
  StudyRecord record(StoredStudy study) {
    String id = study.view().id();
    List<Link> links =
        study.entries().stream()
            .map(entry -> reading("Trail entry " + entry.sequence(), entry::link))
            .toList();
    Link.Head head = study.head();
    return new StudyRecord(
        new Link.Head(
            study.view().imported() ? imported(id).origin() : id, head.sequence(), head.hash()),
        links,
        study.signatures(),
        hash -> reading("Document " + hash, () -> documents.find(id, hash)));
  }

  /** The zip that an imported record came in. */
  byte[] source(String studyId) {
    return imported(studyId).content();
  }

  private ImportedBundle imported(String studyId) {
    return database
        .createQuery(
            "select b from ImportedBundle b where b.studyId = :study", ImportedBundle.class)
        .setParameter("study", studyId)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(() -> new Fault("The imported bundle", "It is missing."));
  }

  private StoredStudy.Tables tables(Access access) {
    List<Round> all = rounds.all(access);
    return new StoredStudy.Tables(
        studies.load(access).model(),
        roster.all(access),
        all,
        all.stream().flatMap(round -> rounds.assignments(round).stream()).toList(),
        log.all(access),
        threads.all(access),
        results.summaries(access),
        results.all(access).stream().map(StoredResult::plan).toList());
  }

  /** A row that cannot be understood is a fault of the record; a database that is away is none. */
  private static <T> T reading(String place, Callable<T> reader) {
    try {
      return Fault.reading(place, reader);
    } catch (Fault fault) {
      throw fault.getCause() instanceof PersistenceException outage ? outage : fault;
    }
  }
}
