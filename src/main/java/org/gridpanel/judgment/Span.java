package org.gridpanel.judgment;

import java.util.List;

/**
 * The range against which the panel measures take distances: a scale's own, or where it has none
 * the envelope of the answers. On a log scale, distances are those of the logarithms.
 *
 * @param low the range's start, as a logarithm on a log scale; so is the width
 */
public record Span(Scale scale, double low, double width) {
  /** The span of these ratings, which share their scale. */
  public static Span of(Scale scale, List<Ratings> all) {
    double least = scale.bounded() ? scale.low() : Double.POSITIVE_INFINITY;
    double most = scale.bounded() ? scale.high() : Double.NEGATIVE_INFINITY;
    for (Ratings ratings : scale.bounded() ? List.<Ratings>of() : all) {
      for (int at = 0; at < ratings.size(); at++) {
        least = Math.min(least, ratings.lower(at));
        most = Math.max(most, ratings.upper(at));
      }
    }
    return least < most
        ? new Span(scale, scale.toLinear(least), scale.toLinear(most) - scale.toLinear(least))
        : new Span(scale, 0, 0);
  }

  /** Where a value lies, from 0 to 1. Answers that are all the same lie at 0. */
  public double position(double value) {
    return width == 0 ? 0 : (scale.toLinear(value) - low) / width;
  }

  /** The value at a position. */
  public double at(double position) {
    return scale.fromLinear(low + position * width);
  }
}
