package org.gridpanel.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.model.Attribute;

/**
 * Which of a model's attributes experts see. A column that is no field's may hold anything, so it
 * comes in hidden and stays so until a coordinator shows it. {@code Question} drops what is hidden.
 */
public final class AttributeVisibility {
  private AttributeVisibility() {}

  /** A method whose model lists the attributes that are shown, since it has no tables. */
  public interface Chosen<M> extends Method<M> {
    Map<String, Boolean> attributes(M model);

    M showing(M model, List<String> names);
  }

  /** Whether experts see anything of each attribute, by its name and in the order of the rows. */
  public static <M> Map<String, Boolean> of(Model<M> model) {
    if (model.method() instanceof Chosen<M> role) {
      return role.attributes(model.content());
    }
    Map<String, String> names = new HashMap<>();
    Map<String, Boolean> shown = new LinkedHashMap<>();
    facts(model)
        .forEach(
            fact ->
                shown.merge(
                    names.computeIfAbsent(Names.key(fact.name()), key -> fact.name()),
                    fact.shown(),
                    Boolean::logicalOr));
    return shown;
  }

  /** The model with these attributes shown or hidden in every row; the others stay. */
  public static <M> Model<M> set(Model<M> model, Map<String, Boolean> shown) {
    Map<String, Boolean> present = of(model);
    Set<String> known = present.keySet().stream().map(Names::key).collect(Collectors.toSet());
    Map<String, Boolean> byKey = new HashMap<>();
    shown.forEach(
        (name, show) -> {
          if (!known.contains(Names.key(name))) {
            throw Refusal.invalid("The model has no attribute “" + name + "”.");
          }
          byKey.put(Names.key(name), show);
        });
    if (model.method() instanceof Chosen<M> role) {
      List<String> names =
          present.keySet().stream()
              .filter(name -> byKey.getOrDefault(Names.key(name), present.get(name)))
              .toList();
      return new Model<>(model.method(), role.showing(model.content(), names));
    }
    // Every other method's rows keep their attributes under this name.
    JsonNode tree = Json.tree(model.content());
    for (JsonNode ofRow : tree.findValues("attributes")) {
      for (JsonNode attribute : ofRow) {
        Boolean show = byKey.get(Names.key(attribute.path("name").asText()));
        if (show != null) {
          ((ObjectNode) attribute).put("hidden", !show);
        }
      }
    }
    return new Model<>(
        model.method(), Json.mapper().convertValue(tree, model.method().modelType()));
  }

  /** For an import's notes: a sentence that names the table's hidden attributes, if it has any. */
  public static <M> List<String> note(Model<M> model, String table) {
    Set<String> own = keys(model.table(table).facts(model.content()));
    String hidden =
        of(model).entrySet().stream()
            .filter(each -> !each.getValue() && own.contains(Names.key(each.getKey())))
            .map(each -> "“" + each.getKey() + "”")
            .collect(Collectors.joining(", "));
    return hidden.isEmpty()
        ? List.of()
        : List.of("Hidden from experts until you choose otherwise: " + hidden + ".");
  }

  /** The changed model, with new cells shown in the columns that were shown in every row. */
  static <M> Model<M> carried(Model<M> before, Model<M> after) {
    Set<String> open = keys(facts(before));
    open.removeAll(hiddenKeys(before));
    if (!open.isEmpty()) {
      open.retainAll(hiddenKeys(after));
    }
    return open.isEmpty()
        ? after
        : set(after, open.stream().collect(Collectors.toMap(key -> key, key -> true)));
  }

  private static Set<String> hiddenKeys(Model<?> model) {
    return keys(facts(model).filter(fact -> !fact.shown()));
  }

  private static Set<String> keys(Stream<Attribute> facts) {
    return facts
        .map(Attribute::name)
        .distinct()
        .map(Names::key)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static <M> Stream<Attribute> facts(Model<M> model) {
    return model.tables().stream().flatMap(table -> table.facts(model.content()));
  }
}
