package org.gridpanel.app.web.register.record;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.trail.TextsForm;
import org.gridpanel.assets.archive.RegisterTexts;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Erases texts of a register. */
@Named
@ViewScoped
public class RegisterTextsPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private SignedIn signedIn;
  @Inject private RegisterTexts texts;
  private @Nullable TextsForm form;

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    form = new TextsForm(texts, signedIn, getId());
  }

  public TextsForm getForm() {
    return requireNonNull(form);
  }
}
