package org.gridpanel.app.web.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.home.Archiving;
import org.gridpanel.platform.access.SignedIn;

/** Archives a register or brings it back, under its settings. */
@Named
@RequestScoped
public class RegisterArchiveForm {
  @Inject private SignedIn signedIn;
  @Inject private Archiving archiving;

  public void archive(String id, boolean archived) {
    archiving.setRegister(signedIn.caller(), id, archived);
    Request.confirm(archived ? "Archived the register." : "The register is back on Home.");
    Request.redirect("/register/portfolio.xhtml?id=" + id);
  }
}
