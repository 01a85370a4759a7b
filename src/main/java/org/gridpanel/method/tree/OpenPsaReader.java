package org.gridpanel.method.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gridpanel.files.XmlElement;
import org.gridpanel.judgment.Names;
import org.gridpanel.judgment.Numbers;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fault trees of a file in the Open-PSA Model Exchange Format. Any construct that it does
 * not support is refused by name, since leaving it out would change the answer.
 */
final class OpenPsaReader {
  /** Starts the names of the attributes that carry what the format has no place for. */
  static final String OWN = "gridpanel-";

  private static final Set<String> REMARKS = Set.of("label", "attributes");
  private static final Set<String> REFERENCES =
      Set.of("gate", "basic-event", "house-event", "event");
  private static final Map<String, Gate> GATES =
      Map.of(
          "and",
          Gate.AND,
          "or",
          Gate.OR,
          "atleast",
          Gate.AT_LEAST,
          "not",
          Gate.NOT,
          "xor",
          Gate.XOR);
  private static final int LONGEST_STEM = 150;

  /** A formula that stands inside another, and becomes a gate of its own. */
  private record Nested(String name, XmlElement formula) {}

  private final Map<String, XmlElement> definitions = new LinkedHashMap<>();
  private final Map<String, String> shownNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Node, String> places = new LinkedHashMap<>();

  private OpenPsaReader() {}

  /** Each node with its place in the file, in the file's order. */
  static Map<Node, String> read(XmlElement root) {
    if (!root.name().equals("opsa-mef")) {
      throw root.refusal("An Open-PSA file starts with <opsa-mef>, not <" + root.name() + ">.");
    }
    OpenPsaReader reader = new OpenPsaReader();
    for (XmlElement part : content(root)) {
      if (part.name().equals("define-fault-tree") || part.name().equals("model-data")) {
        content(part).forEach(definition -> reader.note(definition, part.attribute("name")));
      } else {
        reader.note(part, "");
      }
    }
    if (reader.definitions.isEmpty()) {
      throw root.refusal("The file defines no gate or event.");
    }
    TreeModel.NODES.checkSize(reader.definitions.size());
    reader.definitions.forEach(reader::define);
    return reader.places;
  }

  private void note(XmlElement definition, String tree) {
    if (!Set.of("define-gate", "define-basic-event", "define-house-event")
        .contains(definition.name())) {
      throw unsupported(definition);
    }
    String id = name(definition);
    String shown = Names.tidy(own(definition, "name").orElse(id));
    if (shownNames.containsKey(id) || !taken.add(shown)) {
      throw definition.refusal("“" + shown + "” is defined twice.");
    }
    definitions.put(shown, definition);
    shownNames.put(id, shown);
    shownNames.putIfAbsent(tree + "." + id, shown);
  }

  private void define(String name, XmlElement definition) {
    List<XmlElement> content = content(definition);
    if (content.size() > 1) {
      throw content.get(1).refusal("“" + name + "” may hold one formula or value, not several.");
    }
    XmlElement body = content.isEmpty() ? null : content.get(0);
    Deque<Nested> nested = new ArrayDeque<>();
    if (definition.name().equals("define-basic-event")) {
      add(name, definition, () -> Logic.EVENT, body == null ? null : probability(body));
    } else if (definition.name().equals("define-house-event")) {
      add(name, definition, () -> Logic.HOUSE, body == null ? Triangle.ZERO : truth(body));
    } else if (body == null) {
      throw definition.refusal("“" + name + "” is a gate without inputs.");
    } else {
      add(name, definition, () -> logic(name, body, nested), null);
    }
    while (!nested.isEmpty()) {
      Nested inner = nested.remove();
      XmlElement formula = inner.formula();
      if (formula.name().equals("constant")) {
        add(inner.name(), formula, () -> Logic.HOUSE, truth(formula));
      } else {
        add(inner.name(), formula, () -> logic(name, formula, nested), null);
      }
    }
  }

  private Logic logic(String owner, XmlElement formula, Deque<Nested> nested) {
    if (REFERENCES.contains(formula.name()) || formula.name().equals("constant")) {
      return new Logic(Gate.OR, 0, List.of(input(owner, formula, nested)));
    }
    Gate gate = GATES.get(formula.name());
    if (gate == null) {
      throw unsupported(formula);
    }
    String least = formula.attribute("min").strip();
    return new Logic(
        gate,
        least.matches("\\d{1,6}") ? Integer.parseInt(least) : 0,
        formula.children().stream().map(child -> input(owner, child, nested)).toList());
  }

  private String input(String owner, XmlElement argument, Deque<Nested> nested) {
    if (REFERENCES.contains(argument.name())) {
      return shownNames.getOrDefault(name(argument), name(argument));
    }
    String stem = owner.substring(0, Math.min(owner.length(), LONGEST_STEM));
    int number = places.size() + nested.size() + 1;
    while (!taken.add(stem + "." + number)) {
      number++;
    }
    nested.add(new Nested(stem + "." + number, argument));
    return stem + "." + number;
  }

  private void add(String name, XmlElement at, Supplier<Logic> logic, @Nullable Triangle value) {
    try {
      Triangle fuzzy = own(at, "probability").map(TriangleCells::vertices).orElse(value);
      // Another program may have changed the value and kept our attribute.
      boolean current = value != null && fuzzy != null && fuzzy.mode() == value.mode();
      Known known =
          new Known(
              current ? fuzzy : value,
              own(at, "loss").map(TriangleCells::vertices).orElse(null),
              Grades.read(own(at, "grades").orElse("")),
              Grades.readMatrix(own(at, "relation").orElse("")),
              null);
      String notes = at.child("label").map(XmlElement::text).orElse("");
      boolean rare = own(at, "rare").isPresent();
      String group = own(at, "group").orElse("");
      places.put(new Node("", name, logic.get(), known, rare, group, notes), at.place());
    } catch (Refusal fault) {
      throw fault.problems().isEmpty()
          ? at.refusal("“" + name + "”: " + fault.getMessage())
          : fault;
    }
  }

  private static Triangle probability(XmlElement value) {
    if (!value.name().equals("float") && !value.name().equals("int")) {
      throw unsupported(value);
    }
    try {
      return Triangle.of(Numbers.parse(value.attribute("value")));
    } catch (Refusal fault) {
      throw value.refusal(fault.getMessage());
    }
  }

  private static Triangle truth(XmlElement value) {
    if (!value.name().equals("constant") && !value.name().equals("bool")) {
      throw unsupported(value);
    }
    return switch (Names.key(value.attribute("value"))) {
      case "true", "1" -> Triangle.ONE;
      case "false", "0" -> Triangle.ZERO;
      default -> throw value.refusal("A constant is true or false.");
    };
  }

  private static Optional<String> own(XmlElement definition, String key) {
    return definition.children("attributes").stream()
        .flatMap(attributes -> attributes.children().stream())
        .filter(attribute -> attribute.attribute("name").equals(OWN + key))
        .map(attribute -> attribute.attribute("value"))
        .findFirst();
  }

  private static String name(XmlElement element) {
    String name = Names.tidy(element.attribute("name"));
    if (name.isEmpty()) {
      throw element.refusal("<" + element.name() + "> needs a name.");
    }
    return name;
  }

  private static List<XmlElement> content(XmlElement element) {
    return element.children().stream().filter(child -> !REMARKS.contains(child.name())).toList();
  }

  private static Refusal unsupported(XmlElement element) {
    return element.refusal(
        ("The Open-PSA construct <%s> is not supported here. Supported are the gates and, or,"
                + " atleast, not and xor, house events, and basic events with a <float>.")
            .formatted(element.name()));
  }
}
