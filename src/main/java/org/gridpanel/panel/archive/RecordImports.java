package org.gridpanel.panel.archive;

import com.google.common.io.ByteStreams;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.ScratchFile;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.bundle.Bundle;
import org.gridpanel.record.bundle.BundleFiles;
import org.gridpanel.record.bundle.BundleLimits;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;

/**
 * Takes a bundle in as a read-only record. It gets an id of its own, so it never touches its
 * original or an earlier export of the same study. Nobody holds its seats; the importer reads it as
 * an auditor.
 */
@ApplicationScoped
public class RecordImports {
  /**
   * A record that is now here.
   *
   * @param id of the study in this installation
   * @param fresh false where the caller had imported it before
   */
  public record Imported(String id, String title, boolean fresh, Verification verification)
      implements Serializable {}

  @Inject private AccessControl gate;
  @Inject private RecordWriter writer;
  @Inject private RecordMemory memory;

  /**
   * Verifies a bundle in full, then stores all of it or nothing.
   *
   * @param body is read only once the caller is known to have the right
   * @param keys the fingerprints of the only keys that may have signed it; none accepts any
   */
  public Imported take(Caller caller, String fileName, InputStream body, List<String> keys) {
    requireImporter(caller);
    List<String> pinned = keys.stream().map(SigningKey::readFingerprint).toList();
    try (FileChannel zip =
        ScratchFile.of(
            out -> ByteStreams.limit(body, BundleLimits.IMPORT.bytes() + 1).transferTo(out))) {
      if (zip.size() == 0) {
        throw Refusal.invalid("The body is empty. Send the file as the request’s whole body.");
      }
      var files = new BundleFiles(fileName, zip, BundleLimits.IMPORT);
      return memory.holding(
          Bundle.lengthOf(files), () -> take(caller, new StudyBundle(files), zip, pinned));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RecordFault fault) {
      throw Refusal.invalid(List.of(fault.problem()));
    }
  }

  private Imported take(Caller caller, StudyBundle bundle, FileChannel zip, List<String> pinned) {
    Verification verification = bundle.verify(pinned);
    StudyRecord record = bundle.record();
    Optional<String> earlier = writer.earlier(caller, record.head());
    try {
      return new Imported(
          earlier.isPresent() ? earlier.get() : writer.store(caller, bundle, zip),
          SetupRows.settings(record.history().setup()).title(),
          earlier.isEmpty(),
          verification);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whoever may create studies may import one. */
  public void requireImporter(Caller caller) {
    gate.requireCreator(caller, Study.KIND);
  }
}
