package org.gridpanel.method.fmea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.files.Field;
import org.gridpanel.files.Records;
import org.gridpanel.files.Row;
import org.gridpanel.judgment.Names;
import org.gridpanel.method.RowEdit;
import org.gridpanel.refusal.Refusal;

/** Adds a worksheet's rows to a model. A row that the model has already keeps its id. */
final class WorksheetImport {
  private final FmeaModel model;
  private final Records records;
  private final ModeRows rows;
  private final Set<String> given;
  private final List<Line> lines = new ArrayList<>();

  /** A row with what it takes from the one above, and as it would be on its own. */
  private record Line(Row row, Map<String, String> taken, FailureMode draft) {
    boolean isNamed() {
      return !row.isBlank(Worksheet.NAME);
    }
  }

  WorksheetImport(FmeaModel model, Records records, boolean withRatings) {
    this.model = model;
    this.records = records;
    this.rows = new ModeRows(model);
    this.given =
        Worksheet.LAYOUT.fields().stream()
            .filter(field -> withRatings || !field.holdsNumbers())
            .map(Field::key)
            .filter(records::has)
            .collect(Collectors.toSet());
  }

  FmeaModel result() {
    FmeaModel.MODES.checkSize(records.size());
    readLines();
    List<FailureMode> drafts = ModeNames.distinct(lines.stream().map(Line::draft).toList());
    Map<Integer, FailureMode> known = known(drafts);
    Map<String, FailureMode> modes = new LinkedHashMap<>();
    model.modes().forEach(mode -> modes.put(mode.id(), mode));
    List<FailureMode> added = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      FailureMode present = known.get(i);
      if (present == null) {
        added.add(drafts.get(i));
      } else {
        modes.put(
            present.id(),
            read(
                present,
                line.isNamed() ? drafts.get(i).name() : present.name(),
                line.row(),
                line.taken()));
      }
    }
    records.refuseIfFaulty();
    return model.withModes(
        ModeNames.distinct(Stream.concat(modes.values().stream(), added.stream()).toList()));
  }

  private void readLines() {
    var continuation = new Continuation(given);
    records.map(
        row -> {
          Map<String, String> taken = continuation.next(row);
          return !Continuation.isHeading(row)
              && lines.add(
                  new Line(
                      row,
                      taken,
                      read(rows.blank(ModeTable.ROW_WORD), row.text(Worksheet.NAME), row, taken)));
        });
    if (lines.isEmpty()) {
      throw Refusal.invalid(records.place() + ": No row names a failure mode.");
    }
  }

  private FailureMode read(FailureMode present, String name, Row row, Map<String, String> taken) {
    return rows.edited(
        present, name, new RowEdit(row, given, records.otherHeaders()), taken, row.rowNumber());
  }

  /** The model's row for each line: by its short name, else by what it describes, else by name. */
  private Map<Integer, FailureMode> known(List<FailureMode> drafts) {
    Map<Integer, FailureMode> known = new HashMap<>();
    Function<FailureMode, String> byName = mode -> Names.key(mode.name());
    match(drafts, known, byName, i -> lines.get(i).isNamed());
    match(drafts, known, WorksheetImport::described, i -> true);
    match(drafts, known, byName, i -> true);
    return known;
  }

  private void match(
      List<FailureMode> drafts,
      Map<Integer, FailureMode> known,
      Function<FailureMode, String> key,
      IntPredicate lineCounts) {
    Set<FailureMode> claimed = new HashSet<>(known.values());
    Map<String, List<FailureMode>> free =
        model.modes().stream()
            .filter(mode -> !claimed.contains(mode))
            .collect(Collectors.groupingBy(key, Collectors.toCollection(ArrayList::new)));
    for (int i = 0; i < drafts.size(); i++) {
      List<FailureMode> alike = free.get(key.apply(drafts.get(i)));
      if (alike != null && !alike.isEmpty() && !known.containsKey(i) && lineCounts.test(i)) {
        known.put(i, alike.remove(0));
      }
    }
  }

  private static String described(FailureMode mode) {
    return Names.key(
        String.join(
            "|",
            mode.system(),
            mode.component(),
            mode.part(),
            mode.function(),
            mode.mode(),
            mode.cause()));
  }
}
