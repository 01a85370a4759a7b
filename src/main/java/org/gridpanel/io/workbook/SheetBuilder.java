package org.gridpanel.io.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.workbook.Sheet.Column;

/** Collects a sheet's cells row by row, within the limits. */
public final class SheetBuilder {
  private static final int MAX_MERGES = 1_000_000;
  private static final int REMEMBERED = 50_000;

  private final SheetSource source;
  private final FileLimits limits;
  private final Sheet.Marks marks = new Sheet.Marks(new BitSet(), new BitSet(), new BitSet());
  private final List<Column> columns = new ArrayList<>();
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final List<Map<String, String>> cleaned = new ArrayList<>();
  private int[] rowNumbers = new int[16];
  private int rows;
  private int rowNumber;
  private long cells;
  private long characters;
  private boolean comma;

  public SheetBuilder(SheetSource source, FileLimits limits, long cellsOfEarlierSheets) {
    this.source = source;
    this.limits = limits;
    this.cells = cellsOfEarlierSheets;
  }

  public void startRow(int number) {
    rowNumber = number;
  }

  void hideRow(int number) {
    marks.hiddenRows().set(number);
  }

  /** Both ends belong to the range. */
  void hideColumns(int first, int last) {
    marks
        .hiddenColumns()
        .set(Math.min(first, limits.columns()), Math.min(last + 1, limits.columns()));
  }

  long cells() {
    return cells;
  }

  public void add(int column, String raw, boolean storedNumber) {
    spendCharacters(column, raw.length());
    String text = raw.isEmpty() || column >= limits.columns() ? raw.strip() : clean(column, raw);
    if (text.isEmpty()) {
      return;
    }
    if (rows == 0 || rowNumbers[rows - 1] != rowNumber) {
      addRow();
    }
    if (column >= limits.columns()) {
      throw FileLimits.passed(source.place(rowNumber, column), limits.columns(), "columns");
    }
    while (column >= columns.size()) {
      columns.add(new Column());
    }
    comma = comma || text.indexOf(',') >= 0;
    set(rows - 1, columns.get(column), text, storedNumber);
  }

  /** Adds a workbook's number, and notes the currency that its format shows. */
  void add(int column, double number, NumberStyles styles, int style) {
    add(column, styles.spell(number, style), true);
    String sign = styles.currency(style);
    if (!sign.isEmpty()) {
      columns.get(column).currencies.add(sign);
    }
  }

  /** Notes a merged range, for {@link #fillMerged}. */
  void merge(CellRangeAddress range) {
    if (merges.size() == MAX_MERGES) {
      throw FileLimits.passed(source.place(), MAX_MERGES, "merged ranges");
    }
    merges.add(range);
  }

  /** Copies each merged range's first cell to its others, on the rows that hold anything. */
  void fillMerged() {
    Sheet sheet = build();
    Map<Integer, Integer> widthsByRow = new HashMap<>();
    for (CellRangeAddress range : merges) {
      int top = sheet.rowFrom(range.getFirstRow() + 1);
      int left = range.getFirstColumn();
      if (!sheet.isBlank(top, left) && rowNumbers[top] == range.getFirstRow() + 1) {
        int right = Math.min(range.getLastColumn(), columns.size() - 1);
        fill(sheet, top, sheet.rowFrom(range.getLastRow() + 2), left, right);
        if (right - left >= 2) {
          widthsByRow.put(top, right - left + 1);
        }
      }
    }
    widthsByRow.forEach(
        (row, width) -> {
          spend(columns.size());
          marks.banners().set(rowNumbers[row], sheet.filledCells(row).size() == width);
        });
  }

  public Sheet build() {
    return new Sheet(
        source, columns.toArray(Column[]::new), Arrays.copyOf(rowNumbers, rows), marks, comma);
  }

  /** A column's repeats share one string, or a small file could fill the heap. */
  private String clean(int column, String raw) {
    while (column >= cleaned.size()) {
      cleaned.add(new HashMap<>());
    }
    Map<String, String> known = cleaned.get(column);
    return known.size() < REMEMBERED
        ? known.computeIfAbsent(raw, CellText::clean)
        : CellText.clean(raw);
  }

  private void fill(Sheet sheet, int top, int end, int left, int right) {
    String text = sheet.text(top, left);
    boolean storedNumber = sheet.isStoredNumber(top, left);
    for (int column = left; column <= right; column++) {
      spend(Math.max(0, Math.min(end, columns.get(column).height) - top));
      for (int row = top; row < end; row++) {
        set(row, columns.get(column), text, storedNumber);
        columns.get(column).mergedWithAbove.set(row, row > top);
      }
    }
  }

  private void spendCharacters(int column, int length) {
    if (length > limits.cellLength()) {
      throw FileLimits.passed(
          source.place(rowNumber, column), limits.cellLength(), "characters in a cell");
    }
    characters += length;
    if (characters > limits.unpackedBytes()) {
      throw FileLimits.passed(source.place(), limits.unpackedBytes() >> 20, "MB when unpacked");
    }
  }

  private void addRow() {
    if (rows == limits.rows()) {
      throw FileLimits.passed(source.place(), limits.rows(), "rows");
    }
    if (rows > 0 && rowNumber < rowNumbers[rows - 1]) {
      throw new IllegalStateException("The rows are out of order");
    }
    if (rows == rowNumbers.length) {
      rowNumbers = Arrays.copyOf(rowNumbers, 2 * rows);
    }
    rowNumbers[rows++] = rowNumber;
  }

  private void set(int row, Column column, String text, boolean storedNumber) {
    if (row >= column.height) {
      spend(row + 1 - column.height);
      column.height = row + 1;
      if (row >= column.texts.length) {
        column.texts = Arrays.copyOf(column.texts, 2 * row + 16);
      }
    }
    column.texts[row] = text;
    column.storedNumbers.set(row, storedNumber);
  }

  private void spend(int moreCells) {
    cells += moreCells;
    if (cells > limits.cells()) {
      throw FileLimits.passed(source.file(), limits.cells(), "cells");
    }
  }
}
