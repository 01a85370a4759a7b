package org.gridpanel.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A workbook's cell styles, as far as they say what a number stands for. */
final class NumberStyles {
  /** As in [$€-407], "CHF" or a bare £; [$-409] names only a language. */
  private static final Pattern CURRENCY =
      Pattern.compile("\\[\\$([^\\]-]*+)[^\\]]*+]|\" ?([A-Z]{3}) ?\"|(\\p{Sc})");

  private final List<String> currencies = new ArrayList<>();
  private final Map<Integer, String> codes = new HashMap<>();
  private final List<NumberStyle> styles = new ArrayList<>();
  private boolean from1904;

  void defineFormat(int id, String code) {
    codes.put(id, code);
  }

  void addStyle(int formatId) {
    styles.add(NumberStyle.of(formatId, codes.get(formatId)));
    String code = codes.getOrDefault(formatId, "");
    currencies.add(
        CURRENCY
            .matcher(code.substring(0, Math.min(code.length(), 255)))
            .results()
            .map(
                found ->
                    Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""))
            .filter(sign -> !sign.isEmpty())
            .findFirst()
            .orElse(""));
  }

  void clearStyles() {
    styles.clear();
    currencies.clear();
  }

  void countDaysFrom1904(boolean from1904) {
    this.from1904 = from1904;
  }

  String spell(double value, int style) {
    boolean known = style >= 0 && style < styles.size();
    return (known ? styles.get(style) : NumberStyle.PLAIN).spell(value + 0.0, from1904);
  }

  /** The sign or code that the style shows with a number; else empty. */
  String currency(int style) {
    return style >= 0 && style < currencies.size() ? currencies.get(style) : "";
  }
}
