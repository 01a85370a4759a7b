package org.gridpanel.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tries each of a sheet's first rows, alone and with the next, as the header of a layout. */
final class HeaderSearch {
  private static final int ROWS = 60;
  private static final int LOOSE = 1000;
  private static final int PROSE_LENGTH = 16;
  private static final Pattern REMARK =
      Pattern.compile("[(\\[（][^)\\]）]*[)\\]）]|\\b\\d+ ?(?:-|–|\\.\\.|to) ?\\d+\\b");

  private final Sheet sheet;
  private final Layout layout;
  private final Map<String, List<Match>> matchesBySpelling = new HashMap<>();

  /** A field that a header may mean; the lower the distance, the surer. */
  private record Match(Field field, int distance, int column) {}

  HeaderSearch(Sheet sheet, Layout layout) {
    this.sheet = sheet;
    this.layout = layout;
    for (Field field : layout.fields()) {
      List<String> names = new ArrayList<>(List.of(field.key(), field.label()));
      names.addAll(field.synonyms());
      for (int i = 0; i < names.size(); i++) {
        String name = Spellings.bare(names.get(i));
        learn(name, new Match(field, i, -1));
        if (name.length() > 2) {
          String otherNumber =
              name.endsWith("s") ? name.substring(0, name.length() - 1) : name + "s";
          learn(otherNumber, new Match(field, i + LOOSE / 2, -1));
        }
      }
    }
  }

  /** The header that names the most required fields, then the most fields, then is the widest. */
  Mapping best() {
    Mapping best = new Mapping(0, 0, Map.of());
    long bestScore = -1;
    for (int rows = 1; rows <= 2; rows++) {
      for (int row = 0; row + rows <= Math.min(sheet.rowCount(), ROWS); row++) {
        Mapping mapping = under(new Mapping(sheet.rowNumber(row), rows, Map.of()));
        long required = (long) layout.fields().size() - mapping.missing(layout).size();
        long width = rows == 1 ? new HashSet<>(sheet.filledCells(row)).size() : 0;
        long score = (required << 40) + ((long) mapping.columns().size() << 20) + width;
        if (score > bestScore && !sheet.isBanner(row)) {
          best = mapping;
          bestScore = score;
        }
      }
    }
    return isBareList(best) ? under(new Mapping(0, 0, Map.of())) : best;
  }

  /** Gives each field its likeliest column; without a header, required fields go in order. */
  Mapping under(Mapping header) {
    Map<String, Integer> columns = new HashMap<>();
    if (header.headerRows() == 0) {
      header.missing(layout).stream()
          .limit(sheet.columnCount())
          .forEachOrdered(field -> columns.put(field.key(), columns.size()));
    }
    for (Match match : matches(Header.of(sheet, header))) {
      String key = match.field().key();
      if (!columns.containsKey(key)
          && !columns.containsValue(match.column())
          && !isProse(match, header)) {
        columns.put(key, match.column());
      }
    }
    return new Mapping(header.headerRow(), header.headerRows(), columns);
  }

  /** A column headed "Detection" may hold a rating, or sentences on how a fault is detected. */
  private boolean isProse(Match match, Mapping header) {
    if (!match.field().holdsNumbers()
        || match.field().required()
        || AnswerSheet.isAnswers(layout)) {
      return false;
    }
    List<String> cells = header.samples(sheet, match.column(), ROWS);
    return cells.stream().noneMatch(cell -> Character.isDigit(cell.charAt(0)))
        && cells.stream().mapToInt(String::length).average().orElse(0) > PROSE_LENGTH;
  }

  /** People paste a list of names without its header; a file is expected to have one. */
  private boolean isBareList(Mapping best) {
    return sheet.source().file().equals(Source.PASTE)
        && best.columns().isEmpty()
        && !AnswerSheet.isAnswers(layout);
  }

  private List<Match> matches(List<Header> headers) {
    List<Match> matches = new ArrayList<>();
    for (int column = 0; column < headers.size(); column++) {
      Header header = headers.get(column);
      if (!header.top().isEmpty()) {
        match(header.text(), column, matches);
      }
      if (!header.bottom().isEmpty()) {
        match(header.bottom(), column, matches);
      }
    }
    matches.sort(
        Comparator.comparing((Match match) -> !match.field().required())
            .thenComparingInt(Match::distance));
    return matches;
  }

  private void match(String text, int column, List<Match> matches) {
    List<String> spellings = List.of(text, REMARK.matcher(text).replaceAll(""));
    for (int i = 0; i < spellings.size(); i++) {
      for (Match known :
          matchesBySpelling.getOrDefault(Spellings.bare(spellings.get(i)), List.of())) {
        matches.add(new Match(known.field(), known.distance() + i * LOOSE, column));
      }
    }
  }

  private void learn(String spelling, Match match) {
    if (!spelling.isEmpty()) {
      matchesBySpelling.computeIfAbsent(spelling, key -> new ArrayList<>()).add(match);
    }
  }
}
