package org.gridpanel.method.rpn;

import java.util.List;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Named;
import org.gridpanel.method.model.NamedList;
import org.jspecify.annotations.Nullable;

/**
 * One piece of equipment. Its figures may be filled in later; until then the model has gaps.
 *
 * @param failureRate the generic rate, in one unit for all equipment
 * @param severity from 1 to 10
 * @param detection from 1 to 10, where more is harder to detect
 * @param delay the mean time from failure to repair, which counts where detection is not given
 */
public record Equipment(
    String id,
    String name,
    String group,
    String notes,
    List<Attribute> attributes,
    @Nullable Double cost,
    @Nullable Double failureRate,
    @Nullable Double severity,
    @Nullable Double detection,
    @Nullable Double delay)
    implements Named<Equipment> {
  public Equipment {
    id = NamedList.id(id);
    name = Text.requiredName("The equipment's name", name);
    group = Text.optionalName("The group", group);
    notes = Text.paragraph("The note", notes);
    attributes = Attribute.checked(attributes);
    Subject.checkCost(cost);
    checkRate(failureRate);
    checkGrade("Severity", severity);
    checkGrade("Detection", detection);
    checkDelay(delay);
  }

  /** Equipment with just what the priority needs. */
  public static Equipment of(String name, double failureRate, double severity, double detection) {
    return new Equipment("", name, "", "", List.of(), null, failureRate, severity, detection, null);
  }

  @Override
  public Equipment withId(String otherId) {
    return new Equipment(
        otherId, name, group, notes, attributes, cost, failureRate, severity, detection, delay);
  }

  Equipment withSeverity(double other) {
    return new Equipment(
        id, name, group, notes, attributes, cost, failureRate, other, detection, delay);
  }

  Subject subject() {
    return new Subject(id, name, group, cost);
  }

  static void checkRate(@Nullable Double rate) {
    if (rate != null && !(rate > 0 && rate <= Scale.LIMIT)) {
      throw Refusal.invalid("A failure rate must be a number above 0.");
    }
  }

  static void checkGrade(String what, @Nullable Double grade) {
    if (grade != null && !(grade >= 1 && grade <= 10)) {
      throw Refusal.invalid(
          what + " runs from 1 to 10, so it cannot be " + Display.EN.full(grade) + ".");
    }
  }

  static void checkDelay(@Nullable Double delay) {
    if (delay != null && !(delay >= 0 && delay <= Scale.LIMIT)) {
      throw Refusal.invalid("A delay must be a number, 0 or more.");
    }
  }
}
