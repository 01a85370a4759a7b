package org.gridpanel.app.web.register;

import jakarta.inject.Inject;
import java.io.Serializable;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.ScopePage;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/**
 * A view-scoped page about the register whose {@code id} is in the address. Its view action calls
 * {@link #open}; getters only hand out what {@link #load} fetched.
 */
public abstract class RegisterPage implements ScopePage, Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private Registers registers;
  private @Nullable RegisterView register;

  public void open() {
    register = registers.get(caller(), Request.text("id"));
    load();
  }

  @Override
  public boolean isRoleLost() {
    try {
      return register != null && registers.get(caller(), register.id()).role() != register.role();
    } catch (Refusal removed) {
      return true;
    }
  }

  @Override
  public String frontPage() {
    return link("portfolio");
  }

  /** Reads the other parameters, and fetches what the page shows. */
  protected abstract void load();

  protected Caller caller() {
    return signedIn.caller();
  }

  /** The address of one of this register's pages, to which more parameters can be added. */
  public String link(String page) {
    return "/register/" + page + ".xhtml?id=" + getId();
  }

  public RegisterView getRegister() {
    if (register == null) {
      throw new IllegalStateException("The page's view action has not run");
    }
    return register;
  }

  public String getId() {
    return getRegister().id();
  }

  /** Rounded, in the register's currency. */
  public String money(double amount) {
    return getRegister().basis().money(amount).toString();
  }

  public String moneyRange(CaseRange range) {
    return Money.range(range.lower(), range.upper(), getRegister().basis().currency());
  }

  /** Only decides which controls to show; the services decide what is allowed. */
  public boolean isCoordinator() {
    return getRegister().role() == Role.COORDINATOR;
  }
}
