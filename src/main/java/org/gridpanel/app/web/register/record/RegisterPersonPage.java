package org.gridpanel.app.web.register.record;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.trail.TextsForm;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.assets.archive.RegisterTexts;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.erasure.TextMention;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/** One member of a register: name and address, and removing or erasing them. */
@Named
@ViewScoped
public class RegisterPersonPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private RegisterMembers members;
  @Inject private RegisterTexts texts;
  private final Merge merge = new Merge();
  private @Nullable MemberView member;
  private boolean self;
  private String name = "";
  private String email = "";
  private String reason = "";
  private boolean sure;

  @Override
  protected void load() {
    Access access = gate.require(caller(), getId(), RegisterPermission.MANAGE);
    member = members.get(caller(), getId(), Request.text("member"));
    self = member.pseudonym().equals(access.pseudonym());
    name = member.name();
    email = member.email();
  }

  public void save() {
    var typed = new MemberDetails(name, 1, List.of(), email);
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
    return new MemberDetails(
        fields.pick("the name", was.name(), typed.name(), now.name()),
        1,
        List.of(),
        fields.pick("the address", was.email(), requireNonNull(typed.email()), now.email()));
  }

  public void remove() {
    part("Removed ", members.remove(caller(), getId(), getMember().pseudonym(), reason));
  }

  public void restore() {
    leave("Brought back ", members.restore(caller(), getId(), getMember().pseudonym(), reason));
  }

  public void erase() {
    if (!sure) {
      throw Refusal.invalid("Tick the box to confirm that this cannot be undone.");
    }
    String pseudonym = getMember().pseudonym();
    List<String> ids =
        texts.mentions(caller(), getId(), pseudonym).stream().map(TextMention::id).toList();
    MemberView gone = members.erase(caller(), getId(), pseudonym);
    List<TextMention> left = self ? List.of() : texts.get(caller(), getId(), ids);
    if (left.isEmpty()) {
      part("Erased the name and words of ", gone);
    } else {
      TextsForm.review(left);
      Request.confirm("Erased the name and words of " + pseudonym + ". Review what is left.");
      Request.redirect(link("texts"));
    }
  }

  private void part(String done, MemberView gone) {
    if (self) {
      Request.confirm("You have left the register.");
      Request.redirect("/");
    } else {
      leave(done, gone);
    }
  }

  private void leave(String done, MemberView changed) {
    Request.confirm(done + changed.name() + ".");
    Request.redirect(link("people"));
  }

  public MemberView getMember() {
    return requireNonNull(member);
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
