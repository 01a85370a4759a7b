package org.gridpanel.method.fleet.panel;

import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.model.Question;

/** The scales of a panel's judgements. Stored answers hold only while these stay as they are. */
public final class FleetScales {
  public static final Scale HEALTH =
      Scale.of(HealthCurve.NEW, HealthCurve.WORST)
          .withName("Health")
          .withWords(
              List.of(
                  band(1, "0.5 to 3: no wear to speak of."),
                  band(2, "3 to 5.5: some wear, and sound."),
                  band(3, "5.5 to 6.5: clear wear."),
                  band(4, "6.5 to 8: serious wear."),
                  band(5, "8 to 10: it needs work soon.")));

  public static final Scale LIFE =
      new Scale("Expected life", 1, 150, "years", false, null, List.of());

  private FleetScales() {}

  /** People err about costs by a factor, so these are pooled on their logarithms. */
  public static Scale cost(String currency) {
    return new Scale(Question.MONEY, 100, 1e12, currency, true, null, List.of());
  }

  private static Word band(int band, String description) {
    var range = new Interval(Bands.HEALTH_EDGES.get(band - 1), Bands.HEALTH_EDGES.get(band));
    return new Word(
        Bands.HEALTH.get(band - 1), range.lower(), range.midpoint(), range.upper(), description);
  }
}
