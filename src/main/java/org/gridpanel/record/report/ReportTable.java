package org.gridpanel.record.report;

import com.lowagie.text.Element;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableFormat;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.Palette;
import org.gridpanel.io.pdf.PdfWording;
import org.gridpanel.io.pdf.TextStyle;
import org.gridpanel.io.pdf.Typeface;

/**
 * A table for print, whose header repeats on each page. One that is too wide is set in parts that
 * each repeat the columns naming the row, so that type never shrinks.
 */
final class ReportTable {
  private static final int MAX_CELL_LENGTH = 500;
  private static final float PADDING = 5;
  private static final float LONGEST_WORD = 110;
  private static final float WRAPPED_TEXT = 90;
  private static final float LONGEST_LINE = 420;

  private final Typeface typeface;
  private final List<Column> columns;
  private final List<Row> rows;
  private final int leftOut;
  private final float[] least;
  private final float[] wanted;

  record Column(String label, boolean figures) {
    static Column text(String label) {
      return new Column(label, false);
    }

    static List<Column> texts(String... labels) {
      return Arrays.stream(labels).map(Column::text).toList();
    }

    static Column figures(String label) {
      return new Column(label, true);
    }
  }

  /** The remark, if any, runs across the table below the cells. */
  record Row(List<String> cells, String remark) {
    Row {
      cells = cells.stream().map(cell -> PdfWording.shortened(cell, MAX_CELL_LENGTH)).toList();
    }
  }

  <T> ReportTable(
      Typeface typeface, List<Column> columns, List<T> items, int maxRows, Function<T, Row> row) {
    this.typeface = typeface;
    this.columns = columns;
    rows = items.stream().limit(maxRows).map(row).toList();
    leftOut = items.size() - rows.size();
    least = new float[columns.size()];
    wanted = new float[columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      measure(column);
    }
  }

  /** Labels beside values, without a header. */
  static ReportTable ofFacts(Typeface typeface, List<Row> facts) {
    return new ReportTable(typeface, Column.texts("", ""), facts, facts.size(), row -> row);
  }

  /** A result's table, with its figures worded as on the pages. */
  static ReportTable of(Typeface typeface, Table table, int maxRows) {
    List<Column> columns = table.columns().stream().map(ReportTable::column).toList();
    TableFormat format = new TableFormat(table);
    return new ReportTable(typeface, columns, table.rows(), maxRows, row -> cells(format, row));
  }

  private static Column column(Table.Column column) {
    boolean text = column.type() == Table.Type.TEXT || column.type() == Table.Type.EXPERT;
    return new Column(column.label(), !text);
  }

  private static Row cells(TableFormat format, Table.Row row) {
    return new Row(
        IntStream.range(0, row.cells().size()).mapToObj(i -> format.text(row, i)).toList(), "");
  }

  /** Prints the heading and the table; nothing where there are no rows. */
  void print(ReportPages pages, TextBlock heading) {
    if (rows.isEmpty() || columns.isEmpty()) {
      return;
    }
    List<PdfPTable> parts = parts();
    for (int i = 0; i < parts.size(); i++) {
      TextBlock above =
          i == 0 ? heading : pages.block(8).text("Further columns", TextStyle.CAPTION);
      pages.add(above, ReportPages.opening(parts.get(i)));
      pages.add(parts.get(i));
    }
    if (leftOut > 0) {
      String note =
          "These are the first "
              + rows.size()
              + " of "
              + Display.EN.count(rows.size() + leftOut)
              + " rows.";
      pages.add(pages.block(3).text(note + " GridPanel holds them all.", TextStyle.CAPTION));
    }
  }

  float height() {
    return (float) parts().stream().mapToDouble(PdfPTable::getTotalHeight).sum();
  }

  private List<PdfPTable> parts() {
    int naming = columns.size() > 1 && columns.get(0).figures() ? 2 : 1;
    List<PdfPTable> parts = new ArrayList<>();
    List<Integer> part = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      if (part.size() > naming && sum(least, part) + least[column] > ReportPages.WIDTH) {
        parts.add(table(part));
        part = new ArrayList<>(part.subList(0, naming));
      }
      part.add(column);
    }
    parts.add(table(part));
    return parts;
  }

  private void measure(int column) {
    boolean figures = columns.get(column).figures();
    String label = label(column);
    float word = longestWord(label, TextStyle.COLUMN);
    float line = 0;
    for (Row row : rows) {
      word = Math.max(word, longestWord(row.cells().get(column), TextStyle.CELL));
      line = Math.max(line, typeface.width(row.cells().get(column), TextStyle.CELL));
    }
    float header = typeface.width(label, TextStyle.COLUMN);
    float unbroken = Math.max(word, figures ? line : Math.min(line, WRAPPED_TEXT));
    float spare = 2 * PADDING + 2;
    least[column] = Math.min(LONGEST_WORD, Math.max(unbroken, header / 3)) + spare;
    wanted[column] =
        Math.max(least[column], Math.min(LONGEST_LINE, Math.max(line, header)) + spare);
  }

  private float longestWord(String text, TextStyle style) {
    float longest = 0;
    for (String word : text.split(" ", -1)) {
      longest = Math.max(longest, typeface.width(word, style));
    }
    return longest;
  }

  /** Each column gets what it must have, then what it wants as far as that goes round. */
  private float[] widths(List<Integer> part) {
    float must = sum(least, part);
    float want = sum(wanted, part);
    float[] widths = new float[part.size()];
    for (int i = 0; i < widths.length; i++) {
      int column = part.get(i);
      widths[i] =
          want <= ReportPages.WIDTH
              ? wanted[column] * ReportPages.WIDTH / want
              : least[column]
                  + (wanted[column] - least[column]) * (ReportPages.WIDTH - must) / (want - must);
    }
    return widths;
  }

  private PdfPTable table(List<Integer> part) {
    float[] widths = widths(part);
    PdfPTable table = TextBlock.columns(ReportPages.WIDTH);
    PdfPTable header = TextBlock.columns(widths);
    for (int column : part) {
      PdfPCell cell = cell(label(column), TextStyle.COLUMN, columns.get(column).figures());
      cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
      header.addCell(cell);
    }
    table.addCell(TextBlock.ruled(new PdfPCell(header), Rectangle.BOTTOM, Palette.MUTED));
    table.setHeaderRows(1);
    // Each row is a table of its own, so that no page ends between its cells and its remark.
    for (Row row : rows) {
      PdfPTable line = TextBlock.columns(widths);
      part.forEach(
          c -> line.addCell(cell(row.cells().get(c), TextStyle.CELL, columns.get(c).figures())));
      if (!row.remark().isBlank() && part.contains(columns.size() - 1)) {
        PdfPCell remark = cell(row.remark(), TextStyle.CAPTION, false);
        remark.setColspan(widths.length);
        remark.setPaddingTop(-3);
        remark.setPaddingLeft(PADDING + (columns.get(0).figures() ? widths[0] : 0));
        line.addCell(remark);
      }
      table.addCell(TextBlock.ruled(new PdfPCell(line), Rectangle.BOTTOM, Palette.LINE));
    }
    return table;
  }

  private PdfPCell cell(String text, TextStyle style, boolean right) {
    Paragraph paragraph = typeface.paragraph(text, style);
    paragraph.setAlignment(right ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
    PdfPCell cell = TextBlock.bare(new PdfPCell());
    cell.addElement(paragraph);
    cell.setPaddingLeft(PADDING);
    cell.setPaddingRight(PADDING);
    cell.setPaddingBottom(5.5f);
    return cell;
  }

  private String label(int column) {
    return PdfWording.shortened(columns.get(column).label(), 120);
  }

  private static float sum(float[] widths, List<Integer> part) {
    return (float) part.stream().mapToDouble(column -> widths[column]).sum();
  }
}
