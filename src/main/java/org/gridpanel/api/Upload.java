package org.gridpanel.api;

import org.gridpanel.files.Layout;
import org.gridpanel.files.Sheet;
import org.gridpanel.files.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A file sent as a request's whole body, of any content type.
 *
 * @param name from the query's {@code name}; messages call the file by it
 */
@SuppressWarnings("ArrayRecordComponent") // Handed straight on, and never compared.
record Upload(String name, byte[] bytes) {
  /** The sheet of this name, or else the one that fits the layout. */
  Sheet sheet(@Nullable String sheetName, Layout layout) {
    Workbook workbook = Workbook.read(name, bytes);
    return sheetName == null ? workbook.sheetFor(layout) : workbook.sheet(sheetName);
  }
}
