package org.gridpanel.method.fleet.format;

import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;

/** The table of assets, with a column for each input that the classes have. */
public final class AssetFile {
  private static final List<Field> FIELDS =
      List.of(
          Field.required("asset", "Asset", Field.Kind.TEXT),
          Field.required("class", "Class", Field.Kind.TEXT),
          Field.optional("installed", "Year installed", Field.Kind.NUMBER),
          Field.optional("name", "Name", Field.Kind.TEXT),
          Field.optional("station", "Station", Field.Kind.TEXT),
          Field.optional("family", "Family", Field.Kind.TEXT),
          Field.optional("inspected", "Inspected", Field.Kind.DATE),
          Field.optional("life_factor", "Life factor", Field.Kind.NUMBER),
          Field.optional("reliability", "Reliability", Field.Kind.NUMBER),
          Field.optional("customers", "Customers", Field.Kind.NUMBER),
          Field.optional("health", "Health", Field.Kind.ANSWER),
          Field.optional("expected_life", "Expected life", Field.Kind.ANSWER).in("years"),
          Field.optional("failure_cost", "Cost of a failure", Field.Kind.ANSWER).in("money"),
          Field.optional("cost_per_customer", "Cost for each customer", Field.Kind.ANSWER)
              .in("money"),
          Field.optional("replace_cost", "Cost of replacing", Field.Kind.NUMBER).in("money"),
          Field.optional("refurbish_cost", "Cost of refurbishing", Field.Kind.NUMBER).in("money"),
          Field.optional("must_by", "Must be replaced by", Field.Kind.NUMBER),
          Field.optional("not_before", "No work before", Field.Kind.NUMBER));

  private AssetFile() {}

  public static TableLayout layout(RiskBasis basis) {
    Stream<Field> inputs =
        basis.classes().stream()
            .flatMap(kind -> kind.inputs().stream())
            .map(ConditionInput::name)
            .distinct()
            .map(name -> Field.optional(name, name, Field.Kind.TEXT));
    return new TableLayout("Register", Stream.concat(FIELDS.stream(), inputs).toList());
  }

  /** The assets, with no ids yet. */
  public static List<Asset> read(Records records, RiskBasis basis) {
    Map<String, AssetClass> classes =
        Maps.uniqueIndex(basis.classes(), kind -> Names.key(kind.name()));
    Map<String, Integer> rows = new HashMap<>();
    return records.map(
        row -> {
          Integer earlier = rows.putIfAbsent(Names.key(row.text("asset")), row.rowNumber());
          if (earlier != null) {
            row.reject("asset", "This asset is in row " + earlier + " too.");
          }
          AssetClass kind = classes.get(Names.key(row.text("class")));
          if (kind == null) {
            throw Refusal.invalid("There is no class " + Spellings.quoted(row.text("class")) + ".");
          }
          return asset(row, kind, basis.year());
        });
  }

  private static Asset asset(Row row, AssetClass kind, int year) {
    Integer installed = RangeCells.whole(row, "installed");
    if (installed != null && installed > year) {
      row.reject("installed", "The figures are for " + year + ", before it was installed.");
    }
    LocalDate inspected = row.roughDate("inspected");
    Map<String, Asset.Reading> readings = new HashMap<>();
    for (ConditionInput input : kind.inputs()) {
      String value = row.read(input.name(), typed -> reading(input, typed));
      if (value != null) {
        readings.put(input.name(), new Asset.Reading(value, inspected));
      }
    }
    Interval health = RangeCells.range(row, "health");
    return Asset.builder(row.text("asset"), kind.name())
        .name(row.text("name"))
        .station(row.text("station"))
        .family(row.text("family"))
        .installed(installed)
        .figures(
            new OwnFigures(
                row.optionalNumber("life_factor"),
                row.optionalNumber("reliability"),
                row.optionalNumber("customers"),
                RangeCells.range(row, "expected_life"),
                row.amounts("failure_cost"),
                row.amounts("cost_per_customer"),
                row.amount("replace_cost"),
                row.amount("refurbish_cost")))
        .inspected(inspected)
        .readings(readings)
        .health(
            health == null
                ? null
                : new GivenHealth(health, year, LocalDate.of(year, 12, 31), FigureSource.UTILITY))
        .mustBy(RangeCells.whole(row, "must_by"))
        .notBefore(RangeCells.whole(row, "not_before"))
        .attributes(row.others())
        .build();
  }

  private static String reading(ConditionInput input, String typed) {
    if (Names.same(typed, ConditionInput.NOT_APPLICABLE)) {
      return ConditionInput.NOT_APPLICABLE;
    }
    for (ConditionInput.Level level : input.levels()) {
      if (Names.same(level.reading(), typed)) {
        return level.reading();
      }
    }
    if (input.placeOf(typed) < 0) {
      throw Refusal.invalid(
          "%s is no reading here. Use one of %s."
              .formatted(
                  Spellings.quoted(typed),
                  Spellings.listed(input.levels().stream().map(ConditionInput.Level::reading))));
    }
    return Numbers.exact(Numbers.parse(typed));
  }
}
