package org.gridpanel.app.web.imports;

import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.Upload;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.ReadOptions.Topic;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.Doubt;
import org.gridpanel.io.workbook.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Imports one table: upload or paste, choose the sheet, confirm the columns, see every problem,
 * then all or nothing. The page that holds it decorates {@code /WEB-INF/parts/import.xhtml}.
 */
public abstract class ImportSteps implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Something that a column can be used as. */
  public record Use(String value, String label) implements Serializable {}

  public static final Use LEAVE_OUT = new Use(ReadOptions.IGNORED, "Leave out");

  /** Where the table is kept between requests. */
  public interface Source extends Serializable {
    Workbook workbook();
  }

  private record InView(Workbook workbook) implements Source {}

  private transient @Nullable Part file;
  private String pasted = "";
  private @Nullable Source source;
  private int sheetIndex;
  private String headerRow = "1";
  private int headerRows = 1;
  private String arrangement = "";
  private String hiddenRows = "";
  private ColumnMapping mapping = new ColumnMapping(0, 0, Map.of());
  private boolean recalled;
  private List<ColumnUse> columns = List.of();
  private List<Problem> problems = List.of();

  protected abstract TableLayout layout();

  /** Reads the table and keeps what the preview shows, without saving. A refusal is listed. */
  protected abstract void preview(Sheet sheet, ColumnMapping mapping);

  /** Saves the table, and leads on. */
  protected abstract void save(Sheet sheet, ColumnMapping mapping);

  /** What a column can be besides a field; the first is what an unknown one becomes. */
  protected List<Use> otherUses() {
    return List.of(LEAVE_OUT);
  }

  /** What was chosen for such a sheet last time. */
  protected ReadOptions recall(Sheet sheet) {
    return ReadOptions.NONE;
  }

  protected ColumnMapping guess(Sheet sheet, ReadOptions choices) {
    return ColumnMapping.guess(sheet, layout(), choices);
  }

  protected Source keep(Upload upload) {
    return new InView(Workbook.read(upload.name(), upload.bytes()));
  }

  protected Source keep(String cells) {
    return new InView(Workbook.ofText(cells));
  }

  public int getMostMegabytes() {
    return (int) (FileLimits.UPLOAD.bytes() >> 20);
  }

  public void downloadTemplate() {
    Request.send(template(layout()));
  }

  static Download template(TableLayout layout) {
    return new Download(
        layout.name() + " template.xlsx", TableWriter.XLSX_TYPE, TableWriter.template(layout));
  }

  public void readFile() {
    Upload upload = Upload.of(file);
    file = null;
    start(keep(upload));
  }

  public void readPasted() {
    if (pasted.isBlank()) {
      throw Refusal.invalid("Paste some cells first, with their header.");
    }
    start(keep(pasted));
  }

  private void start(Source kept) {
    Workbook read = kept.workbook();
    source = kept;
    sheetIndex = read.sheets().indexOf(read.candidates(layout()).get(0));
    sheetChosen();
  }

  public void startOver() {
    source = null;
    columns = List.of();
    problems = List.of();
  }

  public void sheetChosen() {
    ReadOptions earlier = recall(sheet());
    recalled = !earlier.all().isEmpty();
    adopt(ReadOptions.NONE);
    if (recalled) {
      noting(() -> adopt(earlier));
    }
  }

  public void forget() {
    recalled = false;
    adopt(ReadOptions.NONE);
  }

  public void headerChanged() {
    noting(() -> choose(Topic.HEADER, "", headerSpan()));
  }

  public void arrangementChanged() {
    choose(Topic.LAYOUT, "", arrangement);
  }

  public void hiddenRowsChanged() {
    choose(Topic.HIDDEN_ROWS, "", hiddenRows);
  }

  public void useChanged(ColumnUse changed) {
    if (!changed.getUse().isEmpty()) {
      choose(Topic.USE, ReadOptions.byLetter(changed.getColumn().index()), changed.getUse());
    }
  }

  public void unitChanged(ColumnUse changed) {
    String column = ReadOptions.byLetter(changed.getColumn().index());
    noting(() -> choose(Topic.UNIT, column, ReadOptions.unit(changed.getUnit())));
  }

  public void settle(Doubt.Way way) {
    adopt(mapping.settled(sheet(), way));
  }

  public void check() {
    problems = List.of();
    if (mapping.doubts().isEmpty()) {
      noting(() -> preview(sheet(), mapping));
    }
  }

  public void finish() {

    save(sheet(), mapping);
    startOver();
  }

  private void noting(Runnable step) {
    problems = List.of();
    try {
      step.run();
    } catch (Refusal refusal) {
      problems =
          refusal.problems().isEmpty()
              ? List.of(new Problem(sheet().place(), refusal.getMessage()))
              : refusal.problems();
    }
  }

  private void choose(Topic topic, String column, String value) {
    adopt(mapping.choices().with(topic, column, value));
  }

  private void adopt(ReadOptions choices) {
    mapping = guess(sheet(), choices);
    headerRow = Integer.toString(Math.max(1, mapping.headerRow()));
    headerRows = mapping.headerRows();
    arrangement = mapping.arrangement();
    hiddenRows = choices.said(Topic.HIDDEN_ROWS);
    Map<Integer, String> units = mapping.units(sheet(), layout());
    columns =
        mapping.describe(sheet()).stream()
            .map(each -> proposed(each, units.get(each.index())))
            .toList();
    check();
  }

  private ColumnUse proposed(ColumnMapping.Column column, @Nullable String unit) {
    String use = mapping.use(column.index());
    boolean doubted = mapping.doubts().stream().anyMatch(each -> each.column() == column.index());
    return new ColumnUse(
        column,
        use.isEmpty() && !doubted ? otherUses().get(0).value() : use,
        unit,
        doubted,
        sheet().isHiddenColumn(column.index()));
  }

  /** The numbers of the header's first and last rows, as {@link ReadOptions} has them. */
  private String headerSpan() {
    if (headerRows == 0) {
      return "0";
    }
    int last = sheet().rowNumber(sheet().rowCount() - 1);
    String typed = headerRow.strip();
    if (!typed.matches("[1-9]\\d{0,6}") || Integer.parseInt(typed) > last) {
      throw Refusal.invalid("The header’s row must be a number from 1 to " + last + ".");
    }
    int[] numbers =
        IntStream.range(0, sheet().rowCount())
            .map(sheet()::rowNumber)
            .filter(number -> number >= Integer.parseInt(typed))
            .limit(headerRows)
            .toArray();
    return numbers[0] + "-" + numbers[numbers.length - 1];
  }

  private Sheet sheet() {
    if (source == null) {
      throw Refusal.invalid("Choose a file or paste some cells first.");
    }
    return source.workbook().sheets().get(sheetIndex);
  }

  /** A problem's place without the file and sheet, which the page names once. */
  public String place(Problem problem) {
    String prefix = getSource() + ", ";
    return problem.place().startsWith(prefix)
        ? problem.place().substring(prefix.length())
        : problem.place();
  }

  /** A problem or note without the command line's options, for which the page has menus. */
  public String plain(String message) {
    return Doubt.withoutOptions(message);
  }

  public List<Doubt> getDoubts() {
    return mapping.doubts();
  }

  public boolean isReady() {
    return problems.isEmpty() && mapping.doubts().isEmpty();
  }

  public boolean isRecalled() {
    return recalled;
  }

  public boolean isChosen() {
    return !mapping.choices().all().isEmpty();
  }

  public String getArrangement() {
    return arrangement;
  }

  public void setArrangement(String arrangement) {
    this.arrangement = arrangement;
  }

  public String getHiddenRows() {
    return hiddenRows;
  }

  public void setHiddenRows(String hiddenRows) {
    this.hiddenRows = hiddenRows;
  }

  public boolean isLoaded() {
    return source != null;
  }

  public String getSource() {
    return sheet().place();
  }

  public List<Use> getSheets() {
    List<Sheet> sheets = source == null ? List.of() : source.workbook().sheets();
    return IntStream.range(0, sheets.size())
        .mapToObj(
            at ->
                new Use(
                    Integer.toString(at),
                    sheets.get(at).name() + (sheets.get(at).hidden() ? " (hidden)" : "")))
        .toList();
  }

  public List<Use> uses(ColumnUse column) {
    List<Use> uses = new ArrayList<>(otherUses());
    layout().fields().forEach(field -> uses.add(new Use(field.key(), field.label())));
    if (column.isDoubted()) {
      uses.add(0, new Use("", "Choose…"));
    }
    return uses;
  }

  public List<Field> getFields() {
    return layout().fields();
  }

  public List<ColumnUse> getColumns() {
    return columns;
  }

  public List<Problem> getProblems() {
    return problems;
  }

  public @Nullable Part getFile() {
    return file;
  }

  public void setFile(@Nullable Part file) {
    this.file = file;
  }

  public String getPasted() {
    return pasted;
  }

  public void setPasted(String pasted) {
    this.pasted = pasted;
  }

  public int getSheetIndex() {
    return sheetIndex;
  }

  public void setSheetIndex(int sheetIndex) {
    this.sheetIndex = sheetIndex;
  }

  public String getHeaderRow() {
    return headerRow;
  }

  public void setHeaderRow(String headerRow) {
    this.headerRow = headerRow;
  }

  public int getHeaderRows() {
    return headerRows;
  }

  public void setHeaderRows(int headerRows) {
    this.headerRows = headerRows;
  }
}
