package org.gridpanel.method.fleet.edit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.ClassFile;
import org.gridpanel.method.fleet.format.ConditionFile;
import org.jspecify.annotations.Nullable;

/** The classes and their conditions, as tables that import again unchanged. */
public enum ClassTables {
  CLASSES(ClassFile.LAYOUT),
  CONDITIONS(ConditionFile.LAYOUT);

  @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed
  private final TableLayout layout;

  ClassTables(TableLayout layout) {
    this.layout = layout;
  }

  public static ClassTables named(String key) {
    return Stream.of(values())
        .filter(table -> table.key().equals(key))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("There is no such table. Use classes or conditions."));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public TableLayout layout() {
    return layout;
  }

  public BasisDraft read(RiskBasis basis, Records records) {
    var editor = new ClassEditor(basis);
    return this == CLASSES ? editor.readClasses(records) : editor.readConditions(records);
  }

  public Download file(RiskBasis basis, boolean workbook) {
    return workbook
        ? new Download(
            key() + ".xlsx", TableWriter.XLSX_TYPE, TableWriter.xlsx(List.of(write(basis))))
        : new Download(key() + ".csv", "text/csv;charset=UTF-8", TableWriter.csvFile(write(basis)));
  }

  private Table write(RiskBasis basis) {
    return new Table(
        key(),
        layout.name(),
        "",
        Table.Use.DETAIL,
        layout.fields().stream()
            .map(
                field ->
                    field.kind() == Field.Kind.NUMBER
                        ? Columns.money(
                            field.key(), field.key(), field.holdsMoney() ? basis.currency() : "")
                        : Columns.text(field.key(), field.key()))
            .toList(),
        basis.classes().stream()
            .flatMap(this == CLASSES ? ClassTables::figures : ClassTables::readings)
            .toList());
  }

  private static Stream<Table.Row> figures(AssetClass kind) {
    return Stream.of(
        Table.Row.of(
            "",
            kind.name(),
            range(kind.expectedLife()),
            kind.k(),
            range(kind.failureCost()),
            range(kind.costPerCustomer()),
            kind.replaceCost(),
            kind.refurbishCost(),
            kind.refurbishedHealth(),
            kind.inspectEvery(),
            kind.combine()));
  }

  private static Stream<Table.Row> readings(AssetClass kind) {
    return kind.inputs().stream()
        .flatMap(
            input ->
                input.levels().stream()
                    .map(
                        level ->
                            Table.Row.of(
                                "",
                                kind.name(),
                                input.name(),
                                input.group(),
                                level.reading(),
                                level.factor(),
                                level.cap(),
                                level.collar(),
                                level.upTo())));
  }

  private static String range(@Nullable Interval range) {
    return FormCells.spellRange(range).replace(" to ", "..");
  }
}
