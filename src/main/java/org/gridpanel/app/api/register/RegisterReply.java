package org.gridpanel.app.api.register;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Role;

@Schema(name = "Register")
public record RegisterReply(
    String id,
    String title,
    @Schema(description = "Yours.") Role role,
    String currency,
    @Schema(description = "The year that the figures are for.") int year,
    @Schema(description = "Whether that year moves on by itself.") boolean followsCalendar,
    @Schema(description = "The discount rate, as a share a year.") double rate,
    @Schema(description = "Changes whenever the classes, year, rate or currency do.") String basis,
    @Schema(description = "The assets in service that have a score.") int scored,
    @Schema(description = "Those that have no year of installation.") int unscored,
    int retired,
    @Schema(description = "The total risk a year.") RangeReply risk,
    @Schema(description = "What stands against the amounts.") List<String> warnings) {
  public static RegisterReply of(RegisterView register) {
    RiskBasis basis = register.basis();
    Portfolio totals = register.summary().portfolio();
    return new RegisterReply(
        register.id(),
        register.title(),
        register.role(),
        basis.currency(),
        basis.year(),
        register.followsCalendar(),
        basis.rate(),
        register.basisHash(),
        totals.scored(),
        totals.unscored(),
        totals.retired(),
        RangeReply.of(totals.risk()),
        register.warnings());
  }
}
