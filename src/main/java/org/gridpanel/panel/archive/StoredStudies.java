package org.gridpanel.panel.archive;

import static org.gridpanel.panel.archive.TableCheck.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.study.StudyRecord;

/** Reads all of a study. The study's lock is held only for the reading, never for the checks. */
@ApplicationScoped
@Transactional
public class StoredStudies {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private Studies studies;
  @Inject private Instance<FeatureRows> features;

  StoredStudy load(Caller caller, String studyId) {
    return load(caller, studyId, access -> reading("The tables", () -> checks(access)));
  }

  private StoredStudy load(
      Caller caller, String studyId, Function<Access, List<Consumer<StudyRecord>>> checks) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    ChainLink.Head head = trail.lock(studyId);
    return new StoredStudy(
        studies.load(access).view(access),
        head,
        reader.entries(access),
        reading("The signatures", () -> reader.signatures(access)),
        checks.apply(access));
  }

  public StoredStudy loadTrail(Caller caller, String studyId) {
    return load(caller, studyId, access -> List.of());
  }

  /** Checks the chain; a long one must not run into a transaction's time limit. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public StudyRecord record(StoredStudy study) {
    String id = study.view().id();
    List<ChainLink> links = TableCheck.links(study.entries());
    ChainLink.Head head = study.head();
    return new StudyRecord(
        new ChainLink.Head(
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
            "select b from ImportedBundle b where b.scopeId = :study", ImportedBundle.class)
        .setParameter("study", studyId)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(() -> new RecordFault("The imported bundle", "It is missing."));
  }

  private List<Consumer<StudyRecord>> checks(Access access) {
    return FeatureRows.ALL.stream().map(rows -> features.select(rows).get().read(access)).toList();
  }
}
