package org.gridpanel.app.web.imports;

import jakarta.inject.Inject;
import java.util.List;
import org.gridpanel.app.web.imports.ImportSteps.Use;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.panel.study.RememberedMappings;

/**
 * A page of a study that imports one table by the {@link ImportSteps}, and remembers the choices.
 */
public abstract class ImportPage extends StudyPage {
  private static final long serialVersionUID = 2L;

  @Inject private RememberedMappings remembered;
  private final ImportSteps steps = new Steps();

  protected abstract TableLayout layout();

  /** Reads the table and keeps what the preview shows, without saving. A refusal is listed. */
  protected abstract void preview(Sheet sheet, ColumnMapping mapping);

  /** Saves the table, and leads on. */
  protected abstract void save(Sheet sheet, ColumnMapping mapping);

  /** What a column can be besides a field; the first is what an unknown one becomes. */
  protected List<Use> otherUses() {
    return List.of(ImportSteps.LEAVE_OUT);
  }

  protected Download template() {
    return ImportSteps.template(layout());
  }

  /** Whether the table must stay although it was handed to {@link #save}. */
  protected boolean isAsking() {
    return false;
  }

  public void check() {
    steps.check();
  }

  public ImportSteps getSteps() {
    return steps;
  }

  private final class Steps extends ImportSteps {
    private static final long serialVersionUID = 1L;

    @Override
    protected TableLayout layout() {
      return ImportPage.this.layout();
    }

    @Override
    protected List<Use> otherUses() {
      return ImportPage.this.otherUses();
    }

    @Override
    protected ReadOptions recall(Sheet sheet) {
      return remembered.recall(caller(), sheet, layout());
    }

    @Override
    protected void preview(Sheet sheet, ColumnMapping mapping) {
      ImportPage.this.preview(sheet, mapping);
    }

    @Override
    protected void save(Sheet sheet, ColumnMapping mapping) {
      remembered.remember(caller(), sheet, layout(), mapping.choices());
      ImportPage.this.save(sheet, mapping);
    }

    @Override
    public void downloadTemplate() {
      Request.send(ImportPage.this.template());
    }

    @Override
    public void startOver() {
      if (!isAsking()) {
        super.startOver();
      }
    }
  }
}
