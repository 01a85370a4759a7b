package org.gridpanel.io.chart;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart.Tone;

/**
 * A cut line through a chart whose rows are in ranking order, such as a {@link RankingChart}.
 *
 * @param afterRow how many rows lie above the line
 * @param zones by subject id; a row without a zone keeps its own tone
 * @param choice whether the rows are alternatives, which have zones but no line
 * @param order the subject ids as the line parts them; empty for the order of ranks
 * @param basis how the line was drawn, in words; may be empty
 */
public record ChartCut(
    int afterRow, Map<String, Zone> zones, boolean choice, List<String> order, String basis)
    implements Serializable {
  public ChartCut {
    zones = Map.copyOf(zones);
    order = List.copyOf(order);
  }

  /** The zone as the legend names it. */
  public static String label(Zone zone, boolean choice) {
    return switch (zone) {
      case IN -> choice ? "Surely best" : "Surely in";
      case BORDERLINE -> choice ? "In the running" : "Borderline";
      case OUT -> choice ? "Surely beaten" : "Surely out";
    };
  }

  /** The word for a zone that goes by the chance of making the cut, and not by proof. */
  public static String outlook(Zone zone) {
    return switch (zone) {
      case IN -> "Likely in";
      case BORDERLINE -> "Could go either way";
      case OUT -> "Likely out";
    };
  }

  static Tone tone(Zone zone) {
    return switch (zone) {
      case IN -> Tone.STRONG;
      case BORDERLINE -> Tone.CAUTION;
      case OUT -> Tone.FAINT;
    };
  }
}
