package org.gridpanel.panel.questionnaire;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.gridpanel.io.file.Download;

/** Attachments as a study's record has them, for services that have passed the gate. */
@ApplicationScoped
@Transactional
public class AttachmentStore {
  @Inject private EntityManager database;

  /** In the order of attaching. */
  public List<AttachmentView> all(String studyId) {
    return database
        .createQuery(
            "select new org.gridpanel.panel.questionnaire.AttachmentView("
                + "a.id, a.subject, a.name, a.mediaType, a.byteCount, a.hash)"
                + " from Attachment a where a.scopeId = :study order by a.id",
            AttachmentView.class)
        .setParameter("study", studyId)
        .getResultList();
  }

  /** Empty if it was removed since it was listed. */
  public Optional<byte[]> content(AttachmentView listed) {
    return database
        .createQuery("select a.content from Attachment a where a.id = :id", byte[].class)
        .setParameter("id", listed.id())
        .getResultList()
        .stream()
        .findFirst();
  }

  /** Stores one that an imported trail has an entry for. */
  public void restore(String studyId, String subject, Download file, String hash) {
    var attachment = new Attachment(studyId, subject, file, hash);
    database.persist(attachment);
    database.flush();
    database.detach(attachment);
  }
}
