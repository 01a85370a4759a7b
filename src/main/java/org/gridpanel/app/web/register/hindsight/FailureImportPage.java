package org.gridpanel.app.web.register.hindsight;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.FailureImports;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.hindsight.failures.FailureFile;
import org.gridpanel.panel.study.RememberedMappings;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Imports a table of failures. */
@Named
@ViewScoped
public class FailureImportPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private RememberedMappings remembered;
  @Inject private FailureImports imports;

  private final ImportSteps steps = new Steps();
  private FailureImports.@Nullable Outcome outcome;
  private boolean skipFaulty;

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
  }

  public ImportSteps getSteps() {
    return steps;
  }

  public FailureImports.@Nullable Outcome getOutcome() {
    return outcome;
  }

  public boolean isSkipFaulty() {
    return skipFaulty;
  }

  public void setSkipFaulty(boolean skipFaulty) {
    this.skipFaulty = skipFaulty;
  }

  private final class Steps extends ImportSteps {
    private static final long serialVersionUID = 1L;

    @Override
    protected TableLayout layout() {
      return FailureFile.LAYOUT;
    }

    @Override
    protected ReadOptions recall(Sheet sheet) {
      return remembered.recall(caller(), sheet, layout());
    }

    @Override
    protected void preview(Sheet sheet, ColumnMapping mapping) {
      outcome =
          imports.preview(caller(), getId(), Records.of(sheet, layout(), mapping), skipFaulty);
    }

    @Override
    protected void save(Sheet sheet, ColumnMapping mapping) {
      Request.confirm(
          imports
              .enter(caller(), getId(), Records.of(sheet, layout(), mapping), skipFaulty)
              .inWords());
      remembered.remember(caller(), sheet, layout(), mapping.choices());
      Request.redirect(link("hindsight"));
    }
  }
}
