package org.gridpanel.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpanel.access.Caller;
import org.gridpanel.access.MemberView;
import org.gridpanel.access.Role;
import org.gridpanel.method.Model;

/** Starts a study from another's model and settings, as for the next year. No answer goes along. */
@ApplicationScoped
@Transactional
public class Copies {
  @Inject private Studies studies;
  @Inject private Models models;
  @Inject private Members members;
  @Inject private StoppingRules stoppingRules;

  /** With the panel, its experts get fresh seats and pseudonyms, and need new invitations. */
  public StudyView copy(Caller caller, String studyId, String title, boolean withPanel) {
    Model<?> model = models.get(caller, studyId).model();
    StudySettings was = studies.get(caller, studyId).settings();
    StudyView copy =
        studies.create(
            caller,
            new StudySettings(title, was.question(), was.secondApprover(), was.namesInReports()),
            model);
    stoppingRules.set(caller, copy.id(), stoppingRules.get(caller, studyId).rule());
    if (withPanel) {
      members.add(caller, copy.id(), Role.EXPERT, panel(caller, studyId));
    }
    return copy;
  }

  /** An expert whose groups have all left the model is left out, since none would mean all. */
  private List<MemberDetails> panel(Caller caller, String studyId) {
    Set<String> groups = Set.copyOf(members.groups(caller, studyId));
    List<MemberDetails> panel = new ArrayList<>();
    for (MemberView member : members.list(caller, studyId)) {
      List<String> kept = member.groups().stream().filter(groups::contains).toList();
      if (member.canBeAsked() && kept.isEmpty() == member.groups().isEmpty()) {
        panel.add(new MemberDetails(member.name(), member.weight(), kept, member.email()));
      }
    }
    return panel;
  }
}
