package org.gridpanel.method.fleet.format;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.HealthCurve;

/** The table of each class's inputs and their readings, from best to worst. */
public final class ConditionFile {
  public static final TableLayout LAYOUT =
      TableLayout.of(
          "Conditions",
          Field.required("class", "Class", Field.Kind.TEXT),
          Field.required("input", "Input", Field.Kind.TEXT),
          Field.optional("group", "Group", Field.Kind.TEXT),
          Field.required("reading", "Reading", Field.Kind.TEXT),
          Field.required("factor", "Factor", Field.Kind.NUMBER),
          Field.optional("cap", "Cap", Field.Kind.NUMBER),
          Field.optional("collar", "Collar", Field.Kind.NUMBER),
          Field.optional("up_to", "Up to", Field.Kind.NUMBER).in(Field.ANY_UNIT));

  private ConditionFile() {}

  /** The classes with these conditions in place of their own. */
  public static List<AssetClass> read(Records records, List<AssetClass> classes) {
    Map<String, Map<String, ConditionInput>> inputs = new HashMap<>();
    classes.forEach(kind -> inputs.put(Names.key(kind.name()), new LinkedHashMap<>()));
    Set<String> unknown = new HashSet<>();
    records.map(
        row -> {
          Map<String, ConditionInput> ofClass = inputs.get(Names.key(row.text("class")));
          if (ofClass == null) {
            String name = row.text("class");
            // One message will do for all the rows of a class.
            if (unknown.add(Names.key(name)) && !name.isEmpty()) {
              row.reject(
                  "class", "The table of classes has no class " + Spellings.quoted(name) + ".");
            }
            return input(row);
          }
          return ofClass.merge(Names.key(row.text("input")), input(row), ConditionFile::joined);
        });
    return classes.stream()
        .map(
            kind ->
                kind.with(
                    List.copyOf(requireNonNull(inputs.get(Names.key(kind.name()))).values()),
                    kind.sources()))
        .toList();
  }

  private static ConditionInput input(Row row) {
    return new ConditionInput(
        row.text("input"),
        row.text("group"),
        List.of(
            new ConditionInput.Level(
                row.text("reading"),
                row.number("factor"),
                Objects.requireNonNullElse(row.optionalNumber("cap"), HealthCurve.WORST),
                Objects.requireNonNullElse(row.optionalNumber("collar"), HealthCurve.NEW),
                row.optionalNumber("up_to"))));
  }

  private static ConditionInput joined(ConditionInput earlier, ConditionInput next) {
    if (!Names.same(earlier.group(), next.group())) {
      throw Refusal.invalid(
          "An earlier row puts “%s” in the group “%s”.".formatted(earlier.name(), earlier.group()));
    }
    return new ConditionInput(
        earlier.name(),
        earlier.group(),
        Stream.concat(earlier.levels().stream(), next.levels().stream()).toList());
  }
}
