package org.gridpanel.core.result;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The answer with which a result opens, in plain words. Replay does not compare it.
 *
 * @param action what to do, in a sentence
 * @param cost what that costs or what is at stake, in a sentence; empty if the model cannot tell
 * @param reason why it is as firm as it is, in a sentence or two
 * @param change what could change it, in a sentence or two; may be empty
 * @param chart the name of the one chart of the first view; empty for the result's first
 * @param table the name of the table whose first rows are the short list; empty for the first
 * @param columns the keys of the short list's columns; empty for all
 */
public record Opening(
    String action,
    String cost,
    Firmness firmness,
    String reason,
    String change,
    String chart,
    String table,
    List<String> columns)
    implements Serializable {
  /** The short list has no more rows than this. */
  public static final int LISTED = 8;

  public Opening {
    columns = List.copyOf(columns);
  }

  public Opening(String action, String cost, Firmness firmness, String reason, String change) {
    this(action, cost, firmness, reason, change, "", "", List.of());
  }

  /** How far the answer can be relied on. */
  public enum Firmness {
    /** It holds wherever in their ranges the figures lie, or nearly so. */
    FIRM("Firm"),
    /** Most of it holds, or it is the likeliest by some way. */
    FAIRLY_FIRM("Fairly firm"),
    /** Another answer could well be right. */
    OPEN("Not settled"),
    /** Nothing shows how sure it is, as when no figure has a range. */
    UNKNOWN("Not known");

    private final String word;

    Firmness(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }

    /** For an answer that is right with this chance. */
    public static Firmness ofChance(double chance) {
      if (chance >= 0.9) {
        return FIRM;
      }
      return chance >= 0.7 ? FAIRLY_FIRM : OPEN;
    }
  }

  /** One labelled part of the answer. */
  public record Line(String label, String text) implements Serializable {}

  /** With the chart and the short list of the first view. Three or four columns fit a phone. */
  public Opening showing(String chartName, String tableName, String... columnKeys) {
    return new Opening(
        action, cost, firmness, reason, change, chartName, tableName, List.of(columnKeys));
  }

  /** With one more sentence on what could change it. */
  public Opening unless(String sentence) {
    String both = (change + " " + sentence).strip();
    return new Opening(action, cost, firmness, reason, both, chart, table, columns);
  }

  /** No more than fairly firm. */
  public Opening doubted() {
    Firmness less = firmness == Firmness.FIRM ? Firmness.FAIRLY_FIRM : firmness;
    return new Opening(action, cost, less, reason, change, chart, table, columns);
  }

  /** With each sentence rewritten, as when names take the place of pseudonyms. */
  public Opening reworded(UnaryOperator<String> words) {
    return new Opening(
        words.apply(action),
        words.apply(cost),
        firmness,
        words.apply(reason),
        words.apply(change),
        chart,
        table,
        columns);
  }

  /** What to do and how firm that is, for a headline. */
  public String summary() {
    return (action + " " + reason).strip();
  }

  /** All but the action, without the parts that are empty. */
  public List<Line> lines() {
    return Stream.of(
            new Line("Cost", cost),
            new Line("How firm", reason.isEmpty() ? "" : firmness.word() + ". " + reason),
            new Line("What could change it", change))
        .filter(line -> !line.text().isEmpty())
        .toList();
  }

  /** The chart of the first view. */
  public Optional<Chart> chartOf(Result result) {
    return result.charts().stream()
        .filter(each -> each.heading().name().equals(chart))
        .findFirst()
        .or(() -> result.charts().stream().findFirst());
  }

  /** The table of the first view, with all its rows but only the chosen columns. */
  public Optional<Table> tableOf(Result result) {
    return result
        .table(table)
        .map(whole -> columns.isEmpty() ? whole : TableTrimming.withColumns(whole, columns))
        .or(
            () ->
                result.tables().stream().filter(each -> each.use() == Table.Use.MAIN).findFirst());
  }
}
