package org.gridpanel.assets.register;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.platform.access.Role;

/**
 * A register as one member sees it.
 *
 * @param followsCalendar whether its figures move on to each new year by themselves
 * @param basisHash changes whenever the basis does
 */
public record RegisterView(
    String id,
    String title,
    Role role,
    boolean followsCalendar,
    String basisHash,
    RiskBasis basis,
    RegisterSummary summary)
    implements Serializable {

  /** What stands against its totals. Before any asset is scored, every class may come to count. */
  public List<String> warnings() {
    List<Portfolio.Group> used = summary.portfolio().classes();
    List<String> names =
        used.isEmpty()
            ? basis.classes().stream().map(AssetClass::name).toList()
            : used.stream().map(Portfolio.Group::name).toList();
    return Starters.unconverted(basis, names).stream().toList();
  }
}
