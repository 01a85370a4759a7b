package org.gridpanel.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a sheet's cells row by row, within the limits. */
final class SheetBuilder {
  private static final int RECENT = 1 << 16;

  private final Source source;
  private final Limits limits;
  private final TextPool pool = new TextPool();
  // One text for each hash: a clash only costs a second entry, so no input makes look-ups slow.
  private final @Nullable String[] recentTexts = new String[RECENT];
  private final int[] recentIds = new int[RECENT];
  private final BitSet banners = new BitSet();
  private int[][] columns = new int[0][];
  private int[] heights = new int[0];
  private int[] rowNumbers = new int[16];
  private int rows;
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

  long cells() {
    return cells;
  }

  /** Adds a cell of a text file; a text seen lately costs no allocation. */
  void add(int column, char[] buffer, int offset, int length) {
    int hash = 0;
    for (int i = offset; i < offset + length; i++) {
      hash = 31 * hash + buffer[i];
    }
    int slot = slot(hash);
    String recent = recentTexts[slot];
    if (recent == null || !isSame(recent, buffer, offset, length)) {
      String raw = new String(buffer, offset, length);
      remember(slot, column, raw, FormulaGuard.remove(raw), false);
    }
    place(column, recentIds[slot]);
  }

  void add(int column, String text, boolean storedNumber) {
    int slot = slot(text.hashCode());
    if (!text.equals(recentTexts[slot]) || pool.isStoredNumber(recentIds[slot]) != storedNumber) {
      remember(slot, column, text, text, storedNumber);
    }
    place(column, recentIds[slot]);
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

  private static int slot(int hash) {
    return (hash * 0x9E3779B1) >>> 16;
  }

  private static boolean isSame(String text, char[] buffer, int offset, int length) {
    if (text.length() != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) != buffer[offset + i]) {
        return false;
      }
    }
    return true;
  }

  private void remember(int slot, int column, String raw, String text, boolean storedNumber) {
    if (text.length() > limits.cellLength()) {
      throw Limits.passed(
          source.place(rowNumber, column), limits.cellLength(), "characters in a cell");
    }
    characters += text.length();
    if (characters > limits.unpackedBytes()) {
      throw Limits.passed(source.place(), limits.unpackedBytes() >> 20, "MB when unpacked");
    }
    recentTexts[slot] = raw;
    recentIds[slot] = pool.add(TextPool.clean(text), storedNumber);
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
      rowNumbers = Arrays.copyOf(rowNumbers, rows * 2);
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
        columns[column] = Arrays.copyOf(columns[column], row * 2 + 16);
      }
    }
    columns[column][row] = id;
  }

  private void spend(int moreCells) {
    cells += moreCells;
    if (cells > limits.cells()) {
      throw Limits.passed(source.file(), limits.cells(), "cells");
    }
  }
}
