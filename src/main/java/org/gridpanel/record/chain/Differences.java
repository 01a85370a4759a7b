package org.gridpanel.record.chain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Text;

/**
 * Says how two records differ without knowing what they are, so that the trail can describe a
 * change to any method's model. Things in a list are matched by id or name, not by position.
 */
public final class Differences {
  private static final int MOST_CHANGES = 40;
  private static final int LONGEST_VALUE = 300;
  private static final List<String> KEYS = List.of("id", "subjectId", "name", "label");
  private static final List<String> LABELS = List.of("name", "label");
  private static final Set<String> UNSPOKEN = Set.of("id", "subjectId", "generation");

  private final List<Change> changes = new ArrayList<>();
  private int unlisted;

  private Differences() {}

  public static List<Change> between(Object before, Object after) {
    Differences differences = new Differences();
    differences.compare("", Json.tree(before), Json.tree(after));
    if (differences.unlisted > 0) {
      differences.changes.add(new Change("Further changes", "", "" + differences.unlisted));
    }
    return List.copyOf(differences.changes);
  }

  private void compare(String path, JsonNode before, JsonNode after) {
    if (before.equals(after)) {
      return;
    }
    if (before.isObject() && after.isObject()) {
      compareFields(path, before, after);
    } else if (isListOfThings(before) && isListOfThings(after)) {
      compareThings(path, byKey(before), byKey(after));
    } else {
      add(path, describe(before), describe(after));
    }
  }

  private void compareFields(String path, JsonNode before, JsonNode after) {
    Set<String> names = new LinkedHashSet<>();
    before.fieldNames().forEachRemaining(names::add);
    after.fieldNames().forEachRemaining(names::add);
    names.removeAll(UNSPOKEN);
    for (String name : names) {
      compare(below(path, inWords(name)), before.path(name), after.path(name));
    }
  }

  private void compareThings(String path, Map<String, JsonNode> was, Map<String, JsonNode> is) {
    Set<String> keys = new LinkedHashSet<>(was.keySet());
    keys.addAll(is.keySet());
    for (String key : keys) {
      JsonNode before = was.getOrDefault(key, MissingNode.getInstance());
      JsonNode after = is.getOrDefault(key, MissingNode.getInstance());
      if (before.isMissingNode() || after.isMissingNode()) {
        add(path, describe(before), describe(after));
      } else {
        compare(below(path, first(after, LABELS)), before, after);
      }
    }
    if (was.equals(is) && !List.copyOf(was.keySet()).equals(List.copyOf(is.keySet()))) {
      add(path, "one order", "another order");
    }
  }

  private void add(String path, String before, String after) {
    if (before.equals(after)) {
      return;
    }
    if (changes.size() == MOST_CHANGES) {
      unlisted++;
    } else {
      changes.add(
          new Change(
              path, Text.shortened(before, LONGEST_VALUE), Text.shortened(after, LONGEST_VALUE)));
    }
  }

  private static boolean isListOfThings(JsonNode node) {
    return node.isArray() && byKey(node).size() == node.size() && !byKey(node).containsKey("");
  }

  private static Map<String, JsonNode> byKey(JsonNode list) {
    Map<String, JsonNode> things = new LinkedHashMap<>();
    list.forEach(thing -> things.put(first(thing, KEYS), thing));
    return things;
  }

  private static String first(JsonNode thing, List<String> fields) {
    return fields.stream()
        .filter(thing::hasNonNull)
        .findFirst()
        .map(f -> thing.get(f).asText())
        .orElse("");
  }

  private static String describe(JsonNode node) {
    if (node.isBoolean()) {
      return node.asBoolean() ? "yes" : "no";
    }
    if (node.isNumber()) {
      return node.asText().replaceFirst("\\.0$", "");
    }
    if (!node.isContainerNode()) {
      return node.isTextual() ? node.asText() : "";
    }
    StringJoiner parts = new StringJoiner(", ");
    if (node.isArray()) {
      node.forEach(element -> parts.add(describe(element)));
      return parts.toString();
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String value = describe(field.getValue());
      if (!value.isEmpty() && !UNSPOKEN.contains(field.getKey())) {
        boolean bare = LABELS.contains(field.getKey()) || field.getKey().equals("value");
        parts.add(bare ? value : inWords(field.getKey()) + " " + value);
      }
    }
    return parts.toString();
  }

  private static String below(String path, String step) {
    if (path.isEmpty() && !step.isEmpty()) {
      return step.substring(0, 1).toUpperCase(Locale.ROOT) + step.substring(1);
    }
    return step.isEmpty() ? path : path + " › " + step;
  }

  private static String inWords(String camelCase) {
    return camelCase.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }
}
