package org.gridpanel.files;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of one sheet or text file that hold anything, as trimmed text. Rows and columns are
 * counted from 0; {@link #rowNumber} gives the number that the user sees.
 *
 * <p>A cell is an index into a pool of texts, in which repeats mostly share an entry, so that
 * readers can do their work once for each text rather than once for each cell.
 */
public final class Sheet implements Serializable {
  static final int BLANK = 0;
  private static final long serialVersionUID = 1L;

  private final Source source;
  private final TextPool pool;
  private final int[][] columns;
  private final int[] rowNumbers;
  private final BitSet banners;

  Sheet(Source source, TextPool pool, int[][] columns, int[] rowNumbers, BitSet banners) {
    this.source = source;
    this.pool = pool;
    this.columns = columns;
    this.rowNumbers = rowNumbers;
    this.banners = banners;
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
    return pool.text(textId(row, column));
  }

  int textId(int row, int column) {
    if (column < 0 || column >= columns.length || row < 0 || row >= columns[column].length) {
      return BLANK;
    }
    return columns[column][row];
  }

  TextPool pool() {
    return pool;
  }

  Source source() {
    return source;
  }

  /** The first row whose number is at least this. */
  int rowFrom(int rowNumber) {
    int found = Arrays.binarySearch(rowNumbers, rowNumber);
    return found < 0 ? -found - 1 : found;
  }

  List<String> filledCells(int row) {
    return IntStream.range(0, columns.length)
        .mapToObj(column -> text(row, column))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Whether the row is one text merged across the table, such as a section's title. */
  boolean isBanner(int row) {
    return banners.get(row);
  }
}
