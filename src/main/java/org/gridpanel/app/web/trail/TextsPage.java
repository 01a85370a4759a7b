package org.gridpanel.app.web.trail;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.panel.erasure.TextErasures;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Erases texts of a study. */
@Named
@ViewScoped
public class TextsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private SignedIn signedIn;
  @Inject private TextErasures texts;
  private @Nullable TextsForm form;

  @Override
  protected void load() {
    gate.require(caller(), getId(), StudyPermission.MANAGE);
    form = new TextsForm(texts, signedIn, getId());
  }

  public TextsForm getForm() {
    return requireNonNull(form);
  }
}
