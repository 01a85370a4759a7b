package org.gridpanel.panel.questionnaire;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.AttachmentType;
import org.gridpanel.io.file.Download;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.study.AttachmentHistory;

/**
 * Photos and PDFs about a study's items. Coordinators and auditors open them all; an expert opens
 * those of the items that a round has asked them about, and cannot tell that others exist.
 */
@ApplicationScoped
@Transactional
public class Attachments {
  public static final int MOST_PER_ITEM = 20;
  public static final long MOST_BYTES_PER_STUDY = 500L << 20;

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Models models;
  @Inject private AttachmentStore store;
  @Inject private RoundStore rounds;

  /** What the caller may open, in the order of attaching. */
  public List<AttachmentView> list(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.SEE);
    List<AttachmentView> all = store.all(studyId);
    return all.isEmpty() ? all : all.stream().filter(openTo(access)).toList();
  }

  /** As {@link #list}, by the subject ids of the questions. */
  public Map<String, List<AttachmentView>> bySubject(Caller caller, String studyId) {
    return list(caller, studyId).stream().collect(Collectors.groupingBy(AttachmentView::subject));
  }

  /** Those of items that the present model does not ask about. */
  public List<AttachmentView> withoutItem(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    List<AttachmentView> all = store.all(studyId);
    if (all.isEmpty()) {
      return all;
    }
    Set<String> items =
        models.current(access).model().questions().stream()
            .map(Question::subjectId)
            .collect(Collectors.toSet());
    return all.stream().filter(one -> !items.contains(one.subject())).toList();
  }

  public Download open(Caller caller, String studyId, long id) {
    return stored(gate.require(caller, studyId, StudyPermission.SEE), id).file();
  }

  /** The same content on the same item is kept once, so a retry is harmless. */
  public AttachmentView add(
      Caller caller, String studyId, String subjectId, String fileName, byte[] bytes) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    String item =
        itemName(access, subjectId)
            .orElseThrow(() -> Refusal.notFound("The panel is asked about no such item."));
    Download file = AttachmentType.checked(fileName, bytes);
    String hash = Sha256.of(bytes);
    List<AttachmentView> all = store.all(studyId);
    List<AttachmentView> own = all.stream().filter(one -> one.subject().equals(subjectId)).toList();
    Optional<AttachmentView> same = own.stream().filter(one -> one.hash().equals(hash)).findFirst();
    if (same.isPresent()) {
      return same.get();
    }
    if (own.size() >= MOST_PER_ITEM) {
      throw Refusal.tooLarge("An item can have at most " + MOST_PER_ITEM + " attachments.");
    }
    if (all.stream().mapToLong(AttachmentView::bytes).sum() + bytes.length > MOST_BYTES_PER_STUDY) {
      throw Refusal.tooLarge(
          "A study’s attachments can take at most " + (MOST_BYTES_PER_STUDY >> 20) + " MB.");
    }
    Attachment attachment = new Attachment(studyId, subjectId, file, hash);
    database.persist(attachment);
    record(access, AttachmentHistory.ATTACHMENT_ADDED, attachment.view(), item);
    return attachment.view();
  }

  /**
   * A file from elsewhere, whose content is read only if it is taken.
   *
   * @param item the subject's name
   */
  public record Offer(
      String subjectId, String item, String hash, int bytes, Supplier<Download> file) {}

  /** Attaches those that are not there yet, and counts those for which there is no room. */
  public int addAll(Caller caller, String studyId, List<Offer> offers) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    SetMultimap<String, String> hashes = HashMultimap.create();
    long bytes = 0;
    for (AttachmentView each : store.all(studyId)) {
      hashes.put(each.subject(), each.hash());
      bytes += each.bytes();
    }
    int leftOut = 0;
    for (Offer offer : offers) {
      Set<String> own = hashes.get(offer.subjectId());
      if (own.contains(offer.hash())) {
        continue;
      }
      if (own.size() >= MOST_PER_ITEM || bytes + offer.bytes() > MOST_BYTES_PER_STUDY) {
        leftOut++;
        continue;
      }
      var attachment = new Attachment(studyId, offer.subjectId(), offer.file().get(), offer.hash());
      database.persist(attachment);
      record(access, AttachmentHistory.ATTACHMENT_ADDED, attachment.view(), offer.item());
      database.flush();
      database.detach(attachment);
      own.add(offer.hash());
      bytes += offer.bytes();
    }
    return leftOut;
  }

  /** Deletes the content; the trail keeps its name and hash. */
  public AttachmentView remove(Caller caller, String studyId, long id) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    Attachment attachment = stored(access, id);
    AttachmentView view = attachment.view();
    database.remove(attachment);
    record(
        access,
        AttachmentHistory.ATTACHMENT_REMOVED,
        view,
        itemName(access, view.subject()).orElse("an item that was removed"));
    return view;
  }

  private void record(Access access, TrailAction action, AttachmentView view, String item) {
    trail.append(
        access,
        TrailEvent.of(action)
            .fact("subject", view.subject())
            .fact("hash", view.hash())
            .fact("label", item)
            .text("name", view.name()));
  }

  private Optional<String> itemName(Access access, String subjectId) {
    return models.current(access).model().questions().stream()
        .filter(question -> question.subjectId().equals(subjectId))
        .map(Question::subject)
        .findFirst();
  }

  private Attachment stored(Access access, long id) {
    return Optional.ofNullable(database.find(Attachment.class, id))
        .filter(one -> one.scopeId().equals(access.scopeId()) && openTo(access).test(one.view()))
        .orElseThrow(() -> Refusal.notFound("There is no such attachment, or it is not for you."));
  }

  private Predicate<AttachmentView> openTo(Access access) {
    if (StudyPermission.READ.heldBy(access.role())) {
      return any -> true;
    }
    Set<String> asked = new HashSet<>();
    for (Round round : rounds.all(access)) {
      rounds.assignment(round, access.pseudonym()).stream()
          .flatMap(own -> rounds.questions(round).askedOf(own.groups()).stream())
          .forEach(question -> asked.add(question.subjectId()));
    }
    return attachment -> asked.contains(attachment.subject());
  }
}
