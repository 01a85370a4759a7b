package org.gridpanel.harness;

import com.google.common.io.Resources;
import jakarta.inject.Inject;
import java.util.List;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;

/** A {@link ServiceTest} that can also make a register, in pounds for 2027, led by {@code lead}. */
public abstract class RegisterServiceTest extends ServiceTest {
  @Inject protected Registers registers;
  @Inject protected AssetStore store;
  @Inject protected AssetLedger ledger;
  @Inject protected Trail chain;

  protected String register;

  /**
   * Its assets have the ids 1, 2 and so on, in the order of the file's rows.
   *
   * @param example register-six.csv or register.csv
   */
  protected void createRegister(String example) throws Exception {
    register = registers.create(lead, "Service test", "GBP", 2027).id();
    RiskBasis basis = registers.get(lead, register).basis();
    TableLayout layout = AssetFile.layout(basis);
    byte[] file =
        Resources.toByteArray(Resources.getResource(Starters.class, "/examples/" + example));
    record(
        AssetFile.read(Records.of(Workbook.read(example, file).sheetFor(layout), layout), basis));
  }

  /** Adds those with the id 0, and changes the others. */
  protected void record(List<Asset> assets) throws Exception {
    inTransaction(
        () -> ledger.record(manage(), TrailEvent.of(AssetHistory.ASSETS_IMPORTED), assets));
  }

  protected Asset asset(int id) throws Exception {
    return inTransaction(() -> store.asset(manage(), id));
  }

  protected Portfolio portfolio() {
    return registers.get(lead, register).summary().portfolio();
  }

  /** Takes the register's lock, so it needs a transaction. */
  protected Access manage() {
    return chain.begin(lead, register, RegisterPermission.MANAGE);
  }
}
