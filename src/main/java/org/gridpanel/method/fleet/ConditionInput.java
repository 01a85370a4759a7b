package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that an inspection reads, such as a housing's corrosion.
 *
 * @param group inputs of one group are combined first
 * @param levels from the best reading to the worst
 */
public record ConditionInput(String name, String group, List<Level> levels)
    implements Serializable {
  /** The reading of an asset that lacks the part. */
  public static final String NOT_APPLICABLE = "n/a";

  /**
   * One possible reading.
   *
   * @param cap the worst health that it allows
   * @param collar the best health that it allows
   * @param upTo the largest measured number that picks it
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Level(
      String reading, double factor, double cap, double collar, @Nullable Double upTo)
      implements Serializable {
    /** What changes nothing. */
    public static final Level NEUTRAL =
        new Level("Not known", 1, HealthCurve.WORST, HealthCurve.NEW, null);

    public Level {
      reading = Text.requiredName("A reading", reading);
      FigureLimits.within("The factor", factor, 0.01, 10);
      FigureLimits.within("The cap", cap, HealthCurve.NEW, HealthCurve.WORST);
      FigureLimits.within("The collar", collar, HealthCurve.NEW, cap);
    }
  }

  public ConditionInput {
    name = Text.requiredName("An input's name", name);
    group = Text.optionalName("The group", group);
    levels = List.copyOf(levels);
    if (levels.isEmpty()) {
      throw Refusal.invalid("“" + name + "” needs at least one reading.");
    }
    FigureLimits.distinct("The reading", levels.stream().map(Level::reading));
    for (int at = 1; at < levels.size(); at++) {
      if (levels.get(at).factor() < levels.get(at - 1).factor()) {
        throw Refusal.invalid(
            "The readings of “%s” go from best to worst, but “%s” has a lower factor than “%s”."
                .formatted(name, levels.get(at).reading(), levels.get(at - 1).reading()));
      }
    }
  }

  public boolean isMeasured() {
    return levels.stream().anyMatch(level -> level.upTo() != null);
  }

  /** The place among the levels of a reading's name, or of a measured number; -1 for neither. */
  public int placeOf(String value) {
    for (int at = 0; at < levels.size(); at++) {
      if (levels.get(at).reading().equals(value)) {
        return at;
      }
    }
    return isMeasured() && Numbers.looksLikeNumber(value) ? placeOf(Numbers.parse(value)) : -1;
  }

  /**
   * The nearest threshold at or above it decides, so a measure may get worse in either direction.
   */
  private int placeOf(double measured) {
    int place = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < levels.size(); at++) {
      double upTo = Objects.requireNonNullElse(levels.get(at).upTo(), Double.MAX_VALUE);
      if (measured <= upTo && upTo < nearest) {
        place = at;
        nearest = upTo;
      }
    }
    return place;
  }
}
