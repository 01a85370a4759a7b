package org.gridpanel.app.web.register.record;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.study.PeopleForm;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.mail.MailSettings;

/** A register's members; adds people, and makes their links. */
@Named
@ViewScoped
public class RegisterPeoplePage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private RegisterMembers members;
  @Inject private PeopleForm form;
  private List<MailView> stuck = List.of();

  @Override
  protected void load() {
    form.setRole(Role.AUDITOR);
    refresh();
  }

  public void add() {
    form.add((role, people) -> members.add(caller(), getId(), role, people)).forEach(this::issue);
    refresh();
  }

  public void invite(MemberView member) {
    issue(member);
    refresh();
  }

  private void issue(MemberView member) {
    form.issue(member, (seat, until) -> members.invite(caller(), getId(), seat, until));
  }

  private void refresh() {
    form.show(members.list(caller(), getId()));
    if (isCoordinator()) {
      Set<String> awaited =
          form.getOthers().stream()
              .filter(form::invited)
              .map(MemberView::pseudonym)
              .collect(Collectors.toCollection(HashSet::new));
      // Only each person's newest mail matters.
      stuck =
          members.mail(caller(), getId(), Paging.of(null, Paging.MOST)).items().stream()
              .filter(mail -> awaited.remove(mail.recipient()) && mail.stuck())
              .toList();
    }
  }

  public String address(MemberView member) {
    return link("person") + "&member=" + Request.encode(member.pseudonym());
  }

  public PeopleForm getForm() {
    return form;
  }

  public boolean isMailing() {
    return MailSettings.current().isPresent();
  }

  public List<MailView> getStuck() {
    return stuck;
  }
}
