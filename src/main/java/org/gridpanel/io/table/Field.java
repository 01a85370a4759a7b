package org.gridpanel.io.table;

import java.io.Serializable;
import java.util.List;

/**
 * One column that a table may have.
 *
 * @param key its header in templates, and its name in mappings and forms
 * @param synonyms other headers that mean the same, the likeliest first
 * @param unit what its numbers are read in, such as "km", "share" or "money per year"; empty where
 *     they have none
 * @param required whether the column must be there, with every cell filled
 */
public record Field(
    String key,
    String label,
    Kind kind,
    boolean required,
    List<String> synonyms,
    String help,
    String example,
    String unit)
    implements Serializable {
  /** The unit of a field whose numbers keep the one that their header names. */
  public static final String ANY_UNIT = "any";

  public Field {
    synonyms = List.copyOf(synonyms);
  }

  public Field(
      String key,
      String label,
      Kind kind,
      boolean required,
      List<String> synonyms,
      String help,
      String example) {
    this(key, label, kind, required, synonyms, help, example, "");
  }

  /** What its cells hold. */
  public enum Kind {
    TEXT,
    NUMBER,
    YES_NO,
    /** A number, an interval or words. */
    ANSWER,
    DATE,
    /** A month of a year; a whole date counts as its month. */
    MONTH
  }

  public static Field required(String key, String label, Kind kind) {
    return new Field(key, label, kind, true, List.of(), "", "");
  }

  public static Field optional(String key, String label, Kind kind) {
    return new Field(key, label, kind, false, List.of(), "", "");
  }

  /** In place of the unit that its layout's header words give. */
  public Field in(String newUnit) {
    return new Field(key, label, kind, required, synonyms, help, example, newUnit);
  }

  public Field alsoCalled(String... headers) {
    return new Field(key, label, kind, required, List.of(headers), help, example, unit);
  }

  public Field explained(String newHelp, String newExample) {
    return new Field(key, label, kind, required, synonyms, newHelp, newExample, unit);
  }

  public boolean holdsDates() {
    return kind == Kind.DATE || kind == Kind.MONTH;
  }

  public boolean holdsMoney() {
    return unit.startsWith("money");
  }

  public boolean holdsNumbers() {
    return kind == Kind.NUMBER || kind == Kind.ANSWER;
  }
}
