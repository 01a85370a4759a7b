package org.gridpanel.app.web.register.hindsight;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import org.gridpanel.app.web.register.RegisterPage;

/** What the register expected, against what happened. */
@Named
@ViewScoped
public class HindsightPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Override
  protected void load() {}
}
