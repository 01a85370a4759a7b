package org.gridpanel.io.table.header;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.ReadOptions.Choice;
import org.gridpanel.io.table.ReadOptions.Topic;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.Doubt.Way;
import org.gridpanel.io.workbook.Sheet;

/** Units in a title, a footnote or a column of their own, which do not say what they apply to. */
final class DistantUnits {
  private static final int FOOTNOTES = 5;
  private static final Pattern STATED =
      Pattern.compile("(?i)(?:\\bin |\\bunits?: ?|[(\\[])([^()\\[\\],;.]{1,30})");

  private final Sheet sheet;
  private final ColumnMapping mapping;
  private final List<Header> headers;

  /** Each unit with its place, as a question names it. */
  private final Map<Unit, String> places = new LinkedHashMap<>();

  private final List<Unit> ofRows = new ArrayList<>();

  DistantUnits(Sheet sheet, ColumnMapping mapping, List<Header> headers) {
    this.sheet = sheet;
    this.mapping = mapping;
    this.headers = headers;
    for (int row = 0; row < sheet.rowFrom(mapping.headerRow()); row++) {
      search(row);
    }
    int first = mapping.firstDataRow(sheet);
    for (int row = Math.max(first, sheet.rowCount() - FOOTNOTES); row < sheet.rowCount(); row++) {
      if (sheet.filledCells(row).stream().distinct().count() == 1) {
        search(row);
      }
    }
    for (int column : mapping.undecided(sheet)) {
      if (HeaderWords.COMMON.occurs("unit-columns", headers.get(column).text())) {
        mapping.samples(sheet, column, Integer.MAX_VALUE).stream()
            .distinct()
            .filter(Unit::isUnit)
            .map(Unit::of)
            .forEach(
                unit -> {
                  ofRows.add(unit);
                  places.put(unit, "Column " + Sheet.letter(column));
                });
      }
    }
  }

  /**
   * One for each column of numbers that names no unit, and whose figures such a unit would alter.
   */
  List<Doubt> doubts(TableLayout layout, ColumnUnits own) {
    List<Doubt> doubts = new ArrayList<>();
    for (Field field : layout.fields()) {
      int column = mapping.column(field.key());
      if (column >= 0
          && own.of(column).isNone()
          && !isSaid(column)
          && !mapping.samples(sheet, column, 1).isEmpty()) {
        places.keySet().stream()
            .filter(unit -> alters(unit, field))
            .findFirst()
            .ifPresent(unit -> doubts.add(doubt(column, unit)));
      }
    }
    return doubts;
  }

  private void search(int row) {
    for (String cell : sheet.filledCells(row)) {
      STATED
          .matcher(cell)
          .results()
          .map(found -> found.group(1))
          .filter(Unit::isUnit)
          .forEach(text -> places.put(Unit.of(text), "Row " + sheet.rowNumber(row)));
    }
  }

  private boolean isSaid(int column) {
    return mapping.choices().on(Topic.UNIT).stream()
        .anyMatch(choice -> ReadOptions.find(headers, choice.header()).contains(column));
  }

  private static boolean alters(Unit unit, Field field) {
    BigDecimal factor = unit.factorTo(field.unit());
    return factor != null && factor.compareTo(BigDecimal.ONE) != 0;
  }

  private Doubt doubt(int column, Unit unit) {
    String name = ReadOptions.nameOf(headers, column);
    var no = ColumnUnits.asTheyStand(headers, column);
    if (ofRows.contains(unit) && ofRows.stream().map(Unit::sizes).distinct().count() > 1) {
      String question =
          "%s gives the rows different units. If they are those of %s, bring it to one unit first.";
      return new Doubt(
          column, question.formatted(places.get(unit), Spellings.quoted(name)), List.of(no));
    }
    return new Doubt(
        column,
        "%s says %s. Is that the unit of %s?"
            .formatted(places.get(unit), Spellings.quoted(unit.name()), Spellings.quoted(name)),
        List.of(
            new Way("Read it in " + unit.name(), new Choice(Topic.UNIT, name, unit.name())), no));
  }
}
