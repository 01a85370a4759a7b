package org.gridpanel.assets.classes;

import java.io.Serializable;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * What a register's settings page changes.
 *
 * @param year that the figures are for; with null they follow the calendar
 */
public record RegisterSettings(String title, double rate, String currency, @Nullable Integer year)
    implements Serializable {
  public RegisterSettings {
    title = Text.required("The title", title, Text.NAME);
    currency = Currencies.code(Text.required("The currency", currency, Text.NAME));
  }

  public static RegisterSettings of(RegisterView register) {
    RiskBasis basis = register.basis();
    return new RegisterSettings(
        register.title(),
        basis.rate(),
        basis.currency(),
        register.followsCalendar() ? null : basis.year());
  }
}
