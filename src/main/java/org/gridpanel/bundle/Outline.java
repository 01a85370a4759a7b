package org.gridpanel.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** The study as it stood at the trail's end, for readers who do not want to replay the trail. */
record Outline(
    String id,
    String method,
    History.Settings settings,
    String model,
    List<Seats.Seat> members,
    List<Polls.Poll> rounds,
    List<Outcomes.Outcome> results) {

  static Outline of(StudyRecord record) {
    History history = record.history();
    return new Outline(
        record.head().study(),
        history.method(),
        history.settings(),
        history.model(),
        history.seats().all(),
        history.polls().all(),
        history.outcomes().all());
  }

  /**
   * Faults where a file says something else than the trail. A field that only one side has belongs
   * to another release; the seal still covers it.
   */
  static void compare(String place, String path, JsonNode stated, JsonNode due) {
    if (stated.isObject() && due.isObject()) {
      for (Map.Entry<String, JsonNode> field : due.properties()) {
        String name = field.getKey();
        if (stated.has(name)) {
          compare(place, path + "/" + name, stated.path(name), field.getValue());
        }
      }
    } else if (stated.isArray() && due.isArray()) {
      if (stated.size() != due.size()) {
        throw new Fault(
            place,
            "%s lists %s, but the trail gives %s.".formatted(path, stated.size(), due.size()));
      }
      for (int index = 0; index < due.size(); index++) {
        compare(place, path + "/" + index, stated.path(index), due.path(index));
      }
    } else if ((stated.isNumber() && due.isNumber())
        ? stated.doubleValue() != due.doubleValue()
        : !stated.equals(due)) {
      throw new Fault(place, "%s is %s, but the trail gives %s.".formatted(path, stated, due));
    }
  }
}
