package org.gridpanel.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.workbook.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Writes tables under their columns' keys, so that they read back unchanged. */
public final class TableWriter {
  public static final String XLSX_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final String AS_TEXT = "@";
  private static final String CUT = "… (too long for a cell: the CSV download has it all)";
  private static final int MAX_NAME = 27;
  private static final int MAX_WIDTH = 60;
  private static final Pattern NOT_IN_NAME = Pattern.compile("[\\\\/?*\\[\\]:'\\p{C}]");
  private static final Pattern TO_ESCAPE =
      Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)|[\\p{Cs}\\uFFFE\\uFFFF]");

  /** Quotes the other separators too, so that no reader takes one of them for the file's. */
  private static final QuoteStrategy QUOTING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String text) {
          return text.indexOf(';') >= 0 || text.indexOf('\t') >= 0 || text.indexOf('|') >= 0;
        }
      };

  private TableWriter() {}

  /** CSV for a terminal or a script. Text that a spreadsheet would run gets an apostrophe. */
  public static String csv(Table table) {
    var text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(QUOTING).build(text)) {
      writer.writeRecord(table.columns().stream().map(column -> csvCell(column.key())).toList());
      for (Table.Row row : table.rows()) {
        writer.writeRecord(row.cells().stream().map(TableWriter::csvCell).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * CSV for a download: with the byte order mark by which spreadsheets know UTF-8, and with its
   * amounts' currency in a last column.
   */
  public static byte[] csvFile(Table table) {
    return ("\uFEFF" + csv(withCurrency(table))).getBytes(StandardCharsets.UTF_8);
  }

  private static Table withCurrency(Table table) {
    List<String> codes =
        table.columns().stream()
            .map(Table.Column::currency)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (codes.isEmpty()
        || table.columns().stream()
            .anyMatch(column -> column.key().equalsIgnoreCase(Records.CURRENCY))) {
      return table;
    }
    var last = new Table.Column(Records.CURRENCY, "Currency", Table.Type.TEXT);
    return new Table(
        table.name(),
        table.title(),
        table.caption(),
        table.use(),
        Stream.concat(table.columns().stream(), Stream.of(last)).toList(),
        table.rows().stream().map(row -> row.with(codes.subList(0, 1))).toList());
  }

  /** As {@link #csvFile}, for more rows than memory holds. */
  public static void streamCsv(
      List<String> headers, Iterable<List<@Nullable Object>> rows, OutputStream out)
      throws IOException {
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    try (CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(QUOTING).build(out)) {
      writer.writeRecord(headers.stream().map(TableWriter::csvCell).toList());
      rows.forEach(row -> writer.writeRecord(row.stream().map(TableWriter::csvCell).toList()));
    }
  }

  /** A workbook of one sheet, for more rows than memory holds. */
  public static void streamXlsx(
      String name, List<String> headers, Iterable<List<@Nullable Object>> rows, OutputStream out)
      throws IOException {
    try (var book = new org.dhatim.fastexcel.Workbook(out, "GridPanel", "1.0")) {
      Worksheet sheet = book.newWorksheet(name);
      sheet.freezePane(1, 1);
      for (int column = 0; column < headers.size(); column++) {
        sheet.width(
            column,
            Math.min(MAX_WIDTH, Math.max(14, put(sheet, 0, column, headers.get(column))) + 2));
        sheet.style(0, column).bold().fillColor("E8EDF2").format(AS_TEXT).set();
      }
      int row = 0;
      for (List<@Nullable Object> cells : rows) {
        row++;
        for (int column = 0; column < cells.size(); column++) {
          Object cell = cells.get(column);
          if (cell instanceof Number number) {
            sheet.value(row, column, number);
          } else if (cell != null && !cell.toString().isEmpty()) {
            // Shared strings would all be kept until the end.
            sheet.inlineString(row, column, escaped(fitted(cell.toString())));
          }
        }
        if (row % 1000 == 0) {
          sheet.flush();
        }
      }
    }
  }

  /** A workbook with a sheet for each table, named after it. */
  public static byte[] xlsx(List<Table> tables) {
    var bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "GridPanel", "1.0")) {
      Set<String> taken = new HashSet<>();
      for (Table table : tables) {
        write(table, book.newWorksheet(sheetName(table.name(), taken)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook to fill in: the layout's header, and a second sheet that explains each column. */
  public static byte[] template(TableLayout layout) {
    List<Table.Column> columns =
        layout.fields().stream()
            .map(
                field ->
                    new Table.Column(
                        field.key(),
                        field.label(),
                        field.kind() == Field.Kind.NUMBER ? Table.Type.NUMBER : Table.Type.TEXT))
            .toList();
    return xlsx(
        List.of(
            new Table(layout.name(), "", "", Table.Use.MAIN, columns, List.of()), help(layout)));
  }

  private static Table help(TableLayout layout) {
    List<Table.Column> columns =
        Stream.of("Column", "Needed", "What to enter", "For example")
            .map(label -> new Table.Column(label, label, Table.Type.TEXT))
            .toList();
    List<Table.Row> rows =
        layout.fields().stream()
            .map(
                field ->
                    Table.Row.of(
                        "",
                        field.key(),
                        field.required() ? "yes" : "no",
                        field.help().isEmpty() ? field.label() : field.help(),
                        field.example()))
            .toList();
    return new Table(Workbook.HELP_SHEET, "", "", Table.Use.DETAIL, columns, rows);
  }

  private static String csvCell(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Numbers.exact(number.doubleValue());
    }
    return cell == null ? "" : FormulaGuard.add(cell.toString());
  }

  private static void write(Table table, Worksheet sheet) {
    if (table.rows().size() >= Worksheet.MAX_ROWS) {
      throw FileLimits.passed(table.name(), Worksheet.MAX_ROWS, "rows in a workbook. Download CSV");
    }
    sheet.freezePane(0, 1);
    for (int column = 0; column < table.columns().size(); column++) {
      Table.Column heading = table.columns().get(column);
      boolean text = heading.type() == Table.Type.TEXT || heading.type() == Table.Type.EXPERT;
      int width = Math.max(text ? 16 : 12, put(sheet, 0, column, heading.key()));
      sheet.style(0, column).bold().fillColor("E8EDF2").format(AS_TEXT).set();
      for (int row = 0; row < table.rows().size(); row++) {
        width =
            Math.max(width, put(sheet, row + 1, column, table.rows().get(row).cells().get(column)));
      }
      if (heading.currency() != null && !table.rows().isEmpty()) {
        String amount = "#,##0.00\" " + heading.currency() + "\"";
        sheet.range(1, column, table.rows().size(), column).style().format(amount).set();
        width += amount.length();
      }
      if (text) {
        sheet.style(column).format(AS_TEXT).set();
        if (!table.rows().isEmpty()) {
          sheet.range(1, column, table.rows().size(), column).style().format(AS_TEXT).set();
        }
      }
      sheet.width(column, Math.min(MAX_WIDTH, width + 2));
    }
  }

  /** Returns how many characters wide the cell wants to be. */
  private static int put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell != null && !cell.toString().isEmpty()) {
      sheet.value(row, column, escaped(fitted(cell.toString())));
      return cell.toString().length();
    }
    return 0;
  }

  /** A spreadsheet calls a workbook damaged for one cell that is too long. */
  private static String fitted(String text) {
    int most = FileLimits.UPLOAD.cellLength();
    return text.length() <= most ? text : text.substring(0, most - CUT.length()) + CUT;
  }

  /** Workbooks write the characters that XML cannot hold as {@code _xFFFE_}. */
  private static String escaped(String text) {
    return TO_ESCAPE
        .matcher(text)
        .replaceAll(odd -> "_x%04X_".formatted((int) odd.group().charAt(0)));
  }

  private static String sheetName(String name, Set<String> taken) {
    String legal = NOT_IN_NAME.matcher(name).replaceAll(" ").strip();
    String stem =
        legal.isEmpty() ? "Table" : legal.substring(0, Math.min(legal.length(), MAX_NAME));
    String free = stem;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = stem + " " + number;
    }
    return free;
  }
}
