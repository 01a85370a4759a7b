package org.gridpanel.app.web.scores;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.experts.TrackRecord;
import org.gridpanel.assets.hindsight.experts.TrackRecords;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.panel.FleetScales;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** How the viewer's ranges fared, and the link to that on their home page. */
@Named
@RequestScoped
public class TrackRecordPage {
  private static final int PAGE = 12;

  @Inject private SignedIn signedIn;
  @Inject private TrackRecords records;

  private @Nullable TrackRecord record;
  private @Nullable Boolean available;
  private int number;

  public void open() {
    record = records.own(signedIn.caller());
    number = Math.max(1, Math.min(getPages(), Request.number("page").orElse(1)));
    if (!Request.text("download").isEmpty()) {
      Request.send(getRecord().file());
    }
  }

  /** Worked out once in a request, and only on an expert's home page. */
  public boolean isAvailable() {
    if (available == null) {
      available = records.exists(signedIn.caller());
    }
    return available;
  }

  public TrackRecord getRecord() {
    return requireNonNull(record);
  }

  public List<TrackRecord.Line> getLines() {
    return getRecord().lines().stream().skip((number - 1L) * PAGE).limit(PAGE).toList();
  }

  public int getNumber() {
    return number;
  }

  public int getPages() {
    return (getRecord().lines().size() + PAGE - 1) / PAGE;
  }

  public String range(Interval range) {
    return AssetFacts.health(range.lower(), range.upper());
  }

  /** Rounding must not make a near miss read like a hit. */
  public String found(Outcome outcome) {
    String found = AssetFacts.health(outcome.found());
    if (outcome.foundBelow() && found.equals(AssetFacts.health(outcome.range().lower()))) {
      return "just under " + found;
    }
    boolean justOver =
        outcome.foundAbove() && found.equals(AssetFacts.health(outcome.range().upper()));
    return justOver ? "just over " + found : found;
  }

  /** Where a health lies along a strip, as SVG takes it. */
  public String place(double health) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * FleetScales.HEALTH.position(health));
  }
}
