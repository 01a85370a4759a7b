package org.gridpanel.app.web.register.edit;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.edit.ClassTables;
import org.gridpanel.panel.study.RememberedMappings;
import org.gridpanel.platform.access.AccessControl;

/** Imports the table of classes, or that of conditions. */
@Named
@ViewScoped
public class ClassImportPage extends BasisPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private RememberedMappings remembered;

  private final ImportSteps steps = new Steps();
  private ClassTables table = ClassTables.CLASSES;
  private List<String> notes = List.of();

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    table = ClassTables.named(Request.text("table"));
  }

  public String getTable() {
    return table.key();
  }

  public ImportSteps getSteps() {
    return steps;
  }

  public List<String> getNotes() {
    return notes;
  }

  private final class Steps extends ImportSteps {
    private static final long serialVersionUID = 1L;

    @Override
    protected TableLayout layout() {
      return table.layout();
    }

    @Override
    protected ReadOptions recall(Sheet sheet) {
      return remembered.recall(caller(), sheet, layout());
    }

    @Override
    protected void preview(Sheet sheet, ColumnMapping mapping) {
      Records records = Records.of(sheet, layout(), mapping);
      propose(now -> table.read(now.basis(), records), link("classes"));
      notes = records.notes();
    }

    @Override
    protected void save(Sheet sheet, ColumnMapping mapping) {
      remembered.remember(caller(), sheet, layout(), mapping.choices());
      try {
        ClassImportPage.this.save();
      } catch (Refusal refusal) {
        // The effect may be another by now.
        check();
        throw refusal;
      }
    }
  }
}
