package org.gridpanel.io.workbook;

import java.util.Objects;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.gridpanel.core.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Takes a worksheet's values from POI, and notes what is hidden, merged or never calculated. */
final class XlsxSheet extends XlsxXml implements XSSFSheetXMLHandler.SheetContentsHandler {
  private final SheetBuilder sheet;
  private final NumberStyles styles;
  private final boolean awaitsCalculation;
  private int rowNumber;
  private int column;
  private int style;
  private String type = "";
  private String value = "";
  private boolean formula;

  /** A workbook awaits calculation if it asks for one as it is opened. */
  XlsxSheet(
      SheetBuilder sheet, SharedStrings strings, NumberStyles styles, boolean awaitsCalculation) {
    this.sheet = sheet;
    this.styles = styles;
    this.awaitsCalculation = awaitsCalculation;
    // Without styles POI hands numbers on as they are stored, not rounded as they are shown.
    setContentHandler(new XSSFSheetXMLHandler(null, strings, this, false));
  }

  @Override
  void start(String element, Attributes attributes) {
    switch (element) {
      case "col" -> {
        if (isHidden(attributes, "width")) {
          sheet.hideColumns(whole(attributes, "min", 1) - 1, whole(attributes, "max", 1) - 1);
        }
      }
      case "row" -> {
        rowNumber = Math.max(rowNumber + 1, whole(attributes, "r", 0));
        if (rowNumber > SpreadsheetVersion.EXCEL2007.getMaxRows()) {
          throw new IllegalArgumentException("No such row: " + rowNumber);
        }
        column = -1;
        sheet.startRow(rowNumber);
        if (isHidden(attributes, "ht")) {
          sheet.hideRow(rowNumber);
        }
      }
      case "c" -> startCell(attributes);
      case "f" -> formula = true;
      case "mergeCell" -> sheet.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
      default -> {}
    }
  }

  @Override
  void end(String element) {
    if (!element.equals("c")) {
      return;
    }
    // Programs that cannot calculate store nothing, or a 0 and ask for a calculation.
    boolean missing = value.isEmpty() && (awaitsCalculation || !type.equals("str"));
    if (formula && (missing || (awaitsCalculation && value.matches("0(\\.0)?")))) {
      sheet.add(column, CellFaults.NOT_CALCULATED, false);
    } else if (type.equals("n") && !value.isBlank()) {
      sheet.add(column, number(), styles, style);
    } else {
      sheet.add(column, type.equals("e") ? value.replaceFirst("^ERROR:", "") : value, false);
    }
  }

  @Override
  public void cell(@Nullable String address, @Nullable String text, @Nullable Comment comment) {
    value = Objects.requireNonNullElse(text, "");
  }

  @Override
  public void startRow(int index) {}

  @Override
  public void endRow(int index) {}

  private void startCell(Attributes attributes) {
    String address = attributes.getValue("r");
    column = address == null ? column + 1 : new CellAddress(address).getColumn();
    if (column < 0 || column > SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
      throw new IllegalArgumentException("No such column: " + address);
    }
    style = whole(attributes, "s", 0);
    type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
    value = "";
    formula = false;
  }

  private double number() {
    double plain = Numbers.plain(value, 0, value.length());
    return Double.isNaN(plain) ? Double.parseDouble(value) : plain;
  }

  private static boolean isHidden(Attributes attributes, String size) {
    return isSet(attributes, "hidden") || "0".equals(attributes.getValue(size));
  }
}
