package org.gridpanel.method.fmea;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gridpanel.files.Records;
import org.gridpanel.files.Workbook;
import org.gridpanel.result.Result;
import org.gridpanel.result.Table;
import org.jspecify.annotations.Nullable;

/** Reads small worksheets, and looks figures up in results. */
final class Worksheets {
  static final FmeaMethod METHOD = new FmeaMethod();
  static final ModeTable TABLE = new ModeTable();

  private Worksheets() {}

  static Records records(byte[] file) {
    return Records.of(Workbook.read("w.csv", file).sheetFor(TABLE.layout()), TABLE.layout());
  }

  static FmeaModel read(FmeaModel model, String csv) {
    return TABLE.read(model, records(csv.getBytes(StandardCharsets.UTF_8)));
  }

  static FmeaModel read(String csv) {
    return read(METHOD.emptyModel(), csv);
  }

  static Result solve(FmeaModel model) {
    return FmeaMethod.analyse(model).complete(share -> {});
  }

  static List<@Nullable Object> column(Result result, String table, String key) {
    Table found = result.table(table).orElseThrow();
    int at = found.columns().stream().map(Table.Column::key).toList().indexOf(key);
    return found.rows().stream().map(row -> row.cells().get(at)).toList();
  }
}
