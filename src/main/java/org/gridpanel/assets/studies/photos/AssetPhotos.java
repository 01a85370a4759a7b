package org.gridpanel.assets.studies.photos;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.AttachmentType;
import org.gridpanel.io.file.Download;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.panel.erasure.TextErased;
import org.gridpanel.panel.questionnaire.AttachmentView;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.PhotoHistory;
import org.gridpanel.record.register.SubjectAssets;
import org.gridpanel.record.study.TrailText;

/** Photos and PDFs of a register's assets. Experts see only the copies that a study holds. */
@ApplicationScoped
@Transactional
public class AssetPhotos {
  private static final String VIEWS =
      "select new org.gridpanel.assets.studies.photos.PhotoView("
          + "p.id, p.assetId, p.name, p.mediaType, p.byteCount, p.hash)"
          + " from AssetPhoto p where p.scopeId = :register";

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private AssetStore store;
  @Inject private StudyLinks links;
  @Inject private Attachments attachments;

  /** In the order of adding. */
  public List<PhotoView> list(Caller caller, String registerId, int assetId) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    return of(access, store.asset(access, assetId));
  }

  public Download open(Caller caller, String registerId, long id) {
    return stored(gate.require(caller, registerId, RegisterPermission.READ), id).file();
  }

  /** The same content on the same asset is kept once, so a retry is harmless. */
  public PhotoView add(
      Caller caller, String registerId, int assetId, String fileName, byte[] bytes) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Asset asset = store.asset(access, assetId);
    Download file = AttachmentType.checked(fileName, bytes);
    String hash = Sha256.of(bytes);
    List<PhotoView> own = of(access, asset);
    Optional<PhotoView> same = own.stream().filter(one -> one.hash().equals(hash)).findFirst();
    if (same.isPresent()) {
      return same.get();
    }
    if (own.size() >= Attachments.MOST_PER_ITEM) {
      throw Refusal.tooLarge(
          "An asset can have at most " + Attachments.MOST_PER_ITEM + " photos. Remove one first.");
    }
    var photo = new AssetPhoto(registerId, assetId, file, hash);
    database.persist(photo);
    record(access, PhotoHistory.PHOTO_ADDED, photo.view(), asset);
    return photo.view();
  }

  /** Deletes the content; the trail keeps its name and hash. */
  public PhotoView remove(Caller caller, String registerId, long id) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    AssetPhoto photo = stored(access, id);
    database.remove(photo);
    record(
        access,
        PhotoHistory.PHOTO_REMOVED,
        photo.view(),
        store.asset(access, photo.view().asset()));
    return photo.view();
  }

  /**
   * Makes the photos of a study's linked assets its subjects' attachments, and takes out those that
   * the register has removed. A subject of several assets gets the latest of each.
   *
   * @return how many the study had no room for
   */
  public int attachTo(Caller caller, String registerId, String studyId) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    Access register = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    if (!links.registerOf(study).equals(Optional.of(registerId))) {
      throw Refusal.notFound("This study is not linked to this register.");
    }
    ListMultimap<Integer, PhotoView> photos =
        Multimaps.index(
            database
                .createQuery(VIEWS + " order by p.id", PhotoView.class)
                .setParameter("register", registerId)
                .getResultList(),
            PhotoView::asset);
    SubjectAssets linked = links.of(study);
    dropRemoved(caller, register, studyId, linked, photos);
    Map<Integer, Asset> assets =
        Maps.uniqueIndex(store.assets(register, photos.keySet()), Asset::id);
    List<Attachments.Offer> offers = new ArrayList<>();
    linked
        .bySubject()
        .forEach(
            (subject, ids) ->
                ids.stream()
                    .filter(photos::containsKey)
                    .limit(Attachments.MOST_PER_ITEM)
                    .forEach(
                        id -> {
                          String tag = requireNonNull(assets.get(id)).tag();
                          boolean alone = ids.size() == 1;
                          for (PhotoView photo :
                              alone ? photos.get(id) : List.of(Iterables.getLast(photos.get(id)))) {
                            offers.add(
                                new Attachments.Offer(
                                    subject,
                                    alone ? tag : "the group of " + tag,
                                    photo.hash(),
                                    photo.bytes(),
                                    () -> copy(register, photo, alone ? "" : tag + " ")));
                          }
                        }));
    return attachments.addAll(caller, studyId, offers);
  }

  void forgetName(@Observes TextErased erased) {
    TrailText text = erased.text();
    if (text.entry().is(PhotoHistory.PHOTO_ADDED)) {
      database
          .createQuery(
              "update AssetPhoto set name = :erased where scopeId = :register and name = :name")
          .setParameter(
              "erased", "erased" + text.text().substring(Math.max(0, text.text().lastIndexOf('.'))))
          .setParameter("register", erased.by().scopeId())
          .setParameter("name", text.text())
          .executeUpdate();
    }
  }

  private void dropRemoved(
      Caller caller,
      Access register,
      String studyId,
      SubjectAssets linked,
      ListMultimap<Integer, PhotoView> present) {
    SetMultimap<String, Integer> removed = HashMultimap.create();
    for (ChainEntry entry : reader.entries(register, Set.of(PhotoHistory.PHOTO_REMOVED))) {
      removed.put(entry.facts().path("hash").asText(), entry.facts().path("asset").asInt());
    }
    for (AttachmentView each : attachments.list(caller, studyId)) {
      List<Integer> ids = linked.of(each.subject());
      if (!Collections.disjoint(removed.get(each.hash()), ids)
          && ids.stream()
              .flatMap(id -> present.get(id).stream())
              .noneMatch(photo -> photo.hash().equals(each.hash()))) {
        attachments.remove(caller, studyId, each.id());
      }
    }
  }

  private Download copy(Access register, PhotoView view, String prefix) {
    AssetPhoto photo = stored(register, view.id());
    database.detach(photo);
    return new Download(prefix + view.name(), view.mediaType(), photo.file().bytes());
  }

  private List<PhotoView> of(Access access, Asset asset) {
    return database
        .createQuery(VIEWS + " and p.assetId = :asset order by p.id", PhotoView.class)
        .setParameter("register", access.scopeId())
        .setParameter("asset", asset.id())
        .getResultList();
  }

  private AssetPhoto stored(Access access, long id) {
    return Optional.ofNullable(database.find(AssetPhoto.class, id))
        .filter(one -> one.scopeId().equals(access.scopeId()))
        .orElseThrow(() -> Refusal.notFound("There is no such photo."));
  }

  private void record(Access access, TrailAction action, PhotoView photo, Asset asset) {
    trail.append(
        access,
        TrailEvent.of(action)
            .fact("asset", asset.id())
            .fact("hash", photo.hash())
            .fact("label", asset.tag())
            .text("name", photo.name()));
  }
}
