package org.gridpanel.method.model;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.answers.Xlsx;
import org.gridpanel.method.SampleTables;
import org.gridpanel.method.SampleTables.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every table reads the same however it was saved. No file here comes from our own writer. */
public class SavedTablesTest {
  private static final String TITLE = "Süd region, as of März";

  static Stream<Sample> samples() {
    return SampleTables.all();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aTableReadsTheSameHoweverItWasSaved(Sample sample) throws IOException {
    Table table = sample.table();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(table.columns().stream().<Object>map(Table.Column::key).toList());
    rows.addAll(SampleTables.cells(table));
    for (var way : saved(rows).entrySet()) {
      assertThat(sample.afresh(way.getValue()))
          .as(way.getKey())
          .isEqualTo(SampleTables.cells(table));
    }
  }

  /** The rows as files, by the way in which each was saved. */
  public static Map<String, byte[]> saved(List<List<Object>> rows) throws IOException {
    List<List<Object>> titled = new ArrayList<>(List.of(List.of(TITLE), List.of("")));
    titled.addAll(rows);
    List<List<Object>> shifted = new ArrayList<>();
    for (List<Object> row : titled) {
      shifted.add(Stream.concat(Stream.of(""), row.stream()).toList());
      shifted.add(Collections.nCopies(rows.get(0).size() + 3, ""));
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (char separator : ",;\t|".toCharArray()) {
      String name = "separated by " + separator;
      char mark = separator == ';' ? ',' : '.';
      String text = csv(titled, separator, mark, false);
      files.put(name, csv(rows, separator, mark, false).replaceFirst("\r\n$", "").getBytes(UTF_8));
      files.put(name + ", quoted", csv(rows, separator, mark, true).getBytes(UTF_8));
      files.put(name + ", among blanks", csv(shifted, separator, mark, false).getBytes(UTF_8));
      files.put(name + ", with a title", text.replace("\r\n", "\n").getBytes(UTF_8));
      files.put(name + ", stated", ("sep=" + separator + "\r\n" + text).getBytes(UTF_8));
      files.put(name + ", UTF-16", ("\uFEFF" + text).getBytes(UTF_16LE));
      files.put(name + ", Windows-1252", text.getBytes("windows-1252"));
    }
    files.put("xls", workbook(new HSSFWorkbook(), titled));
    files.put("xlsx", workbook(new XSSFWorkbook(), shifted));
    files.put("strict xlsx", Xlsx.strict(workbook(new XSSFWorkbook(), rows)));
    return files;
  }

  private static String csv(List<List<Object>> rows, char separator, char mark, boolean quoted)
      throws IOException {
    var text = new StringWriter();
    var builder = CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.CRLF);
    try (var csv = (quoted ? builder.quoteStrategy(QuoteStrategies.ALWAYS) : builder).build(text)) {
      rows.forEach(row -> csv.writeRecord(row.stream().map(cell -> typed(cell, mark)).toList()));
    }
    return text.toString();
  }

  private static String typed(Object cell, char mark) {
    return cell instanceof Number number
        ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString().replace('.', mark)
        : Objects.toString(cell, "");
  }

  private static byte[] workbook(Workbook book, List<List<Object>> rows) throws IOException {
    try (book) {
      Sheet sheet = book.createSheet();
      for (int index = 0; index < rows.size(); index++) {
        Row row = sheet.createRow(index);
        for (int column = 0; column < rows.get(index).size(); column++) {
          Object cell = rows.get(index).get(column);
          if (cell instanceof Number number) {
            row.createCell(column).setCellValue(number.doubleValue());
          } else {
            row.createCell(column).setCellValue(Objects.toString(cell, ""));
          }
        }
      }
      var bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }
}
