package org.gridpanel.assets.imports;

import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;

/** What a table brings. */
public enum ImportKind {
  ASSETS,
  INSPECTIONS;

  public TableLayout layout(RiskBasis basis) {
    return this == ASSETS ? AssetFile.layout(basis) : AssetFile.inspections(basis);
  }

  public Download template(RiskBasis basis) {
    TableLayout layout = layout(basis);
    return new Download(
        layout.name() + " template.xlsx", TableWriter.XLSX_TYPE, TableWriter.template(layout));
  }
}
