package org.gridpanel.io.workbook;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet or text file that hold anything, as trimmed text. Rows and columns are
 * counted from 0; {@link #rowNumber} gives the number that the user sees.
 */
public final class Sheet implements Serializable {
  private static final long serialVersionUID = 2L;

  private final SheetSource source;
  private final Column[] columns;
  private final int[] rowNumbers;
  private final Marks marks;
  private final boolean comma;

  /** A column's cells, down to its last filled one. Only {@link SheetBuilder} changes it. */
  static final class Column implements Serializable {
    private static final long serialVersionUID = 1L;

    final BitSet storedNumbers = new BitSet(0);
    final BitSet mergedWithAbove = new BitSet(0);
    final Set<String> currencies = new TreeSet<>();
    @Nullable String[] texts = new String[0];
    int height;
  }

  /** Rows are marked by the number that the user sees. */
  record Marks(BitSet banners, BitSet hiddenRows, BitSet hiddenColumns) implements Serializable {}

  Sheet(SheetSource source, Column[] columns, int[] rowNumbers, Marks marks, boolean comma) {
    this.source = source;
    this.columns = columns;
    this.rowNumbers = rowNumbers;
    this.marks = marks;
    this.comma = comma;
  }

  /** A, B, ... Z, AA, as a spreadsheet names the column. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The sheet's name, or the file's where it has no sheets. */
  public String name() {
    return source.sheet().isEmpty() ? source.file() : source.sheet();
  }

  /** The file and sheet, as a message names them. */
  public String place() {
    return source.place();
  }

  public boolean hidden() {
    return source.hidden();
  }

  public int rowCount() {
    return rowNumbers.length;
  }

  public int columnCount() {
    return columns.length;
  }

  public int rowNumber(int row) {
    return rowNumbers[row];
  }

  /** Empty for a blank cell, and for one outside the sheet. */
  public String text(int row, int column) {
    if (column < 0 || column >= columns.length || row < 0 || row >= columns[column].height) {
      return "";
    }
    String text = columns[column].texts[row];
    return text == null ? "" : text;
  }

  public boolean isBlank(int row, int column) {
    return text(row, column).isEmpty();
  }

  /** Whether the spreadsheet does not show the row: it is hidden, filtered out or of no height. */
  public boolean isHiddenRow(int row) {
    return marks.hiddenRows().get(rowNumbers[row]);
  }

  public boolean isHiddenColumn(int column) {
    return column >= 0 && marks.hiddenColumns().get(column);
  }

  /** Whether a workbook held it as a number, so that its point is surely a decimal point. */
  public boolean isStoredNumber(int row, int column) {
    return !isBlank(row, column) && columns[column].storedNumbers.get(row);
  }

  /** The signs or codes of money that the number formats of a workbook's column show. */
  public Set<String> currencies(int column) {
    return Collections.unmodifiableSet(columns[column].currencies);
  }

  /** Whether the cell continues a merged range, and so repeats the text above it. */
  public boolean isMergedWithAbove(int row, int column) {
    return !isBlank(row, column) && columns[column].mergedWithAbove.get(row);
  }

  /** The rows down to the column's last filled cell. */
  public int height(int column) {
    return column < 0 || column >= columns.length ? 0 : columns[column].height;
  }

  /** Without one, no number can have a decimal comma. */
  public boolean hasComma() {
    return comma;
  }

  public SheetSource source() {
    return source;
  }

  /** The first row whose number is at least this. */
  public int rowFrom(int rowNumber) {
    int found = Arrays.binarySearch(rowNumbers, rowNumber);
    return found < 0 ? -found - 1 : found;
  }

  public List<String> filledCells(int row) {
    return IntStream.range(0, columns.length)
        .mapToObj(column -> text(row, column))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Whether the row is one text merged across the table, such as a section's title. */
  public boolean isBanner(int row) {
    return marks.banners().get(rowNumbers[row]);
  }
}
