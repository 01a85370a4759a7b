package org.gridpanel.app.web.register.edit;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Locale;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.core.money.Money;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.Portfolio;

/** What the home page says of a register. */
@Named
@RequestScoped
public class HomeRegisters {
  public boolean bare(RegisterView register) {
    Portfolio totals = register.summary().portfolio();
    return totals.scored() + totals.unscored() + totals.retired() == 0;
  }

  public String headline(RegisterView register) {
    if (bare(register)) {
      return "No assets yet.";
    }
    Portfolio totals = register.summary().portfolio();
    CaseRange risk = totals.risk();
    String recorded = register.basis().money(risk.recorded()).toString();
    String range = Money.range(risk.lower(), risk.upper(), register.basis().currency());
    return String.format(
            Locale.ROOT,
            "%s a year at risk%s in %d, from %,d %s.",
            recorded,
            range.equals(recorded) ? "" : " (" + range + ")",
            register.basis().year(),
            totals.scored(),
            totals.scored() == 1 ? "asset" : "assets")
        + (totals.unscored() == 0
            ? ""
            : String.format(Locale.ROOT, " %,d more cannot be scored.", totals.unscored()));
  }
}
