package org.gridpanel.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The header of a table with an answer in each cell: experts, criteria or both run across. */
final class WideHeader {
  private static final Pattern END =
      Pattern.compile(
          "(?i)(?:(.*?)["
              + " _:.(-]+)?(?:(lower|low|lo|min|minimum|from|l)|upper|high|hi|max|maximum|to|u)(?:["
              + " _](?:bound|limit))?\\)?");
  private static final Pattern LIKE_EXPERT = Pattern.compile("(?i)(?:e|expert|rater)[ _-]?\\d+");
  private static final Pattern NOT_ANSWERS =
      Pattern.compile(
          "|no|nr|id|group|station|substation|location|type|description|units?|date|year|notes?"
              + "|comments?|remarks?|mean|average|avg|median|sum|total|min|max"
              + "|minimum|maximum|rank|sd|stdev|count");

  private WideHeader() {}

  /** Redoes a guess that found no column of experts beside one of answers. */
  static Mapping refine(Sheet sheet, Layout layout, Mapping guess) {
    if (guess.column(AnswerSheet.EXPERT) >= 0 || guess.headerRows() == 0) {
      return guess;
    }
    String key = layout.fields().get(0).key();
    int row = guess.firstDataRow(sheet) - 1;
    int names = guess.column(key) >= 0 ? guess.column(key) : cornerColumn(sheet, row + 1);
    Mapping header = new Mapping(guess.headerRow(), guess.headerRows(), Map.of());
    if (guess.headerRows() == 1 && isSecondRow(sheet, row + 1, names)) {
      header = new Mapping(sheet.rowNumber(row), 2, Map.of());
    } else if (guess.headerRows() == 1 && row > 0 && isLowerRow(sheet, row, names)) {
      header = new Mapping(sheet.rowNumber(row - 1), 2, Map.of());
    }
    Mapping wide = new HeaderSearch(sheet, layout).under(header);
    boolean answerColumn =
        wide.column(AnswerSheet.ANSWER) >= 0
            || (wide.column(AnswerSheet.LOWER) >= 0 && !isSpread(sheet, wide));
    if (header.headerRows() == 1 && answerColumn) {
      return guess;
    }
    wide =
        wide.with(AnswerSheet.ANSWER, -1).with(AnswerSheet.LOWER, -1).with(AnswerSheet.UPPER, -1);
    boolean unnamedCorner =
        wide.column(key) < 0
            && names >= 0
            && !wide.columns().containsValue(names)
            && wide.otherColumnCount(sheet) > 2;
    return unnamedCorner ? wide.with(key, names) : wide;
  }

  /** Beside several experts' columns, "min" and "max" sum them up and are no answer's ends. */
  private static boolean isSpread(Sheet sheet, Mapping mapping) {
    String header = Header.of(sheet, mapping).get(mapping.column(AnswerSheet.LOWER)).text();
    return Spellings.bare(header).startsWith("min") && mapping.otherColumnCount(sheet) > 1;
  }

  /** The answers of a row, from the columns that are no field's. */
  static List<Slot> slots(Records records, List<String> notes) {
    List<Header> headers = Header.of(records.sheet(), records.mapping());
    List<Slot> columns = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    Map<String, Slot> lowerEnds = new LinkedHashMap<>();
    for (var other : records.otherColumns().entrySet()) {
      int column = other.getKey();
      Header header = headers.get(column);
      Matcher end = END.matcher(header.text());
      boolean isEnd = end.matches() && end.group(1) != null && isPaired(headers, end);
      if (isEnd && end.group(2) != null) {
        lowerEnds.put(end.group(1), named(records, withoutEnd(header, end), column, column));
      } else if (isEnd) {
        int lower = lowerColumn(records, lowerEnds.remove(end.group(1)), header);
        columns.add(named(records, withoutEnd(header, end), lower, column));
      } else if (holdsAnswers(header)) {
        columns.add(named(records, header, column, column));
      } else {
        leftOut.add(Spellings.quoted(other.getValue()));
      }
    }
    if (!lowerEnds.isEmpty()) {
      throw unpaired(records, lowerEnds.keySet().iterator().next());
    }
    List<Slot> slots = expertsFirst(columns);
    describe(records.place(), slots, leftOut, notes);
    return slots;
  }

  private static boolean holdsAnswers(Header header) {
    return !NOT_ANSWERS.matcher(Spellings.bare(header.bottom())).matches()
        && (header.top().isEmpty() || !NOT_ANSWERS.matcher(Spellings.bare(header.top())).matches());
  }

  /** "Anna L" is a name, unless "Anna U" is there too; "Anna lower" is always an end. */
  private static boolean isPaired(List<Header> headers, Matcher end) {
    String name = end.group(1);
    return end.group().length() - name.length() > "lower".length()
        || headers.stream()
                .filter(header -> header.text().startsWith(name))
                .map(header -> END.matcher(header.text()))
                .filter(other -> other.matches() && name.equals(other.group(1)))
                .count()
            > 1;
  }

  private static Header withoutEnd(Header header, Matcher end) {
    String name = end.group(1);
    return name.length() > header.top().length() && !header.top().isEmpty()
        ? new Header(header.top(), name.substring(header.top().length()).strip())
        : new Header("", name);
  }

  private static int lowerColumn(Records records, @Nullable Slot lower, Header upper) {
    if (lower == null) {
      throw unpaired(records, upper.text());
    }
    return lower.lower();
  }

  private static Refusal unpaired(Records records, String header) {
    return Problems.refusal(
        records.place(), Spellings.quoted(header) + " needs a lower column and then an upper one.");
  }

  private static Slot named(Records records, Header header, int lower, int upper) {
    if (records.has(AnswerSheet.EXPERT)) {
      return new Slot("", header.bottom(), lower, upper);
    }
    if (header.top().isEmpty()) {
      return new Slot(header.bottom(), "", lower, upper);
    }
    return records.has(AnswerSheet.CRITERION)
        ? new Slot(header.text(), "", lower, upper)
        : new Slot(header.top(), header.bottom(), lower, upper);
  }

  /** Experts are taken to stand over criteria, unless the lower row reads E1, E2 and so on. */
  private static List<Slot> expertsFirst(List<Slot> slots) {
    boolean swapped =
        slots.stream()
            .allMatch(
                slot ->
                    !slot.expert().isEmpty() && LIKE_EXPERT.matcher(slot.criterion()).matches());
    return slots.stream()
        .map(
            slot ->
                swapped
                    ? new Slot(
                        /* expert= */ slot.criterion(),
                        /* criterion= */ slot.expert(),
                        slot.lower(),
                        slot.upper())
                    : slot)
        .toList();
  }

  private static void describe(
      String place, List<Slot> slots, List<String> leftOut, List<String> notes) {
    String experts = listed(slots.stream().map(Slot::expert));
    String criteria = listed(slots.stream().map(Slot::criterion));
    notes.add(
        place
            + ": read with an answer in each cell."
            + (experts.isEmpty() ? "" : " Experts across: " + experts + ".")
            + (criteria.isEmpty() ? "" : " Criteria across: " + criteria + ".")
            + (leftOut.isEmpty() ? "" : " Left out: " + listed(leftOut.stream()) + "."));
  }

  private static String listed(Stream<String> names) {
    List<String> all = names.filter(name -> !name.isEmpty()).distinct().toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), 20)))
        + (all.size() > 20 ? " and " + (all.size() - 20) + " more" : "");
  }

  /** The first filled column of the first rows of data, if it holds names; else -1. */
  private static int cornerColumn(Sheet sheet, int firstRow) {
    int row = Math.min(firstRow + 1, sheet.rowCount() - 1);
    for (int column = 0; column < sheet.columnCount(); column++) {
      if (!sheet.text(row, column).isEmpty()) {
        return sheet.text(row, column).chars().anyMatch(Character::isAlphabetic) ? column : -1;
      }
    }
    return -1;
  }

  private static boolean isSecondRow(Sheet sheet, int row, int names) {
    String corner = sheet.text(row, names);
    return row < sheet.rowCount()
        && names >= 0
        && (corner.isEmpty() || corner.equals(sheet.text(row - 1, names)))
        && sheet.filledCells(row).size() > 1
        && sheet.filledCells(row).stream()
            .allMatch(cell -> Character.isAlphabetic(cell.codePointAt(0)));
  }

  /** A lower row repeats itself under each upper name, or shares a merged corner with it. */
  private static boolean isLowerRow(Sheet sheet, int row, int names) {
    List<String> cells = sheet.filledCells(row);
    String corner = sheet.text(row, names);
    boolean merged = !corner.isEmpty() && corner.equals(sheet.text(row - 1, names));
    return (merged || new HashSet<>(cells).size() < cells.size()) && !sheet.isBanner(row - 1);
  }
}
