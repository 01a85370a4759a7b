package org.gridpanel.files;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.judgment.Names;

/**
 * The header of one column.
 *
 * @param top the upper row's text where there are two rows that differ; else empty
 */
record Header(String top, String bottom) {
  private static final int MAX_LENGTH = 90;

  /** An upper text also covers the blanks to its right, as a merged cell saved as CSV does. */
  static List<Header> of(Sheet sheet, Mapping mapping) {
    List<Header> headers = new ArrayList<>();
    int row = sheet.rowFrom(mapping.headerRow());
    String spanning = "";
    for (int column = 0; column < sheet.columnCount(); column++) {
      String top = mapping.headerRows() > 0 ? oneLine(sheet.text(row, column)) : "";
      String bottom = mapping.headerRows() > 1 ? oneLine(sheet.text(row + 1, column)) : "";
      if (bottom.isEmpty() || bottom.equals(top)) {
        spanning = "";
        headers.add(new Header("", top));
      } else {
        spanning = top.isEmpty() ? spanning : top;
        headers.add(new Header(spanning, bottom));
      }
    }
    return headers;
  }

  String text() {
    return top.isEmpty() ? bottom : top + " " + bottom;
  }

  private static String oneLine(String text) {
    return Names.tidy(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
  }
}
