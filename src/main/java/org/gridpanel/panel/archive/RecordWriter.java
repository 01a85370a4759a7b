package org.gridpanel.panel.archive;

import com.google.common.collect.Streams;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Iterator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.TrailHead;
import org.gridpanel.platform.trail.TrailSignature;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;

/** Stores a verified record in one transaction. */
@ApplicationScoped
@Transactional
class RecordWriter {
  private static final int ROWS_AT_ONCE = 2000;

  @Inject private EntityManager database;
  @Inject private Documents documents;
  @Inject private AttachmentRows attachments;
  @Inject private ImportedBundles imported;
  @Inject private Instance<FeatureRows> features;

  /** The study under which this person imported the trail with this end. */
  Optional<String> earlier(Caller caller, ChainLink.Head head) {
    return database
        .createQuery(
            "select b.scopeId from ImportedBundle b where b.importer = :person and b.head = :head",
            String.class)
        .setParameter("person", caller.id())
        .setParameter("head", head.hash())
        .getResultList()
        .stream()
        .findFirst();
  }

  @Transactional(rollbackOn = IOException.class)
  String store(Caller caller, StudyBundle bundle, SeekableByteChannel zip) throws IOException {
    StudyRecord record = bundle.record();
    String id = UUID.randomUUID().toString();
    persist(Stream.of(Scope.imported(id, Study.KIND)));
    FeatureRows.ALL.forEach(rows -> persist(features.select(rows).get().toImport(id, record)));
    attachments.restore(id, bundle);
    imported.store(id, record.head(), caller, Channels.newInputStream(zip.position(0)));
    record.documents().forEach((hash, text) -> store(id, hash, text));
    Member importer = new Member(id, MemberRows.IMPORTER, Role.AUDITOR, caller.name());
    importer.bindTo(caller);
    TrailHead head = new TrailHead(id);
    persist(Streams.stream(record.links()).map(head::advance));
    persist(Stream.of(importer, head));
    persist(record.signatures().stream().map(signed -> new TrailSignature(id, signed)));
    return id;
  }

  private void store(String studyId, String hash, String text) {
    if (Sha256.of(text).equals(hash)) {
      documents.storeText(studyId, text);
    } else {
      documents.redact(studyId, hash, text);
    }
    database.flush();
    database.clear();
  }

  private void persist(Stream<?> rows) {
    Iterator<?> each = rows.iterator();
    while (each.hasNext()) {
      for (int count = 0; count < ROWS_AT_ONCE && each.hasNext(); count++) {
        database.persist(each.next());
      }
      database.flush();
      database.clear();
    }
  }
}
