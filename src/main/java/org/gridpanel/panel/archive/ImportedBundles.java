package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.history.RecordFault;

/** Keeps the zips of imported records, in pieces that are small enough to hold. */
@ApplicationScoped
class ImportedBundles {
  private static final int PART = 4 << 20;

  @Inject private EntityManager database;

  /** In the import's transaction. */
  void store(String studyId, ChainLink.Head end, Caller by, InputStream zip) throws IOException {
    database.persist(new ImportedBundle(studyId, end, by, zip.readNBytes(PART)));
    for (byte[] part = zip.readNBytes(PART); part.length > 0; part = zip.readNBytes(PART)) {
      database.persist(new BundlePart(studyId, part));
      database.flush();
      database.clear();
    }
  }

  /** The study's id where it was made. */
  String origin(String studyId) {
    return column("origin", String.class, studyId);
  }

  /** What writes the zip, with no connection held while a piece is on its way. */
  StreamedDownload.Body zip(String studyId) {
    byte[] start = column("content", byte[].class, studyId);
    List<Long> parts =
        database
            .createQuery(
                "select p.id from BundlePart p where p.scopeId = :study order by p.id", Long.class)
            .setParameter("study", studyId)
            .getResultList();
    return out -> {
      out.write(start);
      for (long id : parts) {
        out.write(
            database
                .createQuery("select p.content from BundlePart p where p.id = :id", byte[].class)
                .setParameter("id", id)
                .getSingleResult());
      }
    };
  }

  private <T> T column(String name, Class<T> type, String studyId) {
    return database
        .createQuery("select b." + name + " from ImportedBundle b where b.scopeId = :study", type)
        .setParameter("study", studyId)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(() -> new RecordFault("The imported bundle", "It is missing."));
  }
}
