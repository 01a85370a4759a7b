package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.io.file.AttachmentType;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.panel.questionnaire.AttachmentStore;
import org.gridpanel.panel.questionnaire.AttachmentView;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.study.AttachmentHistory;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;

/** A study's attached files. */
@ApplicationScoped
class AttachmentRows implements FeatureRows {
  private record Row(String subject, String hash) {}

  @Inject private Studies studies;
  @Inject private AttachmentStore store;

  /** None, since a record has no contents: see {@link #restore}. */
  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    return Stream.empty();
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    boolean imported = studies.load(access).view(access).imported();
    List<AttachmentView> stored = store.all(access.scopeId());
    return record -> {
      List<Row> rows = stored.stream().map(one -> new Row(one.subject(), one.hash())).toList();
      // The first release's bundles brought no files.
      if (!imported || !rows.isEmpty()) {
        TableCheck.sameRows(
            rows,
            record.history().attachments().present().stream()
                .map(one -> new Row(one.subject(), one.hash()))
                .toList(),
            row -> "Attachment " + row.hash());
      }
      stored.forEach(one -> StudyBundle.checked(one.hash(), store.content(one)));
    };
  }

  /** Gives the content for a hash, of those that are attached now. */
  Function<String, Optional<byte[]>> contents(String studyId) {
    Map<String, AttachmentView> byHash = new HashMap<>();
    store.all(studyId).forEach(one -> byHash.putIfAbsent(one.hash(), one));
    return hash -> Optional.ofNullable(byHash.get(hash)).flatMap(store::content);
  }

  /** Stores a bundle's files one by one. */
  void restore(String studyId, StudyBundle bundle) {
    long room = Attachments.MOST_BYTES_PER_STUDY;
    for (AttachmentHistory.Attached one : bundle.record().history().attachments().present()) {
      byte[] content = bundle.attachment(one.hash()).orElse(null);
      if (content != null) {
        room -= content.length;
        if (room < 0) {
          throw FileLimits.passed("The attachments", Attachments.MOST_BYTES_PER_STUDY >> 20, "MB");
        }
        String name = one.name().isEmpty() ? "erased" : one.name();
        store.restore(studyId, one.subject(), AttachmentType.checked(name, content), one.hash());
      }
    }
  }
}
