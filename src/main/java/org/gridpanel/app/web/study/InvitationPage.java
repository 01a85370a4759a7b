package org.gridpanel.app.web.study;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.Register;
import org.gridpanel.panel.study.InvitationOffer;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Shows what a link offers. Opening it changes nothing; only the confirmation uses it up. */
@Named
@ViewScoped
public class InvitationPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private Invitations invitations;
  @Inject private Language language;

  private String token = "";
  private @Nullable InvitationOffer offer;

  public void open() {
    token = Request.text("token");
    offer = invitations.inspect(signedIn.caller(), token);
    chooseLanguage();
  }

  public void accept() {
    chooseLanguage();
    offer = invitations.accept(signedIn.caller(), token);
    Request.confirm(
        offer.scopeId().isEmpty()
            ? "You now have the role of " + offer.role().key() + "."
            : language.getMessages().text("join.joined", offer.title()));
    Request.redirect(getOnward());
    if (offer.role() != Role.EXPERT && Boolean.parseBoolean(System.getenv("GRIDPANEL_GUARDED"))) {
      // Another pass through Keycloak has them set up their second factor now.
      FacesContext.getCurrentInstance().getExternalContext().invalidateSession();
    }
  }

  public String getOnward() {
    return offer == null || offer.scopeId().isEmpty() || offer.role() == Role.EXPERT
        ? "/"
        : (offer.idOf(Register.KIND).isEmpty() ? "/study/overview" : "/register/portfolio")
            + ".xhtml?id="
            + offer.scopeId();
  }

  /** What the role means, for someone who has never seen GridPanel. */
  public String getDuty() {
    InvitationOffer shown = Objects.requireNonNull(offer);
    boolean everywhere = shown.scopeId().isEmpty();
    return switch (shown.role()) {
      case EXPERT -> language.getMessages().text("join.duty");
      case COORDINATOR ->
          everywhere
              ? "You can create studies and invite their panels."
              : shown.idOf(Register.KIND).isEmpty()
                  ? "You can edit the study, run its rounds and approve its results."
                  : "You can import and edit this register’s assets, and start studies of them.";
      case AUDITOR ->
          "You can read and check "
              + (everywhere ? "every study and register" : "the whole " + shown.kind())
              + ", and change nothing.";
    };
  }

  public @Nullable InvitationOffer getOffer() {
    return offer;
  }

  public String getHeading() {
    InvitationOffer shown = Objects.requireNonNull(offer);
    if (shown.role() == Role.EXPERT) {
      return language.getMessages().text("join.offer", shown.name());
    }
    return "An invitation%s to join as %s %s"
        .formatted(
            shown.name().isEmpty() ? "" : " for " + shown.name(),
            shown.role() == Role.COORDINATOR ? "a" : "an",
            shown.role().key());
  }

  private void chooseLanguage() {
    if (offer != null && offer.role() != Role.EXPERT) {
      language.keepEnglish();
    }
  }
}
