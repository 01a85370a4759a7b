package org.gridpanel.panel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;

/** Assigns many experts to their groups at once, all or none. */
@ApplicationScoped
@Transactional
public class ExpertGroups {
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Members members;

  /**
   * Gives all experts as they are afterwards.
   *
   * @param change from the experts as they stand under the study's lock to new groups by pseudonym
   */
  public List<MemberView> assign(
      Caller caller, String studyId, Function<List<MemberView>, Map<String, List<String>>> change) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    List<MemberView> experts = among(roster.all(access));
    change
        .apply(experts)
        .forEach(
            (pseudonym, groups) -> {
              if (experts.stream().noneMatch(expert -> expert.pseudonym().equals(pseudonym))) {
                throw Refusal.invalid(
                    "Nothing was saved: “" + pseudonym + "” is not an expert here.");
              }
              members.change(
                  access, pseudonym, now -> new MemberDetails(now.name(), now.weight(), groups));
            });
    return among(roster.all(access));
  }

  /** The experts who can be asked. */
  public static List<MemberView> among(List<MemberView> members) {
    return members.stream()
        .filter(each -> each.role() == Role.EXPERT && !each.removed() && !each.erased())
        .toList();
  }
}
