package org.gridpanel.record.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gridpanel.core.json.Json;
import org.gridpanel.record.chain.Narration;

/**
 * The texts in a model, a round's questions or a plan, whatever the method. Prose can be erased
 * from them. Names cannot: the chain repeats them, and things refer to each other by them.
 */
public final class DocumentTexts {
  public static final String ERASED = Narration.ERASED;

  /** The fields that hold prose, with what a reader calls them. */
  private static final Map<String, String> PROSE =
      Map.ofEntries(
          Map.entry("notes", "Note"),
          Map.entry("attributes.value", "Attribute"),
          Map.entry("prompt", "Wording of a question"),
          Map.entry("quantities.question", "Wording of a question"),
          Map.entry("meaning.wording", "Wording of a question"),
          Map.entry("description", "Description"),
          Map.entry("action", "Action"),
          Map.entry("function", "Function"),
          Map.entry("effect", "Effect"),
          Map.entry("cause", "Cause"),
          Map.entry("controls", "Controls"));

  private static final Set<String> UNTYPED = Set.of("id", "subjectId", "hash");

  private DocumentTexts() {}

  /** Gives each text with its label, which is empty unless it is prose. */
  public static void each(String json, BiConsumer<String, String> labelAndText) {
    walk(
        Json.read(json, JsonNode.class),
        "",
        (parent, field, label) -> {
          for (JsonNode value : valuesOf(parent.get(field))) {
            if (value.isTextual() && !value.asText().isEmpty() && !UNTYPED.contains(field)) {
              labelAndText.accept(parent.get(field).isTextual() ? label : "", value.asText());
            }
          }
        });
  }

  /** The document with {@link #ERASED} for these texts of prose; the same string if it has none. */
  public static String without(String json, Set<String> texts) {
    JsonNode tree = Json.read(json, JsonNode.class);
    JsonNode before = tree.deepCopy();
    walk(
        tree,
        "",
        (parent, field, label) -> {
          if (!label.isEmpty() && texts.contains(parent.get(field).asText())) {
            parent.put(field, ERASED);
          }
        });
    return tree.equals(before) ? json : Json.write(tree);
  }

  private interface Visitor {
    void visit(ObjectNode parent, String field, String label);
  }

  private static void walk(JsonNode node, String within, Visitor visitor) {
    if (node instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> each : object.properties()) {
        String field = each.getKey();
        if (field.equals("attributes") && each.getValue() instanceof ObjectNode columns) {
          // An asset's further columns, in a study's copy of a register.
          columns
              .fieldNames()
              .forEachRemaining(column -> visitor.visit(columns, column, "Attribute"));
          continue;
        }
        visitor.visit(
            object, field, PROSE.getOrDefault(field, PROSE.getOrDefault(within + "." + field, "")));
        walk(each.getValue(), field, visitor);
      }
    } else {
      node.forEach(element -> walk(element, within, visitor));
    }
  }

  private static Iterable<JsonNode> valuesOf(JsonNode value) {
    return value.isArray() ? value : Set.of(value);
  }
}
