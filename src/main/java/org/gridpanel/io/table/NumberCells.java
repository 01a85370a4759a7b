package org.gridpanel.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.workbook.CellFaults;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.io.workbook.SheetSource;

/**
 * The cells of a sheet that hold numbers or answers. A number such as 1,234 or 1.234 is read by the
 * decimal mark that the others of its column show, or else those of the other such columns.
 */
public final class NumberCells {
  private static final Pattern NUMBER =
      Pattern.compile("(?<!\\d)\\d++(?:[.,' ’]\\d++){0,8}+([eE])?");
  private static final Pattern TWO_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPS = Pattern.compile("\\d{1,3}([.,])\\d{3}(?:\\1\\d{3})+");
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("(?:\\d++|(?=[.,]\\d))(?:[.,'’\\h]\\d++){0,8}+(?:[eE][+−-]?\\d++)?");
  private static final int POINT = 1;
  private static final int COMMA = 2;

  private final Sheet sheet;
  private final int[] rows;
  private final List<Integer> columns;
  private final Map<Integer, Integer> marksByColumn = new HashMap<>();
  private final boolean pointInDoubt;
  private final boolean inWorkbook;
  private final int[] settledMarks;
  private final Map<Integer, BigDecimal> factors;

  /** The factors turn the numbers of some columns into another unit. */
  public NumberCells(
      Sheet sheet, int[] rows, List<Integer> columns, Map<Integer, BigDecimal> factors) {
    this.factors = factors;
    this.sheet = sheet;
    this.rows = rows;
    SheetSource source = sheet.source();
    // Spreadsheets with a decimal comma save with semicolons, and a paste is as they show it.
    this.pointInDoubt = source.separator() == ';' || source.file().equals(SheetSource.PASTE);
    this.inWorkbook = source.separator() == 0 && !source.equals(SheetSource.FORM);
    this.columns = columns;
    this.settledMarks = new int[sheet.columnCount()];
    Arrays.fill(settledMarks, -1);
  }

  /** Reads a number; one with a percent sign is a share of 1. */
  static double number(String typed) {
    if (!typed.endsWith("%") || typed.length() == 1) {
      return Numbers.parse(typed);
    }
    double percent = Numbers.parse(typed.substring(0, typed.length() - 1));
    return Numbers.timesPowerOfTen(percent, -2);
  }

  /** Whether the cell needs no settling by its column's decimal mark. */
  public boolean isSameInEveryColumn(int row, int column) {
    return (!sheet.hasComma() && !pointInDoubt && !inWorkbook)
        || sheet.isStoredNumber(row, column)
        || !hasThreeDigitGroup(sheet.text(row, column));
  }

  /** The number, if the cell is no more than a few digits and a sure decimal point; else NaN. */
  double plain(int row, int column) {
    String text = sheet.text(row, column);
    boolean asItIs =
        isSameInEveryColumn(row, column) && (factors.isEmpty() || !factors.containsKey(column));
    return asItIs ? Numbers.plain(text, 0, text.length()) : Double.NaN;
  }

  /** The cell's text in its field's unit, with no number left that can be read in two ways. */
  public String typed(int row, int column) {
    String text = sheet.text(row, column);
    CellFaults.refuseError(text);
    CellFaults.refuseDate(text);
    if (!isSameInEveryColumn(row, column)) {
      text =
          NUMBER
              .matcher(text)
              .replaceAll(found -> isTwoWay(found.group()) ? settle(found.group(), column) : "$0");
    }
    BigDecimal factor = factors.get(column);
    return factor == null ? text : times(text, factor);
  }

  /** Multiplies each number in a text, unless a percent sign has given it a unit of its own. */
  public static String times(String text, BigDecimal factor) {
    if (text.contains("%")) {
      return text;
    }
    return WHOLE_NUMBER
        .matcher(text)
        .replaceAll(
            found -> {
              var number = new BigDecimal(Numbers.exact(Numbers.parse(found.group())));
              double product = Numbers.toDouble(number.multiply(factor));
              if (!Double.isFinite(product)) {
                throw Refusal.invalid(Spellings.quoted(text) + " is too large.");
              }
              return Numbers.exact(product);
            });
  }

  private static boolean hasThreeDigitGroup(String text) {
    int digits = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits += digits < 0 ? 0 : 1;
      } else if (digits == 3) {
        return true;
      } else {
        digits = c == '.' || c == ',' ? 0 : -1;
      }
    }
    return digits == 3;
  }

  private static boolean isTwoWay(String number) {
    return TWO_WAY.matcher(number).matches();
  }

  private String settle(String number, int column) {
    int own = number.contains(",") ? COMMA : POINT;
    int marks = marksFor(column);
    // A workbook's text 22.500 was typed by a person, since no program adds the zeros.
    boolean doubtful = pointInDoubt || (inWorkbook && number.endsWith("0"));
    if (marks == own || (marks == 0 && own == POINT && !doubtful)) {
      return number.replace(',', '.');
    }
    String whole = number.replace(",", "").replace(".", "");
    if (marks == 0 || marks == (POINT | COMMA)) {
      throw Refusal.invalid(new AmbiguousNumber(number).advice());
    }
    return whole;
  }

  /** Whether any number shows which mark stands for decimals in this column. */
  boolean showsDecimalMark(int column) {
    return marksFor(column) != 0;
  }

  private int marksFor(int column) {
    if (settledMarks[column] < 0) {
      int own = marksIn(column);
      settledMarks[column] =
          own != 0 ? own : columns.stream().mapToInt(this::marksIn).reduce(0, (a, b) -> a | b);
    }
    return settledMarks[column];
  }

  private int marksIn(int column) {
    return marksByColumn.computeIfAbsent(column, this::scan);
  }

  private int scan(int column) {
    int marks = 0;
    Set<String> seen = new HashSet<>();
    for (int row : rows) {
      String text = sheet.text(row, column);
      // In brackets a comma may part the ends of an interval.
      if (!sheet.isStoredNumber(row, column) && !text.startsWith("[") && seen.add(text)) {
        for (Matcher found = NUMBER.matcher(text); found.find(); ) {
          marks |= markShownBy(found.group());
        }
      }
    }
    return marks;
  }

  private static int markShownBy(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || isTwoWay(number)) {
      return 0;
    }
    boolean comma = number.charAt(last) == ',';
    return comma != GROUPS.matcher(number).matches() ? COMMA : POINT;
  }
}
