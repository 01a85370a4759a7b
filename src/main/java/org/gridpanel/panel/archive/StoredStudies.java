package org.gridpanel.panel.archive;

import static org.gridpanel.panel.archive.TableCheck.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailBatches;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.study.AttachmentHistory;
import org.gridpanel.record.study.StudyRecord;

/**
 * Reads all of a study. Its lock is held only to read the small tables, and where the trail ends.
 */
@ApplicationScoped
@Transactional
public class StoredStudies {
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private Studies studies;
  @Inject private TrailBatches batches;
  @Inject private ImportedBundles imported;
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
        batches.upToNow(studyId),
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
    Iterable<ChainLink> links = TableCheck.links(study.entries());
    ChainLink.Head head = study.head();
    return new StudyRecord(
        new ChainLink.Head(
            study.view().imported() ? imported.origin(id) : id, head.sequence(), head.hash()),
        links,
        study.signatures(),
        hash -> reading("Document " + hash, () -> documents.find(id, hash)));
  }

  /** Refuses if something that was there at the loading has been taken out since. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  void requireNothingTakenSince(StoredStudy study) {
    boolean taken =
        reader.countAfter(
                study.view().id(),
                study.head().sequence(),
                ErasureHistory.MEMBER_ERASED,
                ErasureHistory.TEXTS_ERASED,
                AttachmentHistory.ATTACHMENT_REMOVED)
            > 0;
    if (taken && trail.length(study.view().id()) > study.head().sequence()) {
      throw Refusal.conflict("Something was erased or removed just now. Try again.");
    }
  }

  private List<Consumer<StudyRecord>> checks(Access access) {
    return FeatureRows.ALL.stream().map(rows -> features.select(rows).get().read(access)).toList();
  }
}
