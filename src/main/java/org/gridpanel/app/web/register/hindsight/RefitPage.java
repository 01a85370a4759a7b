package org.gridpanel.app.web.register.hindsight;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.register.edit.BasisPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.FailureHindsights;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.gridpanel.platform.access.AccessControl;

/** Shows what a refitted k would do to the register, and saves it. */
@Named
@ViewScoped
public class RefitPage extends BasisPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private FailureHindsights hindsights;

  private String back = "";
  private String problem = "";

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    String from = Request.text("from");
    String to = Request.text("to");
    back = link("hindsight") + "&from=" + Request.encode(from) + "&to=" + Request.encode(to);
    try {
      var edit =
          hindsights.refit(
              caller(),
              getId(),
              Request.text("class"),
              DayRange.day("From", from),
              DayRange.day("To", to));
      propose(now -> edit.apply(now.basis()), back);
    } catch (Refusal noOffer) {
      problem = noOffer.getMessage();
    }
  }

  public String getBack() {
    return back;
  }

  public String getProblem() {
    return problem;
  }
}
