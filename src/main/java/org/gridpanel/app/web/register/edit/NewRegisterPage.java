package org.gridpanel.app.web.register.edit;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.SignedIn;

/** Starts a register, and leads on to its first import. */
@Named
@ViewScoped
public class NewRegisterPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private AccessControl gate;
  @Inject private Registers registers;

  private String title = "";
  private String currency = "";
  private String created = "";

  public void open() {
    gate.requireCreator(signedIn.caller(), Register.KIND);
  }

  /** A second click leads to the register that the first one made. */
  public void create() {
    if (created.isEmpty()) {
      created = registers.create(signedIn.caller(), title, currency, null).id();
    }
    Request.redirect("/register/import.xhtml?id=" + created);
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public String getCurrency() {
    return currency;
  }

  public void setCurrency(String currency) {
    this.currency = currency;
  }
}
