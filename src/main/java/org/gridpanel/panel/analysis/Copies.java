package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.Model;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StoppingRules;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;

/** Starts a study from another's present state, as for the next year. No answer goes along. */
@ApplicationScoped
@Transactional
public class Copies {
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private Studies studies;
  @Inject private Models models;
  @Inject private Members members;
  @Inject private StoppingRules stoppingRules;
  @Inject private RoundStore roundStore;
  @Inject private Rounds rounds;
  @Inject private ResultStore results;
  @Inject private Event<StudyCopied> copied;

  /** People who come along get new pseudonyms. Those who had joined need no new invitation. */
  public StudyView copy(Caller caller, String studyId, String title, boolean withPeople) {
    return copy(caller, studyId, title, withPeople, this::presentModel);
  }

  /** The same with its people, but around a model that was made for it. */
  public StudyView copy(Caller caller, String studyId, String title, Model<?> model) {
    return copy(caller, studyId, title, true, source -> model);
  }

  private StudyView copy(
      Caller caller,
      String studyId,
      String title,
      boolean withPeople,
      Function<Access, Model<?>> model) {
    Access source = gate.require(caller, studyId, StudyPermission.READ);
    gate.requireCreator(caller, Study.KIND);
    StudySettings was = studies.get(caller, studyId).settings();
    StudyView copy =
        studies.create(
            caller,
            new StudySettings(title, was.question(), was.secondApprover(), was.namesInReports()),
            model.apply(source));
    stoppingRules.set(caller, copy.id(), stoppingRules.get(caller, studyId).rule());
    if (withPeople) {
      bringPeople(caller, source, trail.begin(caller, copy.id(), StudyPermission.MANAGE));
    }
    copied.fire(new StudyCopied(caller, studyId, copy.id()));
    return copy;
  }

  private Model<?> presentModel(Access source) {
    ModelVersion present = models.current(source);
    int lastClosed =
        roundStore.all(source).stream()
            .filter(round -> !round.isOpen())
            .mapToInt(Round::number)
            .max()
            .orElse(0);
    return present
        .model()
        .forNextStudy(
            () -> rounds.panel(source, lastClosed, present.hash()), results.lastSettings(source));
  }

  private void bringPeople(Caller caller, Access source, Access copy) {
    List<MemberView> people =
        roster.all(source).stream().filter(each -> !each.removed() && !each.erased()).toList();
    List<MemberView> others = new ArrayList<>();
    for (MemberView person : people) {
      if (person.pseudonym().equals(source.pseudonym())) {
        // Under their name in this study, which no other member has.
        var own = new MemberDetails(person.name(), 1, List.of(), person.email());
        members.change(caller, copy.scopeId(), copy.pseudonym(), own);
      } else {
        others.add(person);
      }
    }
    Set<String> groups =
        members.groups(caller, copy.scopeId()).stream().map(Names::key).collect(Collectors.toSet());
    for (Role role : Role.values()) {
      Map<String, MemberDetails> coming = new LinkedHashMap<>();
      for (MemberView person : others) {
        List<String> kept =
            person.groups().stream().filter(group -> groups.contains(Names.key(group))).toList();
        // An expert whose groups have all left the model stays behind, since none would mean all.
        if (person.role() == role && kept.isEmpty() == person.groups().isEmpty()) {
          coming.put(
              person.pseudonym(),
              new MemberDetails(person.name(), person.weight(), kept, person.email()));
        }
      }
      Iterator<MemberView> seats =
          members.add(caller, copy.scopeId(), role, List.copyOf(coming.values())).iterator();
      coming.keySet().forEach(old -> seat(roster.member(source, old), copy, seats.next()));
    }
  }

  private void seat(Member old, Access copy, MemberView seat) {
    old.person()
        .ifPresent(
            person -> {
              roster
                  .member(copy, seat.pseudonym())
                  .bindTo(new Caller(person, old.view().account(), Set.of()));
              trail.append(
                  copy,
                  TrailEvent.of(MemberHistory.MEMBER_BROUGHT).fact("member", seat.pseudonym()));
            });
  }
}
