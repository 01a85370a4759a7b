package org.gridpanel.web.imports;

import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.files.Download;
import org.gridpanel.files.Field;
import org.gridpanel.files.Layout;
import org.gridpanel.files.Mapping;
import org.gridpanel.files.Sheet;
import org.gridpanel.files.TableWriter;
import org.gridpanel.files.Workbook;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.web.shell.Request;
import org.gridpanel.web.shell.StudyPage;
import org.gridpanel.web.shell.Upload;
import org.jspecify.annotations.Nullable;

/**
 * Imports one table: upload or paste, choose the sheet, confirm the columns, see every problem,
 * then all or nothing. Its view decorates {@code /WEB-INF/parts/import.xhtml}.
 */
public abstract class ImportPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  /** Something that a column can be used as. */
  public record Use(String value, String label) implements Serializable {}

  private transient @Nullable Part file;
  private String pasted = "";
  private @Nullable Workbook workbook;
  private int sheetIndex;
  private String headerRow = "1";
  private int headerRows = 1;
  private List<ColumnUse> columns = List.of();
  private List<Problem> problems = List.of();

  protected abstract Layout layout();

  /** Reads the table and keeps what the preview shows, without saving. A refusal is listed. */
  protected abstract void preview(Sheet sheet, Mapping mapping);

  /** Saves the table, and leads on. */
  protected abstract void save(Sheet sheet, Mapping mapping);

  /** What a column can be besides a field; one must be {@link ColumnUse#OTHER}. */
  protected List<Use> otherUses() {
    return List.of(new Use(ColumnUse.OTHER, "Leave out"));
  }

  public void downloadTemplate() {
    byte[] template = TableWriter.template(layout());
    Request.send(new Download(layout().name() + " template.xlsx", TableWriter.XLSX_TYPE, template));
  }

  public void readFile() {
    Upload upload = Upload.of(file);
    file = null;
    start(Workbook.read(upload.name(), upload.bytes()));
  }

  public void readPasted() {
    if (pasted.isBlank()) {
      throw Refusal.invalid("Paste some cells first, with their header.");
    }
    start(Workbook.ofText(pasted));
  }

  private void start(Workbook read) {
    workbook = read;
    sheetIndex = read.sheets().indexOf(read.candidates(layout()).get(0));
    sheetChosen();
  }

  public void startOver() {
    workbook = null;
    columns = List.of();
    problems = List.of();
  }

  public void sheetChosen() {
    adopt(Mapping.guess(sheet(), layout()));
  }

  public void headerChanged() {
    noting(() -> adopt(Mapping.guess(sheet(), layout(), headerStart(), headerRows)));
  }

  /** A field has one column, so the one that had it before lets go. */
  public void useChanged(ColumnUse changed) {
    if (isField(changed.getUse())) {
      columns.stream()
          .filter(other -> !other.equals(changed) && other.getUse().equals(changed.getUse()))
          .forEach(other -> other.setUse(ColumnUse.OTHER));
    }
    check();
  }

  public void check() {
    noting(() -> preview(sheet(), mapping()));
  }

  public void finish() {
    save(sheet(), mapping());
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

  private void adopt(Mapping guess) {
    headerRow = Integer.toString(Math.max(1, guess.headerRow()));
    headerRows = guess.headerRows();
    Map<Integer, String> uses = new HashMap<>();
    guess.columns().forEach((key, column) -> uses.put(column, key));
    columns =
        guess.describe(sheet()).stream()
            .map(each -> new ColumnUse(each, uses.getOrDefault(each.index(), ColumnUse.OTHER)))
            .toList();
    check();
  }

  private Mapping mapping() {
    Map<String, Integer> chosen = new HashMap<>();
    columns.stream()
        .filter(column -> isField(column.getUse()))
        .forEach(column -> chosen.put(column.getUse(), column.getColumn().index()));
    return new Mapping(headerStart(), headerRows, chosen);
  }

  private int headerStart() {
    if (headerRows == 0) {
      return 0;
    }
    int last = sheet().rowNumber(sheet().rowCount() - 1);
    String typed = headerRow.strip();
    if (!typed.matches("[1-9]\\d{0,6}") || Integer.parseInt(typed) > last) {
      throw Refusal.invalid("The header’s row must be a number from 1 to " + last + ".");
    }
    return Integer.parseInt(typed);
  }

  private boolean isField(String use) {
    return layout().fields().stream().anyMatch(field -> field.key().equals(use));
  }

  private Sheet sheet() {
    if (workbook == null) {
      throw Refusal.invalid("Choose a file or paste some cells first.");
    }
    return workbook.sheets().get(sheetIndex);
  }

  /** A problem's place without the file and sheet, which the page names once. */
  public String place(Problem problem) {
    String prefix = getSource() + ", ";
    return problem.place().startsWith(prefix)
        ? problem.place().substring(prefix.length())
        : problem.place();
  }

  public boolean isLoaded() {
    return workbook != null;
  }

  public String getSource() {
    return sheet().place();
  }

  public List<Use> getSheets() {
    List<Sheet> sheets = workbook == null ? List.of() : workbook.sheets();
    return IntStream.range(0, sheets.size())
        .mapToObj(
            at ->
                new Use(
                    Integer.toString(at),
                    sheets.get(at).name() + (sheets.get(at).hidden() ? " (hidden)" : "")))
        .toList();
  }

  public List<Use> getUses() {
    return Stream.concat(
            otherUses().stream(),
            layout().fields().stream().map(field -> new Use(field.key(), field.label())))
        .toList();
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
