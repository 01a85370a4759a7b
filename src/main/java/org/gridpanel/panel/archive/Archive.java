package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.ScratchFile;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Installation;
import org.gridpanel.record.bundle.BundleFiles;
import org.gridpanel.record.bundle.BundleLimits;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;

/**
 * Verifies a stored study and exports it, for its coordinators and auditors. Both read the study as
 * it stood when they began, while its experts go on answering.
 */
@ApplicationScoped
public class Archive {
  /** An export counts nothing, and so takes this many times less memory than a check. */
  private static final int LIGHTER = 4;

  @Inject private StoredStudies stored;
  @Inject private ImportedBundles imported;
  @Inject private AttachmentRows attachments;
  @Inject private RecordMemory memory;
  @Inject private Installation installation;
  @Inject private Clock clock;

  /**
   * Checks the chain, signatures and documents, that what was counted follows from the recorded
   * answers, and that the tables behind the pages say what the trail says. It solves nothing.
   */
  public Verification verify(Caller caller, String studyId) {
    try {
      StoredStudy study = stored.load(caller, studyId);
      return undisturbed(study, study.head().sequence(), () -> verify(study));
    } catch (RecordFault fault) {
      return Verification.of(fault);
    }
  }

  /** The study's bundle. An imported record leaves as it came, under its original seal. */
  public StreamedDownload export(Caller caller, String studyId) {
    try {
      StoredStudy study = stored.loadTrail(caller, studyId);
      return new StreamedDownload(
          study.view().settings().title() + " - record.zip",
          "application/zip",
          study.view().imported()
              ? imported.zip(studyId)
              : undisturbed(study, study.head().sequence() / LIGHTER, () -> seal(study)));
    } catch (RecordFault fault) {
      throw Refusal.conflict("The record is damaged, so it cannot be sealed. " + fault.problem());
    }
  }

  /** What was erased during the work is no fault, and must not leave in a bundle. */
  private <T> T undisturbed(StoredStudy study, long entries, Supplier<T> work) {
    try {
      return memory.holding(entries, work);
    } catch (RecordFault fault) {
      stored.requireNothingTakenSince(study);
      throw fault;
    }
  }

  private StreamedDownload.Body seal(StoredStudy study) {
    return ScratchFile.spooled(
        out -> {
          StudyBundle.write(
              stored.record(study),
              attachments.contents(study.view().id()),
              installation.key(),
              clock.instant(),
              out);
          stored.requireNothingTakenSince(study);
        });
  }

  private Verification verify(StoredStudy study) {
    StudyRecord record = stored.record(study);
    List<String> keys = record.keys();
    List<String> notes = List.of();
    if (study.view().imported()) {
      keys = keysOfSource(study.view().id(), record.head());
      record.requireKeys(keys, "a key of the imported bundle");
      notes = List.of("This record was imported. Ask its source whether the key is theirs.");
    } else {
      record.requireKeys(installation.fingerprints(), "this installation’s key");
    }
    record.recount();
    TableCheck.compare(study, record);
    return Verification.of(
        record, "The stored answers, rounds and results are those that it records.", keys, notes);
  }

  private List<String> keysOfSource(String studyId, ChainLink.Head end) {
    try (FileChannel zip = ScratchFile.of(imported.zip(studyId))) {
      var source =
          new StudyBundle(new BundleFiles("The imported bundle", zip, BundleLimits.IMPORT));
      if (!source.record().head().equals(end)) {
        throw new RecordFault("The trail", "It does not end as that of the imported bundle does.");
      }
      return source.keys();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
