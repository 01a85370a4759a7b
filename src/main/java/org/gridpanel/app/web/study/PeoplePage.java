package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.text.Messages;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.round.Workload;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/** A study's members with the experts' workload; adds people, and makes their links. */
@Named
@ViewScoped
public class PeoplePage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Members members;
  @Inject private Invitations invitations;
  @Inject private RoundPlans plans;
  @Inject private Rounds rounds;
  @Inject private PeopleForm form;
  private @Nullable Workload workload;
  private boolean roundOpen;
  private String language = "en";

  @Override
  protected void load() {
    form.show(members.list(caller(), getId()));
    workload = plans.workload(caller(), getId(), List.of());
    roundOpen = rounds.list(caller(), getId()).stream().anyMatch(RoundView::open);
  }

  public void add() {
    form.add((role, people) -> members.add(caller(), getId(), role, people))
        .forEach(member -> issue(member, language));
    load();
  }

  public void invite(MemberView member) {
    issue(member);
    load();
  }

  /** For a copied study, or after the links have expired. */
  public void inviteTheRest() {
    load();
    form.getUninvited().forEach(this::issue);
    load();
  }

  private void issue(MemberView member) {
    issue(member, null);
  }

  private void issue(MemberView member, @Nullable String tag) {
    form.issue(member, (seat, until) -> invitations.issue(caller(), getId(), seat, until, tag));
  }

  public String address(MemberView member) {
    return link("person") + "&member=" + Request.encode(member.pseudonym());
  }

  public PeopleForm getForm() {
    return form;
  }

  public @Nullable Workload getWorkload() {
    return workload;
  }

  public boolean isRoundOpen() {
    return roundOpen;
  }

  public List<Locale> getLanguages() {
    return Messages.languages();
  }

  public String nameOf(Locale offered) {
    return Messages.in(offered).text("language.name");
  }

  /** Of the mail to the experts who are being added. */
  public String getLanguage() {
    return language;
  }

  public void setLanguage(String language) {
    this.language = language;
  }
}
