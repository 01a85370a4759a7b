package org.gridpanel.assets.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;

/** Fills an empty register from a file. */
@ApplicationScoped
@Transactional
public class FirstImport {
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Registers registers;

  public RegisterView read(Caller caller, String registerId, Workbook file) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    RiskBasis basis = store.basis(access);
    TableLayout layout = AssetFile.layout(basis);
    ledger.record(
        access,
        TrailEvent.of(AssetHistory.ASSETS_IMPORTED),
        AssetFile.read(Records.of(file.sheetFor(layout), layout), basis));
    return registers.view(access);
  }
}
