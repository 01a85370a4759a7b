package org.gridpanel.audit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * What happened, on its way into the trail. Facts go into the chain for good. Texts are what people
 * typed: only their salted hashes are chained, so that they can be erased.
 */
public final class Event {
  /** The text that names a person. It never leaves the installation. */
  public static final String PERSON = "person";

  public static final String REASON = "reason";
  public static final String CHANGES = "changes";

  /** Before an item's id, these name the owner of its action and the reason for it. */
  public static final String OWNER_OF = "owner:";

  public static final String REASON_FOR = "reason:";

  private final Action action;
  private final Map<String, Object> facts = new TreeMap<>();
  private final Map<String, String> texts = new TreeMap<>();

  private Event(Action action) {
    this.action = action;
  }

  public static Event of(Action action) {
    return new Event(action);
  }

  public Event fact(String name, @Nullable Object value) {
    if (value != null) {
      // As a tree of its own it keeps its kind, which Jackson leaves out of a map's values.
      facts.put(name, Json.tree(value));
    }
    return this;
  }

  public Event text(String name, String text) {
    if (!text.isEmpty()) {
      texts.put(name, text);
    }
    return this;
  }

  public Event reason(String reason) {
    return text(REASON, reason);
  }

  public Event changes(List<Change> changes) {
    return changes.isEmpty() ? this : text(CHANGES, Json.write(changes));
  }

  public Action action() {
    return action;
  }

  Map<String, Object> facts() {
    return facts;
  }

  Map<String, String> texts() {
    return texts;
  }
}
