package org.gridpanel.app.web.model;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.app.web.imports.ImportPage;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.imports.ImportSteps.Use;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.AttributeVisibility;
import org.gridpanel.method.Model;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Imports any table of a model, and with it any of the model's rules that the table needs. */
@Named
@ViewScoped
public class ModelImportPage extends ImportPage {
  private static final long serialVersionUID = 1L;
  private static final int PREVIEWED = 10;

  /** What the import would do. */
  public record Outcome(int rows, int added, int changed, List<String> notes, Listing first)
      implements Serializable {}

  @Inject private AccessControl gate;
  @Inject private Models models;
  @Inject private ModelEdits edits;

  private @Nullable ModelVersion previewed;
  private @Nullable Outcome outcome;
  private String table = "";
  private String options = "";
  private List<FormInput> rules = List.of();
  private Map<String, String> rulesShown = Map.of();
  private boolean figuresLeftOut;

  @Override
  protected void load() {
    gate.require(caller(), getId(), StudyPermission.MANAGE);
    previewed = models.get(caller(), getId());
    table = model().table(Request.text("table")).name();
    options = Fragments.of(model().method(), "import-" + table).orElse("");
    rules = FormInput.rulesOf(model());
    rulesShown = FormInput.values(rules);
  }

  @Override
  protected TableLayout layout() {
    return model().table(table).layout();
  }

  @Override
  protected List<Use> otherUses() {
    return model().table(table).keepsAttributes()
        ? List.of(new Use(ReadOptions.ATTRIBUTE, "Keep as an attribute"), ImportSteps.LEAVE_OUT)
        : super.otherUses();
  }

  @Override
  protected void preview(Sheet sheet, ColumnMapping mapping) {
    previewed = models.get(caller(), getId());
    Records records = records(sheet, mapping);
    Model<?> imported = imported(model(), records);
    Table before = model().write(table);
    Table after = imported.write(table);
    Map<String, Map<String, String>> present = new HashMap<>();
    before.rows().forEach(row -> present.put(row.subjectId(), filled(before, row)));
    List<Table.Row> touched =
        after.rows().stream()
            .filter(row -> !filled(after, row).equals(present.get(row.subjectId())))
            .toList();
    int added = (int) touched.stream().filter(row -> !present.containsKey(row.subjectId())).count();
    outcome =
        new Outcome(
            records.size(),
            added,
            touched.size() - added,
            Stream.concat(records.notes().stream(), imported.remarks(table).stream()).toList(),
            Listing.of(after.with(touched), touched.stream().limit(PREVIEWED).toList()));
  }

  @Override
  protected void save(Sheet sheet, ColumnMapping mapping) {
    Records records = records(sheet, mapping);
    int version = Objects.requireNonNull(previewed).version();
    Model<?> imported = imported(model(), records);
    List<String> said = new ArrayList<>(AttributeVisibility.note(imported, table));
    said.add(0, "Imported " + records.size() + (records.size() == 1 ? " row." : " rows."));
    ModelEdit edit = ModelEdit.of(ModelEdit.Reach.TABLE, version, present -> imported);
    edits.save(getId(), edit, String.join(" ", said), getBack());
  }

  /** The table stays while the coordinator is asked, who may well say no. */
  @Override
  protected boolean isAsking() {
    return edits.isAsking();
  }

  private Model<?> imported(Model<?> model, Records records) {
    Map<String, String> changed = FormInput.values(rules);
    changed.entrySet().removeAll(rulesShown.entrySet());
    return model.withRules(changed).read(table, records);
  }

  private Records records(Sheet sheet, ColumnMapping mapping) {
    ColumnMapping kept = mapping;
    for (Field field : layout().fields()) {
      if (figuresLeftOut && field.holdsNumbers()) {
        kept = kept.leavingOut(field.key());
      }
    }
    return Records.of(sheet, layout(), kept);
  }

  private static Map<String, String> filled(Table table, Table.Row row) {
    Map<String, String> cells = new HashMap<>(Listing.line(table, row).cells());
    cells.values().removeIf(String::isEmpty);
    return cells;
  }

  private Model<?> model() {
    return Objects.requireNonNull(previewed).model();
  }

  public String getTitle() {
    return layout().name();
  }

  public String getBack() {
    return link("model") + "&table=" + Request.encode(table);
  }

  public boolean isKeepsAttributes() {
    return model().table(table).keepsAttributes();
  }

  public @Nullable Outcome getOutcome() {
    return outcome;
  }

  public String getOptions() {
    return options;
  }

  public List<FormInput> getRules() {
    return rules;
  }

  public boolean isFiguresLeftOut() {
    return figuresLeftOut;
  }

  public void setFiguresLeftOut(boolean figuresLeftOut) {
    this.figuresLeftOut = figuresLeftOut;
  }
}
