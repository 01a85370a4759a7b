package org.gridpanel.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Collects a sheet's cells row by row, within the limits. */
final class SheetBuilder {
  /** Smaller sheets keep all their texts as strings. */
  private static final int PACKED_FROM = 1 << 16;

  private final Source source;
  private final Limits limits;
  private final TextPool pool = new TextPool();
  // Apart, so that a column of distinct texts does not crowd out the names beside it.
  private final RecentTexts[] recents =
      Stream.generate(RecentTexts::new).limit(TextPool.LANES).toArray(RecentTexts[]::new);
  private final BitSet banners = new BitSet();
  private int[][] columns = new int[0][];
  private int[] heights = new int[0];
  private int[] rowNumbers = new int[16];
  private int rows;
  private int expectedRows;
  private int rowNumber;
  private long cells;
  private long characters;

  /** A merged range, by row numbers and columns; both ends belong to it. */
  record Merge(int top, int left, int bottom, int right) {}

  SheetBuilder(Source source, Limits limits, long cellsOfEarlierSheets) {
    this.source = source;
    this.limits = limits;
    this.cells = cellsOfEarlierSheets;
  }

  void startRow(int number) {
    rowNumber = number;
  }

  /** Lets the first columns grow in one step rather than by doubling. */
  void expect(long rowsInAll) {
    expectedRows = (int) Math.min(rowsInAll, Math.min(limits.rows(), 64L * rows));
  }

  long cells() {
    return cells;
  }

  /** Adds a cell of a text file. */
  void add(int column, char[] buffer, int offset, int length) {
    int id = recents[column % TextPool.LANES].find(buffer, offset, length);
    if (id == RecentTexts.UNKNOWN && mayPack(column)) {
      id = pack(column, buffer, offset, length);
    }
    if (id == RecentTexts.UNKNOWN) {
      String raw = new String(buffer, offset, length);
      id = remember(column, raw, FormulaGuard.remove(raw), false);
    }
    place(column, id);
  }

  void add(int column, String text, boolean storedNumber) {
    int id = recents[column % TextPool.LANES].find(text, storedNumber);
    if (id == RecentTexts.UNKNOWN) {
      id = remember(column, text, text, storedNumber);
    }
    place(column, id);
  }

  /** Adds a workbook's number; a percentage comes as a share of 1. */
  void add(int column, double value, boolean percent) {
    RecentTexts recent = recents[column % TextPool.LANES];
    int id = recent.find(value, percent);
    if (id == RecentTexts.UNKNOWN) {
      id = pool.add(column, value, percent);
      recent.keep(null, id);
    }
    place(column, id);
  }

  /** Copies each range's first cell to its others, on the rows that hold anything. */
  void merge(List<Merge> merges) {
    Sheet unmerged = build();
    List<Merge> wide = new ArrayList<>();
    for (Merge merge : merges) {
      int top = unmerged.rowFrom(merge.top());
      int id = unmerged.textId(top, merge.left());
      if (id != Sheet.BLANK && rowNumbers[top] == merge.top()) {
        int right = Math.min(merge.right(), columns.length - 1);
        fill(top, unmerged.rowFrom(merge.bottom() + 1), merge.left(), right, id);
        if (right - merge.left() >= 2) {
          wide.add(new Merge(top, merge.left(), top, right));
        }
      }
    }
    Sheet merged = build();
    for (Merge range : wide) {
      spend(columns.length);
      banners.set(
          range.top(), merged.filledCells(range.top()).size() == range.right() - range.left() + 1);
    }
  }

  Sheet build() {
    return new Sheet(source, pool, columns, Arrays.copyOf(rowNumbers, rows), banners);
  }

  private void fill(int top, int end, int left, int right, int id) {
    for (int column = left; column <= right; column++) {
      spend(Math.max(0, Math.min(end, heights[column]) - top));
      for (int row = top; row < end; row++) {
        set(row, column, id);
      }
    }
  }

  private boolean mayPack(int column) {
    return pool.size() >= PACKED_FROM && !recents[column % TextPool.LANES].needsText();
  }

  private int pack(int column, char[] buffer, int offset, int length) {
    int id =
        buffer[offset] == FormulaGuard.MARK
            ? Sheet.BLANK
            : pool.pack(column, buffer, offset, length);
    if (id == Sheet.BLANK) {
      return RecentTexts.UNKNOWN;
    }
    spendCharacters(column, length);
    recents[column % TextPool.LANES].keep(null, id);
    return id;
  }

  private int remember(int column, String raw, String text, boolean storedNumber) {
    spendCharacters(column, text.length());
    int id = pool.add(column, storedNumber ? text : TextPool.clean(text), storedNumber);
    recents[column % TextPool.LANES].keep(raw, id);
    return id;
  }

  private void spendCharacters(int column, int length) {
    if (length > limits.cellLength()) {
      throw Limits.passed(
          source.place(rowNumber, column), limits.cellLength(), "characters in a cell");
    }
    characters += length;
    if (characters > limits.unpackedBytes()) {
      throw Limits.passed(source.place(), limits.unpackedBytes() >> 20, "MB when unpacked");
    }
  }

  private void place(int column, int id) {
    if (id == Sheet.BLANK) {
      return;
    }
    if (rows == 0 || rowNumbers[rows - 1] != rowNumber) {
      addRow();
    }
    if (column >= columns.length) {
      widen(column);
    }
    set(rows - 1, column, id);
  }

  private void addRow() {
    if (rows == limits.rows()) {
      throw Limits.passed(source.place(), limits.rows(), "rows");
    }
    if (rows == rowNumbers.length) {
      rowNumbers = Arrays.copyOf(rowNumbers, roomAfter(rows));
    }
    rowNumbers[rows++] = rowNumber;
  }

  private void widen(int column) {
    if (column >= limits.columns()) {
      throw Limits.passed(source.place(rowNumber, column), limits.columns(), "columns");
    }
    int before = columns.length;
    columns = Arrays.copyOf(columns, column + 1);
    heights = Arrays.copyOf(heights, column + 1);
    Arrays.fill(columns, before, column + 1, new int[0]);
  }

  private void set(int row, int column, int id) {
    if (row >= heights[column]) {
      spend(row + 1 - heights[column]);
      heights[column] = row + 1;
      if (row >= columns[column].length) {
        columns[column] = Arrays.copyOf(columns[column], roomAfter(row));
      }
    }
    columns[column][row] = id;
  }

  private int roomAfter(int row) {
    return row < expectedRows && columns.length <= TextPool.LANES ? expectedRows : row * 2 + 16;
  }

  private void spend(int moreCells) {
    cells += moreCells;
    if (cells > limits.cells()) {
      throw Limits.passed(source.file(), limits.cells(), "cells");
    }
  }
}
