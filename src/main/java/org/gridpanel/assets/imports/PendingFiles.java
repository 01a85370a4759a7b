package org.gridpanel.assets.imports;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;

/** Keeps uploads in the database while they are mapped, so that no page's state has to hold one. */
@ApplicationScoped
@Transactional
public class PendingFiles {
  private static final Duration KEPT = Duration.ofDays(1);

  private final Cache<String, Workbook> read =
      CacheBuilder.newBuilder()
          .softValues()
          .maximumSize(8)
          .expireAfterAccess(Duration.ofMinutes(15))
          .build();

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Clock clock;

  /**
   * Refuses what is no table, and else gives the upload's id.
   *
   * @param name empty for pasted cells
   */
  public String keep(Caller caller, String registerId, String name, byte[] content) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    String id = UUID.randomUUID().toString();
    var upload =
        new StoredUpload(
            id,
            registerId,
            Text.optional("The file’s name", name, Text.NAME),
            content,
            clock.instant());
    read.put(id, upload.workbook());
    database.persist(upload);
    return id;
  }

  /** The id is known only to the page that kept it. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Workbook workbook(String id) {
    Workbook workbook = read.getIfPresent(id);
    if (workbook == null) {
      StoredUpload upload = database.find(StoredUpload.class, id);
      if (upload == null) {
        throw Refusal.conflict("The file is no longer here. Reload the page and choose it again.");
      }
      workbook = upload.workbook();
      database.detach(upload);
      read.put(id, workbook);
    }
    return workbook;
  }

  public void discard(String id) {
    database
        .createQuery("delete from StoredUpload u where u.id = :id")
        .setParameter("id", id)
        .executeUpdate();
    read.invalidate(id);
  }

  void keepPreview(String id, ImportOutcome outcome) {
    database
        .createQuery("update StoredUpload u set u.preview = :json where u.id = :id")
        .setParameter("json", Json.write(outcome))
        .setParameter("id", id)
        .executeUpdate();
  }

  public ImportOutcome preview(String id) {
    return Json.read(
        database
            .createQuery("select u.preview from StoredUpload u where u.id = :id", String.class)
            .setParameter("id", id)
            .getSingleResult(),
        ImportOutcome.class);
  }

  void discardOld() {
    database
        .createQuery("delete from StoredUpload u where u.createdAt < :old")
        .setParameter("old", clock.instant().minus(KEPT))
        .executeUpdate();
    read.cleanUp();
  }
}
