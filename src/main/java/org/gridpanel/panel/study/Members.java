package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Pseudonyms;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Differences;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;

/**
 * Adds, weighs, assigns and removes members. A method that takes a caller serves a study; one that
 * takes an {@link Access} serves any scope whose lock is held.
 */
@ApplicationScoped
@Transactional
public class Members {
  public static final int MOST = 1000;

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private Models models;

  public List<MemberView> list(Caller caller, String studyId) {
    return roster.all(gate.require(caller, studyId, StudyPermission.READ));
  }

  /** The groups that the present model's questions fall into, in their order. */
  public List<String> groups(Caller caller, String studyId) {
    return groups(gate.require(caller, studyId, StudyPermission.READ));
  }

  /** Adds seats, all or none. Each needs an invitation before someone can sign in to it. */
  public List<MemberView> add(
      Caller caller, String studyId, Role role, List<MemberDetails> people) {
    return add(trail.begin(caller, studyId, StudyPermission.MANAGE), role, people);
  }

  public List<MemberView> add(Access access, Role role, List<MemberDetails> people) {
    List<MemberView> members = new ArrayList<>(roster.all(access));
    int before = members.size();
    if (before + people.size() > MOST) {
      throw Refusal.tooLarge(
          "A " + roster.noun(access) + " can have at most " + MOST + " members.");
    }
    for (MemberDetails details : people) {
      String pseudonym =
          Pseudonyms.draw(role, members.stream().map(MemberView::pseudonym).toList());
      Member member = new Member(access.scopeId(), pseudonym, role, details.name());
      describe(access, member, details, members);
      database.persist(member);
      members.add(member.view());
      trail.append(
          access,
          about(member.view(), MemberHistory.MEMBER_ADDED)
              .fact("role", role)
              .text(TrailEvent.PERSON, details.name()));
    }
    return List.copyOf(members.subList(before, members.size()));
  }

  /** New groups apply from the next round, a new weight from the next result. */
  public MemberView change(Caller caller, String studyId, String pseudonym, MemberDetails details) {
    return change(caller, studyId, pseudonym, present -> details);
  }

  /** The change is given the member as they stand under the study's lock. */
  public MemberView change(
      Caller caller, String studyId, String pseudonym, Function<MemberView, MemberDetails> change) {
    return change(trail.begin(caller, studyId, StudyPermission.MANAGE), pseudonym, change);
  }

  public MemberView change(
      Access access, String pseudonym, Function<MemberView, MemberDetails> change) {
    Member member = roster.member(access, pseudonym);
    MemberView before = member.view();
    describe(access, member, change.apply(before), roster.all(access));
    MemberView after = member.view();
    if (!after.equals(before)) {
      trail.append(
          access,
          about(after, MemberHistory.MEMBER_CHANGED)
              .text(TrailEvent.PERSON, after.name().equals(before.name()) ? "" : after.name())
              .changes(Differences.between(impersonal(before), impersonal(after))));
    }
    return after;
  }

  /** Ends a member's access. An expert's answers stay on record but count in no later result. */
  public MemberView remove(Caller caller, String studyId, String pseudonym, String reason) {
    return remove(trail.begin(caller, studyId, StudyPermission.MANAGE), pseudonym, reason);
  }

  public MemberView remove(Access access, String pseudonym, String reason) {
    Member member = roster.member(access, pseudonym);
    member.remove();
    roster.requireCoordinator(access);
    return record(access, member, MemberHistory.MEMBER_REMOVED, reason);
  }

  public MemberView restore(Caller caller, String studyId, String pseudonym, String reason) {
    return restore(trail.begin(caller, studyId, StudyPermission.MANAGE), pseudonym, reason);
  }

  public MemberView restore(Access access, String pseudonym, String reason) {
    Member member = roster.member(access, pseudonym);
    member.restore();
    return record(access, member, MemberHistory.MEMBER_RESTORED, reason);
  }

  private MemberView record(Access access, Member member, TrailAction action, String reason) {
    String given = Text.required("The reason", reason, Text.PARAGRAPH);
    trail.append(
        access, TrailEvent.of(action).fact("member", member.view().pseudonym()).reason(given));
    return member.view();
  }

  private void describe(Access access, Member member, MemberDetails details, List<MemberView> all) {
    MemberView present = member.view();
    for (MemberView other : all) {
      if (!other.pseudonym().equals(present.pseudonym())
          && Names.same(other.name(), details.name())) {
        throw Refusal.invalid(
            "The " + roster.noun(access) + " already has a member called " + other.name() + ".");
      }
    }
    List<String> groups =
        details.groups().stream()
            .map(group -> present.groups().contains(group) ? group : knownGroup(access, group))
            .distinct()
            .toList();
    member.describe(details.name(), details.weight(), groups);
    member.reachAt(Objects.requireNonNullElse(details.email(), present.email()));
  }

  private String knownGroup(Access access, String typed) {
    return groups(access).stream()
        .filter(group -> Names.same(group, typed))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("No item is in a group called “" + typed + "”."));
  }

  private List<String> groups(Access access) {
    String model = models.current(access).hash();
    return List.copyOf(models.questions(access.scopeId(), model).groups().keySet());
  }

  private static TrailEvent about(MemberView member, TrailAction action) {
    return TrailEvent.of(action)
        .fact("member", member.pseudonym())
        .fact("weight", member.weight())
        .fact("groups", member.groups());
  }

  private static Map<String, Object> impersonal(MemberView member) {
    String groups = member.groups().isEmpty() ? "all" : String.join(", ", member.groups());
    return Map.of("weight", member.weight(), "groups", groups);
  }
}
