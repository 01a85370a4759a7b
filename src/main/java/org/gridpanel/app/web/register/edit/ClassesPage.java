package org.gridpanel.app.web.register.edit;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.money.Money;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.edit.ClassTables;

/** A register's classes at a glance, and their two tables as files. */
@Named
@ViewScoped
public class ClassesPage extends BasisPage {
  private static final long serialVersionUID = 1L;

  @Inject private Registers registers;

  private Map<String, Long> counts = Map.of();

  @Override
  protected void load() {
    counts = usage();
  }

  public void download(String table) {
    // Read again, since the page may have been open for long.
    Request.send(ClassTables.named(table).file(registers.get(caller(), getId()).basis(), false));
  }

  public long assets(AssetClass kind) {
    return counts.getOrDefault(kind.name(), 0L);
  }

  public String failureCost(AssetClass kind) {
    return Money.range(
        kind.failureCost().lower(), kind.failureCost().upper(), getRegister().basis().currency());
  }
}
