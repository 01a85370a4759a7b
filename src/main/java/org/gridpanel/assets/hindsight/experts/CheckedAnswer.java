package org.gridpanel.assets.hindsight.experts;

import java.time.Instant;
import java.time.LocalDate;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.hindsight.scores.AssetInspections;
import org.gridpanel.method.hindsight.scores.Outcome;

/**
 * An expert's last word on an asset's health before an inspection, beside what that found.
 *
 * @param expert their pseudonym in the study
 * @param subject as their round named it: the asset, or its family
 * @param ofFamily whether it was given for the whole family
 * @param said the range as it was given, for {@code year}
 * @param outcome that range, carried forward to the year that was found
 * @param register the register's own range in the study's copy, carried forward likewise
 */
record CheckedAnswer(
    String expert,
    int round,
    Instant given,
    int asset,
    String subject,
    boolean ofFamily,
    int year,
    Interval said,
    AssetInspections.Found found,
    Outcome outcome,
    Interval register) {
  /** One inspection of one of a register's assets. */
  record Visit(int asset, LocalDate day) {}

  Visit visit() {
    return new Visit(asset, found.day());
  }

  /** Where several studies asked about an asset, it still counts once. */
  static CheckedAnswer later(CheckedAnswer one, CheckedAnswer other) {
    return other.given.isAfter(one.given) ? other : one;
  }
}
