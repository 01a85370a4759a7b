package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.FirstPlace;
import org.gridpanel.core.ranking.Ranks;
import org.gridpanel.core.ranking.RatingProfile;
import org.gridpanel.core.ranking.Unanimity;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.model.Correction;
import org.jspecify.annotations.Nullable;

/** Ranked intervals against each other: the chances, and how they are told and drawn. */
public final class RankComparison {
  public static final String CHANCES_NOTE =
      "The chances compare ranges of opinion, taking every value in a range as equally likely."
          + " They are not frequencies of real events.";

  private static final int COMPARED = 50;
  private static final int DRAWN = 10;
  private static final double FIRM = 0.9;
  private static final double LIKELY = 0.7;

  private final List<Placing> placings;
  private final boolean highFirst;
  private final double[] chances;

  public RankComparison(List<Placing> placings, boolean highFirst) {
    this.placings = placings;
    this.highFirst = highFirst;
    this.chances = FirstPlace.chances(placings.stream().map(Placing::interval).toList(), highFirst);
  }

  /** Ranks the subjects that have an interval by its midpoint; null leaves one out. */
  public static List<Placing> place(
      List<Subject> subjects, List<@Nullable Interval> intervals, boolean highFirst) {
    return place(subjects, intervals, highFirst, (subject, profile) -> {});
  }

  /** The same, but {@link Unanimity} goes first. The source tells what each interval rests on. */
  public static List<Placing> place(
      List<Subject> subjects,
      List<@Nullable Interval> intervals,
      boolean highFirst,
      RatingProfile.Source source) {
    int[] indexes = new int[subjects.size()];
    List<Interval> present = new ArrayList<>(subjects.size());
    for (int i = 0; i < subjects.size(); i++) {
      Interval interval = intervals.get(i);
      if (interval != null) {
        indexes[present.size()] = i;
        present.add(interval);
      }
    }
    int[] ranks = Ranks.of(present, highFirst);
    var unanimity =
        new Unanimity(ranks, highFirst, (k, profile) -> source.describe(indexes[k], profile));
    List<Placing> placings = new ArrayList<>(ranks.length);
    for (int k : unanimity.order()) {
      Subject subject = subjects.get(indexes[k]);
      int rank = unanimity.rank(k);
      int anchor = unanimity.anchor(k);
      Placing.Move move = null;
      if (anchor != k) {
        int order = rank - unanimity.rank(anchor);
        String where = order == 0 ? " level with " : order < 0 ? " before " : " after ";
        String words = subject.name() + where + subjects.get(indexes[anchor]).name();
        move = new Placing.Move(words, rank == 1 || ranks[k] == 1);
      }
      while (unanimity.anchor(anchor) != anchor) {
        anchor = unanimity.anchor(anchor);
      }
      placings.add(
          new Placing(
              indexes[k], subject, present.get(k), rank, present.get(anchor).midpoint(), move));
    }
    return List.copyOf(placings);
  }

  /** The correction that brought unanimity in, with the parts of a method's own that it affects. */
  public static Correction unanimity(String... own) {
    List<String> shared =
        List.of(
            Correction.STANDINGS + ".rank",
            "revision.rank",
            "revision.unrevised_rank",
            Sensitivity.VARIANTS,
            Robustness.TABLE);
    return new Correction(
        "Where no expert puts two items the other way round, pooling no longer does.",
        Stream.concat(shared.stream(), Stream.of(own)).toList());
  }

  /** The chance of first place of the subject at this position in the ranking. */
  public double chance(int position) {
    return chances[position];
  }

  /** What leads and how sure that is; {@code pooled} if the ranges are a panel's. */
  public String headline(boolean pooled) {
    if (placings.isEmpty()) {
      return "Nothing can be ranked yet: no item has all the answers that it needs.";
    }
    if (placings.size() == 1) {
      return name(0) + " is the only item ranked, so there is nothing to compare it with.";
    }
    String overruled = Sentences.unanimousLead(placings);
    if (placings.get(1).rank() == 1) {
      return Sentences.leaders(placings)
          + " share first place: the answers do not separate them."
          + overruled;
    }
    if (!overruled.isEmpty()) {
      return name(0) + " leads." + overruled;
    }
    if (Sentences.rangeless(placings)) {
      return name(0) + " leads. " + Sentences.NO_RANGES;
    }
    if (Figures.same(chances[0], 1)) {
      return "%s leads clearly: its %srange does not overlap any other."
          .formatted(name(0), pooled ? "pooled " : "");
    }
    return name(0) + " leads. " + lead() + outsider();
  }

  private String lead() {
    double ahead = ahead(0, 1);
    String verdict = ahead >= LIKELY ? "likely but not sure" : "too close to call";
    return "Its lead over %s is %s: the chance that it is ahead is %s."
        .formatted(name(1), ahead >= FIRM ? "firm" : verdict, Display.EN.share(ahead));
  }

  private String outsider() {
    int likeliest = byChance(1)[0];
    if (Math.round(100 * chances[likeliest]) == Math.round(100 * chances[0])) {
      return "";
    }
    return " %s has a wider range, and so the best chance of first place: %s."
        .formatted(name(likeliest), Display.EN.share(chances[likeliest]));
  }

  public Findings.Part comparison(String figure) {
    return new Findings.Part("comparison", true, () -> comparisonTable(figure));
  }

  private Table comparisonTable(String figure) {
    List<Placing> leading = placings.subList(0, Math.min(COMPARED, placings.size()));
    List<Table.Row> rows = new ArrayList<>();
    for (Placing one : leading) {
      for (Placing other : leading) {
        if (one.index() != other.index()) {
          double chance = one.interval().chanceAbove(other.interval());
          Subject subject = one.subject();
          rows.add(Table.Row.of(subject.id(), subject.name(), other.subject().name(), chance));
        }
      }
    }
    return new Table(
        "comparison",
        "Pairwise chances",
        "The chance that an item's "
            + figure
            + " is greater than the other's."
            + Sentences.leadingOnly(COMPARED, placings.size()),
        Table.Use.DETAIL,
        List.of(
            Columns.ITEM,
            Columns.text("other", "Other item"),
            Columns.share("chance_greater", "Chance of being greater")),
        rows);
  }

  /** The chances of first place, whose figures are in the named table. */
  public Chart firstPlaceChart(String table) {
    List<Chart.Share> shares =
        Arrays.stream(byChance(DRAWN))
            .filter(k -> chances[k] > 0)
            .mapToObj(k -> new Chart.Share(placings.get(k).subject().id(), name(k), chances[k]))
            .toList();
    long contenders = Arrays.stream(chances).filter(chance -> chance > 0).count();
    String rest = contenders < chances.length ? " Within them, no other item can be." : "";
    String caption =
        "How likely each item is to be first, given the ranges."
            + (contenders > DRAWN ? " The " + DRAWN + " best chances are shown." : rest);
    return new Chart.Shares(
        new Chart.Heading("first-place", "Chance of first place", caption, table), shares);
  }

  public Chart pairwiseChart() {
    int size = Math.min(DRAWN, placings.size());
    List<List<@Nullable Double>> cells = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      List<@Nullable Double> line = new ArrayList<>();
      for (int column = 0; column < size; column++) {
        line.add(row == column ? null : ahead(row, column));
      }
      cells.add(line);
    }
    List<String> names = IntStream.range(0, size).mapToObj(this::name).toList();
    String caption =
        "The chance that the row's item ranks ahead of the column's; 50% is a toss-up."
            + Sentences.leadingOnly(DRAWN, placings.size());
    return new Chart.Matrix(
        new Chart.Heading("pairwise", "Head to head", caption, "comparison"), names, names, cells);
  }

  /** The positions with the best chances, best first. */
  private int[] byChance(int limit) {
    int[] best = new int[Math.min(limit, chances.length)];
    boolean[] taken = new boolean[chances.length];
    for (int k = 0; k < best.length; k++) {
      best[k] = -1;
      for (int position = 0; position < chances.length; position++) {
        if (!taken[position] && (best[k] < 0 || chances[position] > chances[best[k]])) {
          best[k] = position;
        }
      }
      taken[best[k]] = true;
    }
    return best;
  }

  private double ahead(int one, int other) {
    Interval first = placings.get(one).interval();
    Interval second = placings.get(other).interval();
    return highFirst ? first.chanceAbove(second) : second.chanceAbove(first);
  }

  private String name(int position) {
    return placings.get(position).subject().name();
  }
}
