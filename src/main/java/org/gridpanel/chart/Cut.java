package org.gridpanel.chart;

import java.io.Serializable;
import java.util.Map;
import org.gridpanel.result.Chart.Tone;

/**
 * A cut line through a chart of ranges or triangles whose rows are in ranking order.
 *
 * @param afterRow how many rows lie above the line
 * @param zones by subject id; a row without a zone keeps its own tone
 */
public record Cut(int afterRow, Map<String, Zone> zones) implements Serializable {
  public Cut {
    zones = Map.copyOf(zones);
  }

  /** Which side of the line a subject is on, given the width of the ranges. */
  public enum Zone {
    SURELY_IN("Surely in", Tone.STRONG),
    BORDERLINE("Borderline", Tone.CAUTION),
    SURELY_OUT("Surely out", Tone.FAINT);

    private final String label;
    private final Tone tone;

    Zone(String label, Tone tone) {
      this.label = label;
      this.tone = tone;
    }

    public String label() {
      return label;
    }

    Tone tone() {
      return tone;
    }
  }
}
