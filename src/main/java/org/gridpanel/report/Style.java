package org.gridpanel.report;

import org.gridpanel.chart.Palette;

/** How a text is set; the size is in points. */
record Style(float size, boolean bold, int colour) {
  static final Style TITLE = new Style(22, true, Palette.TEXT);
  static final Style SECTION = new Style(15, true, Palette.TEXT);
  static final Style VERDICT = new Style(13, true, Palette.TEXT);
  static final Style LEAD = new Style(12, false, Palette.TEXT);
  static final Style HEADING = new Style(11, true, Palette.PRIMARY);
  static final Style BODY = new Style(10, false, Palette.TEXT);
  static final Style CAPTION = new Style(9, false, Palette.MUTED);
  static final Style CELL = new Style(9, false, Palette.TEXT);
  static final Style COLUMN = new Style(8.5f, true, Palette.MUTED);
  static final Style FOOTER = new Style(8, false, Palette.MUTED);

  float leading() {
    return size * (size > 14 ? 1.15f : 1.32f);
  }
}
