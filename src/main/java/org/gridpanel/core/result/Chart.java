package org.gridpanel.core.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.jspecify.annotations.Nullable;

/** What to draw, not how: the same description becomes an SVG or part of a PDF. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Chart.Ranges.class, name = "ranges"),
  @JsonSubTypes.Type(value = Chart.Triangles.class, name = "triangles"),
  @JsonSubTypes.Type(value = Chart.Shares.class, name = "shares"),
  @JsonSubTypes.Type(value = Chart.Matrix.class, name = "matrix"),
  @JsonSubTypes.Type(value = RiskMatrix.class, name = "risk-matrix"),
  @JsonSubTypes.Type(value = Curves.class, name = "curves"),
  @JsonSubTypes.Type(value = RankLines.class, name = "rank-lines"),
  @JsonSubTypes.Type(value = Graph.class, name = "graph")
})
public sealed interface Chart extends Serializable
    permits Chart.Ranges,
        Chart.Triangles,
        Chart.Shares,
        Chart.Matrix,
        RiskMatrix,
        Curves,
        RankLines,
        Graph {
  Heading heading();

  /**
   * Names a chart.
   *
   * @param table the name of the result's table that holds the same figures
   */
  record Heading(String name, String title, String caption, String table) implements Serializable {}

  /**
   * The axis of values; it spans the data, and these limits too where they are given.
   *
   * @param currency where the values are money; empty if nobody has named one
   * @param years true where they are calendar years
   * @param unit null for money and years, whose figures carry it, and in older results
   */
  record Axis(
      String label,
      @Nullable Double low,
      @Nullable Double high,
      boolean log,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String currency,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean years,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer decimals,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String unit)
      implements Serializable {
    /** The unit of probabilities from 0 to 1, which read "4%" or "1 in 16,000". */
    public static final String CHANCE = "chance";

    /** The unit follows the quantity after a comma: "in years", "from 1 to 10". */
    public Axis(
        String quantity, String unit, @Nullable Double low, @Nullable Double high, boolean log) {
      this(quantity, low, high, log, null, null, null, unit);
      if (quantity.isBlank() || unit.isBlank()) {
        throw new IllegalArgumentException(
            "An axis needs a quantity and a unit: " + quantity + unit);
      }
    }

    /** A user's unit as it follows the quantity. A scale without one counts in points. */
    public static String in(String unit) {
      return "in " + (unit.isBlank() ? "points" : unit);
    }

    /** Amounts from nothing upwards. */
    public static Axis ofMoney(String label, String currency) {
      return new Axis(label, 0.0, null, false, currency, null, null, null);
    }

    /** Bars need half a year more at either end. */
    public static Axis ofYears(double first, double last) {
      return new Axis("Year", first, last, false, null, true, null, null);
    }

    /** The years that the data span. */
    public static Axis ofYears() {
      return new Axis("Year", null, null, false, null, true, null, null);
    }

    /** With its figures rounded to so many decimals. */
    public Axis rounded(int places) {
      return new Axis(label, low, high, log, currency, years, places, unit);
    }

    /** The quantity and its unit. */
    public String title() {
      if (currency != null) {
        return label + ", in " + (currency.isEmpty() ? "money" : Display.sign(currency));
      }
      return unit == null ? label : label + ", " + (holdsChances() ? "as a chance" : unit);
    }

    public boolean holdsChances() {
      return CHANCE.equals(unit);
    }

    /** How a value or a range is printed beside its mark or in a table. */
    public Notation notation(double lower, double upper) {
      if (decimals != null) {
        return Display.EN.fixed(decimals);
      }
      if (currency != null) {
        return Display.EN.amounts(currency, lower, upper);
      }
      return holdsChances()
          ? Display.EN.chanceRanges(lower, upper)
          : Display.EN.ranges(lower, upper);
    }

    /** One value as it is printed. */
    public String figure(@Nullable Double value) {
      return value == null ? Display.UNDEFINED : notation(value, value).of(value);
    }
  }

  /** How much a row stands out. */
  enum Tone {
    STRONG,
    PLAIN,
    CAUTION,
    FAINT
  }

  /**
   * One row of a chart of ranges or triangles.
   *
   * @param subjectId what a click leads to, or empty
   * @param marker a point to set beside the range, such as the classic RPN
   */
  record Span(
      String subjectId,
      String label,
      double lower,
      double mode,
      double upper,
      @Nullable Double marker,
      Tone tone)
      implements Serializable {}

  /** A bar from lower to upper for each row; the marker's label is empty where none has one. */
  record Ranges(Heading heading, Axis axis, String markerLabel, List<Span> rows) implements Chart {}

  /** A fuzzy triangle for each row, on one axis. */
  record Triangles(Heading heading, Axis axis, String markerLabel, List<Span> rows)
      implements Chart {}

  /** A share from 0 to 1. */
  record Share(String subjectId, String label, double value) implements Serializable {}

  /** A bar from 0 for each row. */
  record Shares(Heading heading, List<Share> rows) implements Chart {}

  /**
   * A shaded grid of shares from 0 to 1, by row and then column; null leaves a cell blank.
   *
   * @param heat whether the pattern matters more than the figures: shades then run up to the
   *     largest cell, and narrow cells go without their figure so that all columns show
   */
  record Matrix(
      Heading heading,
      List<String> rowLabels,
      List<String> columnLabels,
      List<List<@Nullable Double>> cells,
      boolean heat)
      implements Chart {
    public Matrix(
        Heading heading,
        List<String> rowLabels,
        List<String> columnLabels,
        List<List<@Nullable Double>> cells) {
      this(heading, rowLabels, columnLabels, cells, false);
    }
  }
}
