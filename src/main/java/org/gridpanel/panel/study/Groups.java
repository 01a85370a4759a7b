package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.model.Question;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.replay.QuestionList;

/** Keeps experts with their items when a group of the model gets another name. */
@ApplicationScoped
class Groups {
  @Inject private MemberStore roster;
  @Inject private Trail trail;

  void follow(ModelChange change) {
    Access access = change.by();
    List<MemberView> grouped =
        roster.all(access).stream().filter(member -> !member.groups().isEmpty()).toList();
    if (grouped.isEmpty()) {
      return;
    }
    Map<String, Set<String>> heirs = heirs(change.before().get(), change.after().get());
    Set<String> taken =
        grouped.stream()
            .flatMap(member -> member.groups().stream())
            .map(Names::key)
            .collect(Collectors.toSet());
    for (MemberView expert : grouped) {
      List<String> groups = followed(expert.groups(), heirs, taken);
      if (!groups.equals(expert.groups())) {
        roster.member(access, expert.pseudonym()).describe(expert.name(), expert.weight(), groups);
        Change told =
            new Change("Groups", String.join(", ", expert.groups()), String.join(", ", groups));
        trail.append(
            access,
            TrailEvent.of(MemberHistory.MEMBER_CHANGED)
                .fact("member", expert.pseudonym())
                .fact("weight", expert.weight())
                .fact("groups", groups)
                .changes(List.of(told)));
      }
    }
  }

  /** By the key of each group that has gone, the groups that its items are in now. */
  static Map<String, Set<String>> heirs(QuestionList before, QuestionList after) {
    Set<String> staying =
        after.groups().keySet().stream().map(Names::key).collect(Collectors.toSet());
    Map<String, String> groupNow = new HashMap<>();
    after.all().forEach(question -> groupNow.put(question.subjectId(), question.group()));
    Map<String, Set<String>> heirs = new HashMap<>();
    for (Question was : before.all()) {
      String now = groupNow.getOrDefault(was.subjectId(), "");
      if (!now.isEmpty() && !now.equals(was.group()) && !staying.contains(Names.key(was.group()))) {
        heirs.computeIfAbsent(Names.key(was.group()), key -> new LinkedHashSet<>()).add(now);
      }
    }
    return heirs;
  }

  /**
   * An expert's groups after the change. One that was merged into another expert's stays beside it,
   * since nothing would bring it back if the merger is undone.
   *
   * @param taken the keys of the groups that have an expert
   */
  static List<String> followed(
      List<String> groups, Map<String, Set<String>> heirs, Set<String> taken) {
    Map<String, String> followed = new LinkedHashMap<>();
    for (String group : groups) {
      Set<String> next = heirs.getOrDefault(Names.key(group), Set.of());
      if (next.isEmpty() || next.stream().map(Names::key).anyMatch(taken::contains)) {
        followed.putIfAbsent(Names.key(group), group);
      }
      next.forEach(heir -> followed.putIfAbsent(Names.key(heir), heir));
    }
    return List.copyOf(followed.values());
  }
}
