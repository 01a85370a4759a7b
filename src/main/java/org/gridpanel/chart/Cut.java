package org.gridpanel.chart;

import java.io.Serializable;
import java.util.Map;
import org.gridpanel.judgment.Zone;
import org.gridpanel.result.Chart.Tone;

/**
 * A cut line through a chart whose rows are in ranking order, such as a {@link RankingChart}.
 *
 * @param afterRow how many rows lie above the line
 * @param zones by subject id; a row without a zone keeps its own tone
 */
public record Cut(int afterRow, Map<String, Zone> zones) implements Serializable {
  public Cut {
    zones = Map.copyOf(zones);
  }

  /** The zone as the legend names it. */
  public static String label(Zone zone) {
    return switch (zone) {
      case IN -> "Surely in";
      case BORDERLINE -> "Borderline";
      case OUT -> "Surely out";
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
