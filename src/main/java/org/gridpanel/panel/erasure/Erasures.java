package org.gridpanel.panel.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.InstallationRole;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.NameSearch;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.study.AttachmentHistory;
import org.gridpanel.record.study.PersonalTexts;
import org.gridpanel.record.study.PostHistory;
import org.gridpanel.record.study.ResultHistory;
import org.gridpanel.record.study.TrailText;

/**
 * Erases a member of one scope, in one transaction. Their figures stay under their pseudonym, and a
 * signed entry lists each text that went, so that a verifier can tell it from a silent removal.
 */
@ApplicationScoped
@Transactional
public class Erasures {
  /** The steps whose texts may name a member, whoever took them. */
  private static final List<String> SEARCHED =
      Stream.of(
              ResultHistory.PLAN_CHANGED,
              JobHistory.JOB_CHANGED,
              JobHistory.JOB_TAKEN,
              PostHistory.POST_HIDDEN,
              ResultHistory.RESULT_SUBMITTED,
              ResultHistory.RESULT_APPROVED,
              ResultHistory.RESULT_REJECTED,
              AttachmentHistory.ATTACHMENT_ADDED,
              AttachmentHistory.ATTACHMENT_REMOVED)
          .map(TrailAction::key)
          .toList();

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private MemberStore roster;

  @Inject private TextCopies copies;
  @Inject private TextErasures others;
  @Inject private AccessControl gate;
  @Inject private Event<ErasureDone> finished;

  /** The texts that may name the member. Ask before erasing, which forgets the names. */
  public List<TextMention> mentions(Caller caller, String studyId, String pseudonym) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    return others.find(access, names(access, pseudonym));
  }

  /** Searches for all that a member of any scope was ever called. */
  public NameSearch names(Access access, String pseudonym) {
    Member member = roster.member(access, pseudonym);
    List<TrailEntry> entries = entriesThatMayConcern(access.scopeId(), pseudonym);
    return namesOf(member, entries.stream().map(TrailEntry::link).toList());
  }

  public MemberView erase(Caller caller, String studyId, String pseudonym) {
    return erase(trail.begin(caller, studyId, StudyPermission.MANAGE), pseudonym);
  }

  /** In any scope whose lock is held. */
  public MemberView erase(Access access, String pseudonym) {
    Member member = roster.member(access, pseudonym);
    erase(access, member);
    roster.requireCoordinator(access);
    return member.view();
  }

  /** Takes even the last coordinator, and does nothing where another node was first. */
  void eraseAsOperator(String studyId, String pseudonym) {
    trail.lock(studyId);
    Access operator = new Access(studyId, Role.COORDINATOR, ChainEntry.OPERATOR);
    Member member = roster.member(operator, pseudonym);
    if (member.view().erased()) {
      return;
    }
    if (database.find(Scope.class, studyId).readOnly()) {
      // The importer's seat is no part of the trail, which only its source can add to.
      member.erase();
    } else {
      erase(operator, member);
    }
  }

  private void erase(Access actor, Member member) {
    MemberView was = member.view();
    List<TrailEntry> entries = entriesThatMayConcern(actor.scopeId(), was.pseudonym());
    List<ChainLink> links = entries.stream().map(TrailEntry::link).toList();
    NameSearch search = namesOf(member, links);
    Optional<String> person = member.person();
    member
        .invitation()
        .map(hash -> database.find(InstallationRole.class, hash))
        .ifPresent(InstallationRole::end);
    member.erase();
    person.ifPresent(this::dropUnneededContact);

    Map<Long, List<String>> texts = PersonalTexts.of(was.pseudonym(), search, links);
    Map<String, List<Long>> erased = new TreeMap<>();
    for (TrailEntry entry : entries) {
      List<String> names = texts.get(entry.sequence());
      if (names != null) {
        entry.erase(names);
        names.forEach(
            name ->
                erased.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry.sequence()));
      }
    }
    copies.erase(actor.scopeId(), was.pseudonym(), links);
    List<TrailText> naming =
        entries.stream()
            .flatMap(entry -> TrailText.in(entry.link()))
            .filter(text -> PersonalTexts.namedIn(text, search))
            .toList();
    if (!naming.isEmpty()) {
      long count = naming.stream().map(TrailText::id).distinct().count();
      others.erase(actor, naming, Map.of(), count, "They name someone who is being erased.");
    }
    trail.appendSigned(
        actor,
        TrailEvent.of(ErasureHistory.MEMBER_ERASED)
            .fact("member", was.pseudonym())
            .fact("erased", erased));
    finished.fire(new ErasureDone(actor));
  }

  private NameSearch namesOf(Member member, List<ChainLink> links) {
    MemberView view = member.view();
    List<String> knownAs = new ArrayList<>(List.of(view.name(), view.account(), view.email()));
    member.person().ifPresent(id -> knownAs.addAll(accountAddress(id)));
    return PersonalTexts.namesOf(view.pseudonym(), knownAs, links);
  }

  private List<TrailEntry> entriesThatMayConcern(String studyId, String pseudonym) {
    return database
        .createQuery(
            "select e from TrailEntry e where e.scopeId = :study and (e.actor = :member"
                + " or e.action in :actions or locate(:fact, e.body) > 0) order by e.sequence",
            TrailEntry.class)
        .setParameter("study", studyId)
        .setParameter("member", pseudonym)
        .setParameter("actions", SEARCHED)
        .setParameter("fact", "\"member\":" + Json.write(pseudonym))
        .getResultList();
  }

  private List<String> accountAddress(String person) {
    return database
        .createQuery("select c.email from Contact c where c.person = :person", String.class)
        .setParameter("person", person)
        .getResultList();
  }

  private void dropUnneededContact(String person) {
    database.flush();
    database
        .createQuery(
            "delete from Contact c where c.person = :person"
                + " and not exists (select m from ScopeMember m where m.person = :person)")
        .setParameter("person", person)
        .executeUpdate();
  }
}
