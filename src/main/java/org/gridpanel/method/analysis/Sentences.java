package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.pooling.Ratings;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;

/** Wording that the methods' results share. */
public final class Sentences {
  /** A chart of ranges or triangles has no more rows than this. */
  public static final int CHARTED = 60;

  /** Stands where a headline would otherwise call a lead clear. */
  public static final String NO_RANGES = "No item has a range, so nothing shows how sure that is.";

  private static final int NAMED = 5;
  private static final int FEW = 3;
  private static final int ENOUGH_ANSWERS = 3;

  private Sentences() {}

  /** "A, B and C"; of a long list, the first few and the number left. */
  public static String list(List<String> names) {
    return list(names, " and ", NAMED);
  }

  /** A shorter list, for an answer that must fit a phone's first screen. */
  public static String few(List<String> names, String conjunction) {
    return list(names, conjunction, FEW);
  }

  private static String list(List<String> names, String conjunction, int named) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int shown = names.size() > named + 1 ? named : names.size() - 1;
    String last =
        names.size() > named + 1
            ? Display.EN.count(names.size() - named) + " more"
            : names.get(shown);
    return String.join(", ", names.subList(0, shown)) + conjunction + last;
  }

  /** "A, B or C". */
  public static String either(List<String> names) {
    return list(names, " or ", NAMED);
  }

  /** Whether every interval is a single figure. */
  public static boolean rangeless(List<Placing> placings) {
    return placings.stream()
        .map(Placing::interval)
        .allMatch(at -> Figures.same(at.lower(), at.upper()));
  }

  /** A note on what unanimity moved in a ranking; none if it moved nothing. */
  public static List<String> unanimity(List<Placing> placings) {
    List<String> moves = moves(placings).map(Placing.Move::words).distinct().toList();
    return moves.isEmpty()
        ? List.of()
        : List.of(
            "Unanimity goes before the pooled figures: where no expert puts two items the other"
                + " way round, their order stands. That puts "
                + list(moves)
                + ". The ranges stay as they were pooled.");
  }

  /** A sentence to end a headline with, if unanimity decided first place. */
  public static String unanimousLead(List<Placing> placings) {
    List<String> moves =
        moves(placings).filter(Placing.Move::leading).map(Placing.Move::words).toList();
    return moves.isEmpty()
        ? ""
        : " Unanimity puts "
            + list(moves)
            + ": the pooled figures have it the other way round, but no expert does.";
  }

  private static Stream<Placing.Move> moves(List<Placing> placings) {
    return placings.stream().flatMap(placing -> Stream.ofNullable(placing.move()));
  }

  /** The names of those in first place. */
  public static String leaders(List<Placing> placings) {
    return list(
        placings.stream()
            .takeWhile(placing -> placing.rank() == 1)
            .map(placing -> placing.subject().name())
            .toList());
  }

  /** A sentence to end a caption with, if a table or chart leaves items out. */
  public static String leadingOnly(int shown, int all) {
    return all > shown
        ? " It covers the leading " + shown + " of " + Display.EN.count(all) + " items."
        : "";
  }

  /** A standing's flag: empty if enough experts answered. */
  public static String flag(int answers) {
    return answers < ENOUGH_ANSWERS ? "Only " + answers + " answered" : "";
  }

  public static Chart.Tone tone(Standing standing) {
    if (!standing.flag().isEmpty()) {
      return Chart.Tone.CAUTION;
    }
    return standing.rank() == 1 ? Chart.Tone.STRONG : Chart.Tone.PLAIN;
  }

  /** Warns of a panel of one, and of the standings that are flagged for too few answers. */
  public static List<String> thinPanel(List<Ratings> ratings, List<Standing> standings) {
    BitSet experts = new BitSet();
    for (Ratings each : ratings) {
      for (int at = 0; at < each.size() && experts.cardinality() < 2; at++) {
        experts.set(each.expert(at));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (experts.cardinality() == 1) {
      warnings.add("Only one expert's answers count, so the ranges cannot show any disagreement.");
    }
    List<String> flagged =
        standings.stream().filter(each -> !each.flag().isEmpty()).map(Standing::name).toList();
    if (!flagged.isEmpty()) {
      warnings.add(
          "Fewer than three experts answered for %s, so %s less sure than it looks."
              .formatted(list(flagged), flagged.size() == 1 ? "its place is" : "their order is"));
    }
    return warnings;
  }

  /** Names the items of this table that have no rank, so that none drops out unseen; or empty. */
  public static String unranked(Result result, String tableName) {
    Table table = result.table(tableName).orElse(null);
    int item = table == null ? -1 : table.columns().indexOf(Columns.ITEM);
    if (table == null || item < 0) {
      return "";
    }
    Set<String> ranked =
        result.standings().stream().map(Standing::subjectId).collect(Collectors.toSet());
    List<String> names =
        table.rows().stream()
            .filter(row -> !row.subjectId().isEmpty() && !ranked.contains(row.subjectId()))
            .map(row -> String.valueOf(row.cells().get(item)))
            .toList();
    return names.isEmpty() || ranked.isEmpty()
        ? ""
        : "Not rated in full, and so not ranked: " + few(names, " and ") + ".";
  }
}
