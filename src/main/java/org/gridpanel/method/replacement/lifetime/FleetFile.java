package org.gridpanel.method.replacement.lifetime;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridpanel.files.ColumnCells;
import org.gridpanel.files.Field;
import org.gridpanel.files.Field.Kind;
import org.gridpanel.files.Layout;
import org.gridpanel.files.Records;
import org.gridpanel.files.Row;
import org.gridpanel.judgment.Names;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a table of fleet records: ages, dates or voltage drops. */
public final class FleetFile {
  public static final String CLASS = "class";

  private static final String NAME = "breaker";
  private static final String TIME = "time";
  private static final String EVENT = "event";
  private static final String ENTRY = "entry";
  private static final String INSTALLED = "installed";
  private static final String OBSERVED_FROM = "observed_from";
  private static final String FAILED_ON = "failed_on";
  private static final String LAST_SEEN = "last_seen";
  private static final String DROP = "voltage_drop";
  private static final String LIMIT = "limit";

  private static final int DIGITS_OF_A_DATE = 4;

  private static final Set<String> FAILED =
      Set.of("1", "yes", "y", "true", "x", "f", "failed", "failure", "fail", "ja", "wahr", "vrai");
  private static final Set<String> SOUND =
      Set.of(
          "0",
          "no",
          "n",
          "false",
          "s",
          "sound",
          "suspended",
          "suspension",
          "censored",
          "ok",
          "in service",
          "working",
          "nein",
          "falsch",
          "faux");

  public static final Layout LAYOUT =
      Layout.of(
          "Fleet records",
          Field.optional(NAME, "Unit", Kind.TEXT)
              .alsoCalled("name", "id", "asset", "serial number", "breaker id", "asset id")
              .explained(
                  "Optional. An import replaces the records of the same name, and the nameless"
                      + " records of the same class.",
                  "CB-0412"),
          Field.optional(CLASS, "Class", Kind.TEXT)
              .alsoCalled("type", "group", "breaker class", "breaker type")
              .explained("Each class gets its own ageing curve.", "35 kV"),
          Field.optional(TIME, "Age", Kind.NUMBER)
              .alsoCalled("years", "lifetime", "age at failure", "age years", "hours", "duration")
              .explained("Years from installation to failure, or to when it was last seen.", "34"),
          Field.optional(EVENT, "Failed", Kind.YES_NO)
              .alsoCalled("status", "failure", "state", "outcome")
              .explained("1 or yes if it failed, 0 or no if it is still sound.", "1"),
          Field.optional(ENTRY, "Entry age", Kind.NUMBER)
              .alsoCalled("age at entry", "entry time", "start age", "observed from age")
              .explained("Its age when the records began. Blank means from new.", "20"),
          Field.optional(INSTALLED, "Installed", Kind.DATE)
              .alsoCalled(
                  "installation",
                  "installed on",
                  "installation date",
                  "date of installation",
                  "install date",
                  "date installed",
                  "commissioned",
                  "in service since",
                  "year installed",
                  "installation year")
              .explained("In place of ages. A year alone stands for its middle.", "1985-06-01"),
          Field.optional(OBSERVED_FROM, "First observed", Kind.DATE)
              .alsoCalled(
                  "first observation",
                  "first seen",
                  "observed since",
                  "observation start",
                  "entry date",
                  "date of first observation",
                  "first observation date")
              .explained("When its records begin. Blank means from installation.", "2005-01-01"),
          Field.optional(FAILED_ON, "Failed on", Kind.DATE)
              .alsoCalled(
                  "failure date", "date of failure", "date failed", "failed at", "failed date")
              .explained("Blank if it is still sound.", "2019-03-25"),
          Field.optional(LAST_SEEN, "Last seen", Kind.DATE)
              .alsoCalled(
                  "last observed",
                  "last observation",
                  "observed until",
                  "end date",
                  "measured on",
                  "measured",
                  "measurement date",
                  "inspected",
                  "removed")
              .explained("When it was last known to be sound, or was measured.", "2024-12-31"),
          Field.optional(DROP, "Voltage drop", Kind.NUMBER)
              .alsoCalled("drop", "contact voltage drop", "measured drop")
              .explained("In place of “failed”: above the limit counts as failed.", "12.5"),
          Field.optional(LIMIT, "Maker's limit", Kind.NUMBER)
              .alsoCalled("drop limit", "voltage drop limit", "max drop", "allowed drop")
              .explained("The largest allowed drop, in the same unit.", "10"));

  private FleetFile() {}

  /** The layout in which the classes are in the column with this header; or null for no classes. */
  public static Layout groupedBy(@Nullable String column) {
    List<Field> fields = new ArrayList<>(LAYOUT.fields());
    fields.remove(LAYOUT.field(CLASS));
    if (column != null) {
      if (fields.stream().anyMatch(field -> field.key().equals(column) && isFigure(field))) {
        throw Refusal.invalid("The classes cannot come from the column “" + column + "”.");
      }
      fields.removeIf(field -> field.key().equals(column));
      fields.add(0, Field.required(column, column, Kind.TEXT));
    }
    return new Layout(LAYOUT.name(), fields);
  }

  private static boolean isFigure(Field field) {
    return field.kind() != Kind.TEXT;
  }

  /**
   * Hands each row on, and then refuses if any was wrong. A refusal by the taker is a fault of its
   * row.
   *
   * @param classKey the field that holds the classes
   */
  public static void read(Records records, String classKey, Consumer<FleetRecord> taker) {
    needOneOf(records, "“time”, with ages, or “installed”, with dates,", TIME, INSTALLED);
    needOneOf(records, "“event”, “failed_on” or “voltage_drop”", EVENT, FAILED_ON, DROP);
    var names = records.cells(NAME).read(Row::text);
    var classes = records.cells(classKey).read(Row::text);
    var times = records.cells(TIME).numbers();
    boolean datedEvents = hasDatedEvents(records);
    ColumnCells.Values<Boolean> events =
        datedEvents
            ? at -> null
            : records.cells(EVENT).read((row, key) -> row.read(key, FleetFile::event));
    var entries = records.cells(ENTRY).numbers();
    var installed = records.cells(INSTALLED).read(Row::roughDate);
    var observed = records.cells(OBSERVED_FROM).read(Row::roughDate);
    var failedOn = records.cells(datedEvents ? EVENT : FAILED_ON).read(Row::roughDate);
    var lastSeen = records.cells(LAST_SEEN).read(Row::roughDate);
    var drops = records.cells(DROP).numbers();
    var limits = records.cells(LIMIT).numbers();
    for (int at = 0; at < records.size(); at++) {
      Double time = times.at(at);
      Boolean failed = events.at(at);
      Double entry = entries.at(at);
      try {
        taker.accept(
            new FleetRecord(
                requireNonNullElse(names.at(at), ""),
                requireNonNullElse(classes.at(at), ""),
                time,
                failed,
                entry,
                installed.at(at),
                observed.at(at),
                failedOn.at(at),
                lastSeen.at(at),
                drops.at(at),
                limits.at(at)));
      } catch (Refusal refusal) {
        reject(records.row(at), blame(time, failed, entry), refusal);
      }
    }
    records.refuseIfFaulty();
  }

  /** Beside dates of installation, a column "failed" often holds the dates of the failures. */
  private static boolean hasDatedEvents(Records records) {
    if (records.has(INSTALLED) && records.has(EVENT) && !records.has(FAILED_ON)) {
      for (Row row : records) {
        if (!row.isBlank(EVENT)) {
          return row.text(EVENT).chars().filter(Character::isDigit).count() >= DIGITS_OF_A_DATE;
        }
      }
    }
    return false;
  }

  /** The column to name in a message about a row of ages; empty if no single one is at fault. */
  private static String blame(
      @Nullable Double time, @Nullable Boolean failed, @Nullable Double entry) {
    if (time == null || time <= 0) {
      return TIME;
    }
    if (entry != null && (entry < 0 || entry > time)) {
      return ENTRY;
    }
    return failed == null ? EVENT : "";
  }

  private static void reject(Row row, String key, Refusal refusal) {
    if (refusal.kind() == Refusal.Kind.TOO_LARGE || !refusal.problems().isEmpty()) {
      throw refusal;
    }
    if (!row.isFaulty()) {
      boolean ofAges = row.isBlank(INSTALLED) && row.isBlank(DROP);
      row.reject(ofAges ? key : "", refusal.getMessage());
    }
  }

  private static void needOneOf(Records records, String columns, String... keys) {
    if (Arrays.stream(keys).noneMatch(records::has)) {
      throw Refusal.invalid(
          List.of(new Problem(records.place(), "A column " + columns + " is needed.")));
    }
  }

  private static boolean event(String text) {
    String word = Names.key(text).replaceFirst("(?<=^[01])[.,]0+$", "");
    if (!FAILED.contains(word) && !SOUND.contains(word)) {
      throw Refusal.invalid(
          ("Write 1 for a failure and 0 for a unit that is still sound,"
                  + " not “%s”. Dates of failure go in a column “failed_on”.")
              .formatted(text));
    }
    return FAILED.contains(word);
  }
}
