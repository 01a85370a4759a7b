package org.gridpanel.method.rpn;

import static org.gridpanel.method.tables.AssetFields.COST;
import static org.gridpanel.method.tables.AssetFields.GROUP;
import static org.gridpanel.method.tables.AssetFields.NOTES;

import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Field.Kind;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.tables.NamedListTable;
import org.gridpanel.method.tables.RowEdit;
import org.jspecify.annotations.Nullable;

/** The equipment of an RPN study, with a column for each attribute. */
public final class EquipmentTable extends NamedListTable<RpnModel, Equipment> {
  private static final String RATE = "failure_rate";
  private static final String SEVERITY = "severity";
  private static final String DETECTION = "detection";
  private static final String DELAY = "delay";

  /** For a file that is analysed as it stands, and so may have no gaps. */
  public static final TableLayout COMPLETE = layout(true);

  public EquipmentTable() {
    super("equipment", "item", layout(false), RpnModel.EQUIPMENT);
  }

  private static TableLayout layout(boolean complete) {
    return TableLayout.of(
        "Equipment",
        Field.required("item", "Item", Kind.TEXT)
            .explained("Its name, unique in the study.", "Circuit breaker"),
        new Field(
            RATE,
            "Failure rate",
            Kind.NUMBER,
            complete,
            List.of(),
            "From generic data, in one unit for all rows.",
            "0.012"),
        new Field(
            SEVERITY,
            "Severity",
            Kind.NUMBER,
            complete,
            List.of(),
            "How bad a failure is, from 1 to 10.",
            "7"),
        Field.optional(DETECTION, "Detection", Kind.NUMBER)
            .explained("How hard a failure is to detect, from 1 to 10.", "4"),
        Field.optional(DELAY, "Delay", Kind.NUMBER)
            .explained("In place of detection: the mean time from failure to repair.", ""),
        GROUP,
        NOTES,
        COST);
  }

  /** The equipment of a file read by {@link #COMPLETE}, apart from any study. */
  public List<Equipment> read(Records records) {
    if (!records.has(DETECTION) && !records.has(DELAY)) {
      throw Refusal.invalidAt(records.place(), "A column \"detection\" or \"delay\" is needed.");
    }
    for (Row row : records) {
      row.number(RATE);
      row.number(SEVERITY);
      if (row.isBlank(DETECTION) && row.isBlank(DELAY)) {
        row.reject(records.has(DETECTION) ? DETECTION : DELAY, "Give a detection or a delay.");
      }
    }
    return merged(List.of(), records);
  }

  @Override
  public boolean keepsAttributes() {
    return true;
  }

  @Override
  public List<String> suggestions(RpnModel model, String field) {
    return field.equals(GROUP.key())
        ? distinct(model.equipment().stream().map(Equipment::group))
        : List.of();
  }

  @Override
  protected List<Equipment> things(RpnModel model) {
    return model.equipment();
  }

  @Override
  protected RpnModel with(RpnModel model, List<Equipment> equipment) {
    return model.withEquipment(equipment);
  }

  @Override
  protected Equipment blank(String name) {
    return new Equipment("", name, "", "", List.of(), null, null, null, null, null);
  }

  @Override
  protected Equipment edited(Equipment present, String name, RowEdit edit) {
    return new Equipment(
        present.id(),
        name,
        edit.name(GROUP.key(), present.group()),
        edit.text(NOTES.key(), present.notes()),
        edit.attributes(present.attributes()),
        edit.amount(COST.key(), present.cost(), Subject::checkCost),
        edit.number(RATE, present.failureRate(), Equipment::checkRate),
        edit.number(SEVERITY, present.severity(), value -> Equipment.checkGrade("Severity", value)),
        edit.number(
            DETECTION, present.detection(), value -> Equipment.checkGrade("Detection", value)),
        edit.number(DELAY, present.delay(), Equipment::checkDelay));
  }

  @Override
  protected List<@Nullable Object> cells(Equipment each) {
    return Table.Row.of(
            "",
            each.name(),
            each.failureRate(),
            each.severity(),
            each.detection(),
            each.delay(),
            each.group(),
            each.notes(),
            each.cost())
        .cells();
  }

  @Override
  protected List<Attribute> attributes(Equipment each) {
    return each.attributes();
  }
}
