package org.gridpanel.assets.work.handover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.Header;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.io.workbook.SheetBuilder;
import org.gridpanel.io.workbook.SheetSource;

/** The table of work orders that comes back: its fields, and which column holds which. */
public final class WorkOrderTable {
  static final String STATUS_DATE = "status_date";

  public static final TableLayout LAYOUT =
      TableLayout.of(
          "Work orders",
          field(
              WorkColumn.JOB,
              Field.Kind.TEXT,
              "As in the export. Without it a row finds its job by its work"
                  + " order, or else by its asset.",
              ""),
          field(WorkColumn.WORK_ORDER, Field.Kind.TEXT, "Its number in your system.", "WO-1041"),
          field(WorkColumn.ASSET, Field.Kind.TEXT, "The asset’s number.", "CB1"),
          field(
              WorkColumn.STATE,
              Field.Kind.TEXT,
              "Planned, issued, done, deferred or cancelled, also in Maximo’s or SAP’s words.",
              "COMP"),
          field(
              WorkColumn.DUE,
              Field.Kind.DATE,
              "The day by which an open job is to be finished.",
              "2027-06-30"),
          field(
              WorkColumn.DONE_ON, Field.Kind.DATE, "Needed for a job that is done.", "2027-05-14"),
          Field.optional(STATUS_DATE, "Status date", Field.Kind.DATE)
              .explained("Stands in where a finished job has no other date.", ""),
          field(
              WorkColumn.ACTUAL_COST,
              Field.Kind.NUMBER,
              "In the register’s currency. Zero counts as not yet booked.",
              "61250"),
          field(
              WorkColumn.CURRENCY,
              Field.Kind.TEXT,
              "Another one than the register’s is refused.",
              ""),
          field(
              WorkColumn.NEW_TAG,
              Field.Kind.TEXT,
              "After a replacement, if the new asset has another number.",
              ""),
          field(
              WorkColumn.REASON,
              Field.Kind.TEXT,
              "Why it was deferred or cancelled. Without one, the file is named.",
              ""));

  /** A table that came as a list. */
  public record Listed(Sheet sheet, ReadOptions columns) {}

  private WorkOrderTable() {}

  /** With the register's own headers among the fields' names, so that the header's row is found. */
  public static TableLayout layout(HandoverTerms terms) {
    return new TableLayout(
        LAYOUT.name(),
        LAYOUT.fields().stream()
            .map(
                field -> {
                  String own = terms.columns().getOrDefault(field.key(), "");
                  return own.isEmpty() ? field : field.alsoCalled(own);
                })
            .toList());
  }

  /** What the register knows of this sheet's headers, under what was said now. */
  public static ReadOptions choices(Sheet sheet, HandoverTerms terms, ReadOptions said) {
    Map<String, String> uses = new HashMap<>();
    terms
        .columns()
        .forEach(
            (key, header) ->
                uses.put(
                    Spellings.key(header), LAYOUT.named(key) == null ? ReadOptions.IGNORED : key));
    // A plain name needs no choice, and would keep a better column from its field.
    LAYOUT.fields().forEach(field -> uses.remove(Spellings.key(field.key()), field.key()));
    uses.putAll(terms.headers());
    uses.remove("");
    List<Header> headers = Header.of(sheet, ColumnMapping.guess(sheet, layout(terms), said));
    List<ReadOptions.Choice> all = new ArrayList<>();
    for (int column = 0; column < headers.size(); column++) {
      String name = ReadOptions.nameOf(headers, column);
      String use = uses.get(Spellings.key(name));
      if (use != null) {
        all.add(new ReadOptions.Choice(ReadOptions.Topic.USE, name, use));
      }
    }
    all.addAll(said.all());
    return new ReadOptions("", all);
  }

  /** The uses that were chosen for headers, to remember. */
  static Map<String, String> chosen(Records records, ReadOptions said) {
    Map<String, String> uses = new HashMap<>();
    for (ReadOptions.Choice choice : said.on(ReadOptions.Topic.USE)) {
      for (int column : ReadOptions.find(records.headers(), choice.header())) {
        String name = ReadOptions.nameOf(records.headers(), column);
        String use = records.mapping().use(column);
        if (!name.equals(ReadOptions.byLetter(column)) && name.length() <= Text.NAME) {
          uses.put(name, use.isEmpty() ? ReadOptions.IGNORED : use);
        }
      }
    }
    return uses;
  }

  /** Values by their fields' keys as a table, with the choices that read it. Rows count from 1. */
  public static Listed listed(String name, List<Map<String, String>> rows) {
    List<String> keys =
        LAYOUT.fields().stream()
            .map(Field::key)
            .filter(key -> rows.stream().anyMatch(row -> !row.getOrDefault(key, "").isBlank()))
            .toList();
    if (keys.isEmpty()) {
      throw Refusal.invalid("Give at least one result.");
    }
    var table =
        new SheetBuilder(new SheetSource(name, "", false, '\t', List.of()), FileLimits.UPLOAD, 0);
    for (int row = 0; row < rows.size(); row++) {
      table.startRow(row + 1);
      for (int column = 0; column < keys.size(); column++) {
        String key = keys.get(column);
        table.add(column, rows.get(row).getOrDefault(key, ""), LAYOUT.field(key).holdsNumbers());
      }
    }
    List<String> uses =
        keys.stream().map(key -> key + "=" + ReadOptions.byLetter(keys.indexOf(key))).toList();
    return new Listed(table.build(), ReadOptions.of(uses, List.of(), List.of(), null, null, "0"));
  }

  static Records read(Sheet sheet, HandoverTerms terms, ReadOptions said, String currency) {
    Records records = Records.of(sheet, layout(terms), choices(sheet, terms, said)).in(currency);
    if (lacksAll(records, WorkColumn.JOB, WorkColumn.WORK_ORDER, WorkColumn.ASSET)) {
      throw Refusal.invalidAt(
          records.place(),
          "No column tells which job a row is about. Give the job’s id, the"
              + " work order or the asset.");
    }
    if (lacksAll(
        records,
        WorkColumn.STATE,
        WorkColumn.WORK_ORDER,
        WorkColumn.DUE,
        WorkColumn.DONE_ON,
        WorkColumn.ACTUAL_COST,
        WorkColumn.NEW_TAG)) {
      throw Refusal.invalidAt(
          records.place(), "No column holds a work order, a state, a date or an actual cost.");
    }
    return records;
  }

  private static boolean lacksAll(Records records, WorkColumn... columns) {
    return Stream.of(columns).noneMatch(column -> records.has(column.key()));
  }

  private static Field field(WorkColumn column, Field.Kind kind, String help, String example) {
    return Field.optional(column.key(), column.label(), kind).explained(help, example);
  }
}
