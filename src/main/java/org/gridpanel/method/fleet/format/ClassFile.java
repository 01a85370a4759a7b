package org.gridpanel.method.fleet.format;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.fleet.AssetClass;

/** The table of asset classes, without their conditions. */
public final class ClassFile {
  public static final TableLayout LAYOUT =
      TableLayout.of(
          "Asset classes",
          Field.required("class", "Class", Field.Kind.TEXT),
          Field.required("expected_life", "Expected life", Field.Kind.ANSWER).in("years"),
          Field.required("k", "k", Field.Kind.NUMBER),
          Field.required("failure_cost", "Cost of a failure", Field.Kind.ANSWER).in("money"),
          Field.optional("cost_per_customer", "Cost for each customer", Field.Kind.ANSWER)
              .in("money"),
          Field.required("replace_cost", "Cost of replacing", Field.Kind.NUMBER).in("money"),
          Field.optional("refurbish_cost", "Cost of refurbishing", Field.Kind.NUMBER).in("money"),
          Field.optional("refurbished_health", "Health after refurbishing", Field.Kind.NUMBER),
          Field.required("inspect_every", "Years between inspections", Field.Kind.NUMBER)
              .in("years"),
          Field.optional("combine", "Factors to combine", Field.Kind.NUMBER));

  private ClassFile() {}

  public static List<AssetClass> read(Records records) {
    Set<String> seen = new HashSet<>();
    return records.map(
        row -> {
          if (!seen.add(Names.key(row.text("class")))) {
            row.reject("class", "This class is there twice.");
          }
          return new AssetClass(
              row.text("class"),
              RangeCells.needed(row, "expected_life", RangeCells.range(row, "expected_life")),
              row.number("k"),
              RangeCells.needed(row, "failure_cost", row.amounts("failure_cost")),
              row.amounts("cost_per_customer"),
              RangeCells.needed(row, "replace_cost", row.amount("replace_cost")),
              row.amount("refurbish_cost"),
              row.optionalNumber("refurbished_health"),
              row.number("inspect_every"),
              Objects.requireNonNullElse(
                  RangeCells.whole(row, "combine"), AssetClass.USUAL_COMBINE),
              List.of(),
              Map.of());
        });
  }
}
