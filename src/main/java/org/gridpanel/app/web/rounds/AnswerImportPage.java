package org.gridpanel.app.web.rounds;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.app.web.imports.ImportPage;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.imports.ImportSteps.Use;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.panel.offline.AnswerImports;
import org.gridpanel.panel.offline.ImportReport;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Imports answers that were gathered elsewhere into the open round. */
@Named
@ViewScoped
public class AnswerImportPage extends ImportPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private Rounds rounds;
  @Inject private AnswerImports imports;

  private int round;
  private boolean addExperts;
  private boolean replace;
  private boolean ofRounds;
  private boolean latest;
  private @Nullable Boolean chosenLatest;
  private @Nullable ImportReport report;

  @Override
  protected void load() {
    gate.require(caller(), getId(), StudyPermission.MANAGE);
    round = Request.requiredNumber("round");
    if (rounds.list(caller(), getId()).stream().noneMatch(r -> r.open() && r.number() == round)) {
      throw Refusal.conflict("Round " + round + " is not open, so it takes no answers.");
    }
  }

  @Override
  protected TableLayout layout() {
    return AnswerSheet.ANSWERS;
  }

  @Override
  protected List<Use> otherUses() {
    return List.of(ImportSteps.LEAVE_OUT, new Use(ReadOptions.ANSWERS, "Answers (wide table)"));
  }

  @Override
  protected Download template() {
    return imports.template(caller(), getId(), round);
  }

  @Override
  protected void preview(Sheet sheet, ColumnMapping mapping) {
    AnswerSheet answers = AnswerImports.read(sheet, mapping);
    ofRounds = answers.hasRounds();
    latest = options().takesLatest(answers);
    report = imports.preview(caller(), getId(), round, answers, options());
  }

  @Override
  protected void save(Sheet sheet, ColumnMapping mapping) {
    ImportReport done =
        imports.enter(caller(), getId(), round, AnswerImports.read(sheet, mapping), options());
    Request.confirm("Answers imported: " + (done.added() + done.replaced()) + ".");
    Request.redirect(link("rounds"));
  }

  private AnswerImports.Options options() {
    return new AnswerImports.Options(addExperts, replace, chosenLatest);
  }

  public void latestChanged() {
    chosenLatest = latest;
    check();
  }

  public boolean isOfRounds() {
    return ofRounds;
  }

  public boolean isLatest() {
    return latest;
  }

  public void setLatest(boolean latest) {
    this.latest = latest;
  }

  public int getRound() {
    return round;
  }

  public @Nullable ImportReport getReport() {
    return report;
  }

  public boolean isAddExperts() {
    return addExperts;
  }

  public void setAddExperts(boolean addExperts) {
    this.addExperts = addExperts;
  }

  public boolean isReplace() {
    return replace;
  }

  public void setReplace(boolean replace) {
    this.replace = replace;
  }
}
