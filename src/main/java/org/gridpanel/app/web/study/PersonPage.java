package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.app.web.trail.TextsForm;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.erasure.TextErasures;
import org.gridpanel.panel.erasure.TextMention;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.record.replay.QuestionList;
import org.jspecify.annotations.Nullable;

/** One member: name, address, an expert's weight and groups, and removing or erasing them. */
@Named
@ViewScoped
public class PersonPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private Members members;
  @Inject private Models models;
  @Inject private Erasures erasures;
  @Inject private TextErasures texts;

  private final Merge merge = new Merge();
  private @Nullable MemberView member;
  private List<Option> offered = List.of();
  private String name = "";
  private String email = "";
  private @Nullable Double weight;
  private String[] groups = {};
  private String reason = "";
  private boolean sure;

  @Override
  protected void load() {
    gate.require(caller(), getId(), StudyPermission.MANAGE);
    String pseudonym = Request.text("member");
    MemberView found =
        members.list(caller(), getId()).stream()
            .filter(each -> each.pseudonym().equals(pseudonym))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("The study has no such member."));
    member = found;
    name = found.name();
    email = found.email();
    weight = found.weight();
    Map<String, Integer> questions =
        new QuestionList(models.get(caller(), getId()).model().questions()).groups();
    Map<String, String> spellings = new HashMap<>();
    questions.keySet().forEach(group -> spellings.put(Names.key(group), group));
    groups =
        found.groups().stream()
            .map(group -> spellings.getOrDefault(Names.key(group), group))
            .distinct()
            .toArray(String[]::new);
    Stream.of(groups).forEach(group -> questions.putIfAbsent(group, 0));
    offered =
        questions.entrySet().stream()
            .map(each -> new Option(each.getKey(), each.getKey(), each.getValue().toString()))
            .toList();
  }

  public void save() {
    if (weight == null) {
      throw Refusal.invalid("Give a weight. The usual one is 1.");
    }
    var typed = new MemberDetails(name, weight, List.of(groups), email);
    leave(
        "Saved ",
        members.change(
            caller(),
            getId(),
            getMember().pseudonym(),
            now -> merge.of(fields -> over(now, typed, fields))));
  }

  private MemberDetails over(MemberView now, MemberDetails typed, Merge.Fields fields) {
    MemberView was = getMember();
    // The boxes send the same ticks in an order of their own.
    List<String> ticked =
        Set.copyOf(typed.groups()).equals(Set.copyOf(was.groups())) ? was.groups() : typed.groups();
    return new MemberDetails(
        fields.pick("the name", was.name(), typed.name(), now.name()),
        fields.pick("the weight", was.weight(), typed.weight(), now.weight()),
        fields.pick("the choice of groups", was.groups(), ticked, now.groups()),
        fields.pick(
            "the address", was.email(), Objects.requireNonNull(typed.email()), now.email()));
  }

  public void remove() {
    part("Removed ", members.remove(caller(), getId(), getMember().pseudonym(), reason));
  }

  public void erase() {
    if (!sure) {
      throw Refusal.invalid("Tick the box to confirm that this cannot be undone.");
    }
    String pseudonym = getMember().pseudonym();
    List<TextMention> before = erasures.mentions(caller(), getId(), pseudonym);
    MemberView gone = erasures.erase(caller(), getId(), pseudonym);
    List<TextMention> left =
        pseudonym.equals(getStudy().pseudonym())
            ? List.of()
            : texts.get(caller(), getId(), before.stream().map(TextMention::id).toList());
    if (left.isEmpty()) {
      part("Erased the name and words of ", gone);
    } else {
      TextsForm.review(left);
      Request.confirm("Erased the name and words of " + pseudonym + ". Review what is left.");
      Request.redirect(link("texts"));
    }
  }

  private void part(String done, MemberView gone) {
    if (gone.pseudonym().equals(getStudy().pseudonym())) {
      Request.confirm("You have left the study.");
      Request.redirect("/");
    } else {
      leave(done, gone);
    }
  }

  public void restore() {
    leave("Brought back ", members.restore(caller(), getId(), getMember().pseudonym(), reason));
  }

  private void leave(String done, MemberView changed) {
    Request.confirm(done + changed.name() + ".");
    Request.redirect(link("people"));
  }

  public MemberView getMember() {
    return Objects.requireNonNull(member);
  }

  public List<Option> getOffered() {
    return offered;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public @Nullable Double getWeight() {
    return weight;
  }

  public void setWeight(@Nullable Double weight) {
    this.weight = weight;
  }

  public String[] getGroups() {
    return groups;
  }

  public void setGroups(String[] groups) {
    this.groups = groups;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }

  public boolean isSure() {
    return sure;
  }

  public void setSure(boolean sure) {
    this.sure = sure;
  }
}
