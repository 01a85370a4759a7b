package org.gridpanel.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.gridpanel.io.file.FileLimits;

/** Streams an xls workbook of Excel 97 to 2003 with Apache POI. */
public final class XlsFile {
  private final String file;
  private final FileLimits limits;
  private final NumberStyles styles = new NumberStyles();
  private final List<BoundSheetRecord> listed = new ArrayList<>();
  private final List<SheetBuilder> sheets = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();
  private int depth;
  private int column;

  /** Spreadsheets sign their calculation. Programs that cannot calculate store empty text. */
  private boolean calculated;

  private XlsFile(String file, FileLimits limits) {
    this.file = file;
    this.limits = limits;
  }

  public static List<Sheet> read(String file, byte[] bytes, FileLimits limits) throws IOException {
    try (var container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (container.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
        throw new EncryptedDocumentException("An xlsx workbook with a password");
      }
      var book = new XlsFile(file, limits);
      var request = new HSSFRequest();
      request.addListenerForAllRecords(book::take);
      new HSSFEventFactory().processWorkbookEvents(request, container);
      if (book.depth != 0 || book.sheets.size() < book.listed.size()) {
        throw new IOException("The workbook is cut off");
      }
      return book.sheets.stream().map(SheetBuilder::build).toList();
    }
  }

  /** The workbook's own records come first, then each sheet's. A chart's lie one level deeper. */
  private void take(RecordBase record) {
    if (record instanceof BOFRecord) {
      if (depth++ == 0 && sheets.size() < listed.size()) {
        BoundSheetRecord next = BoundSheetRecord.orderByBofPosition(listed)[sheets.size()];
        var source =
            SheetSource.sheet(file, next.getSheetname(), next.isHidden() || next.isVeryHidden());
        sheets.add(new SheetBuilder(source, limits, sheets.isEmpty() ? 0 : sheet().cells()));
      }
    } else if (record instanceof EOFRecord) {
      if (--depth == 0 && !sheets.isEmpty()) {
        sheet().fillMerged();
      }
    } else if (sheets.isEmpty()) {
      describeBook(record);
    } else if (depth == 1) {
      describeSheet(record);
    }
  }

  private void describeBook(RecordBase record) {
    if (record instanceof BoundSheetRecord sheet) {
      listed.add(sheet);
      FileLimits.checkSheets(file, listed.size());
    } else if (record instanceof RecalcIdRecord) {
      calculated = true;
    } else if (record instanceof SSTRecord shared) {
      strings = shared;
    } else if (record instanceof FormatRecord format) {
      styles.defineFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      styles.addStyle(style.getFormatIndex());
    } else if (record instanceof DateWindow1904Record dates) {
      styles.countDaysFrom1904(dates.getWindowing() == 1);
    }
  }

  private void describeSheet(RecordBase record) {
    if (record instanceof CellValueRecordInterface cell) {
      sheet().startRow(cell.getRow() + 1);
      column = cell.getColumn();
      addCell(cell);
    } else if (record instanceof StringRecord resultOfLastFormula) {
      add(resultOfLastFormula.getString());
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      sheet().hideRow(row.getRowNumber() + 1);
    } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
      sheet().hideColumns(columns.getFirstColumn(), columns.getLastColumn());
    } else if (record instanceof MergeCellsRecord merges) {
      for (int i = 0; i < merges.getNumAreas(); i++) {
        sheet().merge(merges.getAreaAt(i));
      }
    }
  }

  private void addCell(CellValueRecordInterface cell) {
    if (cell instanceof LabelSSTRecord shared) {
      add(strings.getString(shared.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      add(label.getValue());
    } else if (cell instanceof NumberRecord number) {
      sheet().add(column, number.getValue(), styles, cell.getXFIndex());
    } else if (cell instanceof BoolErrRecord flag) {
      add(flag.isError() ? error(flag.getErrorValue()) : truth(flag.getBooleanValue()));
    } else if (cell instanceof FormulaRecord formula) {
      switch (formula.getCachedResultType()) {
        case BOOLEAN -> add(truth(formula.getCachedBooleanValue()));
        case ERROR -> add(error(formula.getCachedErrorValue()));
        case NUMERIC -> {
          boolean placeholder = formula.isCalcOnLoad() && formula.getValue() == 0;
          String number = styles.spell(formula.getValue(), cell.getXFIndex());
          sheet().add(column, placeholder ? CellFaults.NOT_CALCULATED : number, true);
        }
        default ->
            add(calculated || formula.hasCachedResultString() ? "" : CellFaults.NOT_CALCULATED);
      }
    }
  }

  private void add(String text) {
    sheet().add(column, text, false);
  }

  private SheetBuilder sheet() {
    return sheets.get(sheets.size() - 1);
  }

  private static String truth(boolean yes) {
    return yes ? "TRUE" : "FALSE";
  }

  private static String error(int code) {
    return FormulaError.forInt(code).getString();
  }
}
