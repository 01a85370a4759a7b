package org.gridpanel.files;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds what separates the cells of a text file, from its first lines. */
final class Separator {
  private static final int SAMPLE = 1 << 16;
  private static final int LINES = 200;
  // Cells hold tabs least often and bars most often (as lists), so a tie goes to the earlier.
  private static final String CANDIDATES = "\t;,|";
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\t;,|\\r\\n ])(?:\"[^\"]*+\")++(?![^\\t;,|\\r\\n ])");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private Separator() {}

  static char of(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES)
            .toList();
    char best = '\t';
    int bestScore = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      int score = score(lines, CANDIDATES.charAt(i));
      if (score > bestScore) {
        best = CANDIDATES.charAt(i);
        bestScore = score;
      }
    }
    return best;
  }

  /** Lines that it splits count, and those that it splits into the usual number count more. */
  private static int score(List<String> lines, char separator) {
    Map<Long, Integer> linesByCount = new HashMap<>();
    int split = 0;
    for (String line : lines) {
      long count = line.chars().filter(c -> c == separator).count();
      if (count > 0 && !(separator == ',' && hasOnlyDecimalCommas(line))) {
        linesByCount.merge(count, 1, Integer::sum);
        split++;
      }
    }
    boolean prose =
        separator == ','
            && split * 2 <= lines.size()
            && lines.stream().noneMatch(line -> line.replace(", ", "").contains(","));
    return split == 0 || prose ? 0 : 2 * split + Collections.max(linesByCount.values());
  }

  private static boolean hasOnlyDecimalCommas(String line) {
    return (line.indexOf(';') >= 0 || line.indexOf('\t') >= 0)
        && DECIMAL_COMMA.matcher(line).replaceAll("").indexOf(',') < 0;
  }
}
