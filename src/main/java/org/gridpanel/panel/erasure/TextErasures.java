package org.gridpanel.panel.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.archive.StoredStudies;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.NameSearch;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.study.StudyRecord;
import org.gridpanel.record.study.TrailText;

/**
 * Finds and erases single texts, whoever wrote them. A signed entry lists each one that went, so
 * that a verifier can tell it from a silent removal.
 */
@ApplicationScoped
@Transactional
public class TextErasures implements TextEraser {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private MemberStore roster;
  @Inject private Documents documents;
  @Inject private Models models;
  @Inject private Analyses analyses;
  @Inject private StoredStudies stored;
  @Inject private Event<TextErased> erased;
  @Inject private Event<ErasureDone> finished;

  @Override
  public List<TextMention> find(Caller caller, String studyId, String typed) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    return TextRequests.search(typed, matches -> texts(access).find(matches, roster.names(access)));
  }

  @Override
  public List<TextMention> get(Caller caller, String studyId, Collection<String> ids) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    return texts(access).withIds(Set.copyOf(ids), roster.names(access));
  }

  @Override
  public int erase(Caller caller, String studyId, Collection<String> ids, String reason) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    String why = TextRequests.reason(ids, reason);
    StudyTexts texts = texts(access);
    List<TextMention> chosen = texts.withIds(Set.copyOf(ids), roster.names(access));
    TextRequests.requireErasable(ids, chosen, Study.KIND);
    Map<String, String> redacted = texts.documentsWithout(chosen);
    if (!redacted.isEmpty()
        && analyses.latest(caller, studyId).filter(JobView::running).isPresent()) {
      throw Refusal.conflict("A result is being computed from these texts. Try again after that.");
    }
    List<String> gaps = models.current(access).model().gaps();
    Map<String, String> hashes = new TreeMap<>();
    redacted.forEach(
        (hash, json) -> {
          documents.redact(studyId, hash, json);
          hashes.put(hash, Sha256.of(json));
        });
    erase(access, texts.beside(chosen), hashes, chosen.size(), why);
    if (!redacted.isEmpty()) {
      requireSameFigures(caller, studyId, gaps);
    }
    finished.fire(new ErasureDone(access));
    return chosen.size();
  }

  List<TextMention> find(Access access, NameSearch names) {
    return texts(access).find(names::mentions, roster.names(access));
  }

  /** In any scope whose lock is held. {@code hashes} has the new hash of each redacted document. */
  public void erase(
      Access actor, List<TrailText> texts, Map<String, String> hashes, long count, String why) {
    for (TrailText text : texts) {
      database
          .createQuery(
              "select e from TrailEntry e where e.scopeId = :study and e.sequence = :sequence",
              TrailEntry.class)
          .setParameter("study", actor.scopeId())
          .setParameter("sequence", text.entry().sequence())
          .getSingleResult()
          .erase(List.of(text.name()));
      erased.fire(new TextErased(actor, text));
    }
    trail.appendSigned(
        actor,
        TrailEvent.of(ErasureHistory.TEXTS_ERASED)
            .fact("count", count)
            .fact("erased", TrailText.places(texts))
            .fact("documents", hashes)
            .reason(why));
  }

  /** An attribute may be a criterion's value, so only the verifier can tell that none matters. */
  private void requireSameFigures(Caller caller, String studyId, List<String> gaps) {
    String refusal = "Nothing was erased, since figures depend on one of these texts. ";
    try {
      StudyRecord record = stored.record(stored.loadTrail(caller, studyId));
      List<String> now = record.model(record.history().setup().model()).gaps();
      if (!gaps.containsAll(now)) {
        throw Refusal.conflict(refusal + now.get(0));
      }
      record.recount();
      record.recompute();
    } catch (RecordFault fault) {
      throw Refusal.conflict(refusal + fault.problem());
    }
  }

  /** Of another kind of scope, these are the texts beside its trail alone. */
  public StudyTexts texts(Access access) {
    return new StudyTexts(
        reader.entries(access).stream().map(TrailEntry::link).toList(),
        hash -> documents.text(access.scopeId(), hash));
  }
}
