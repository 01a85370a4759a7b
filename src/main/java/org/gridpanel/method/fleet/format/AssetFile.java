package org.gridpanel.method.fleet.format;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.RiskBasis;

/** The tables of assets and of inspections, each with a column for each input of the classes. */
public final class AssetFile {
  public static final String ASSET = "asset";
  public static final String CLASS = "class";
  public static final String STATUS = "status";
  public static final String INSPECTED = "inspected";
  public static final String HEALTH = "health";
  public static final String CONDITION = "condition";
  public static final String INPUT = "input";
  public static final String READING = "reading";

  private static final Field TAG =
      Field.required(ASSET, "Asset number", Field.Kind.TEXT)
          .explained("What identifies the asset from one import to the next.", "CB-0001");
  private static final Field IN_WORDS =
      Field.optional(CONDITION, "Condition in words", Field.Kind.TEXT)
          .explained("Any wording. You say once what each one means.", "Severe corrosion");
  private static final Field DAY =
      Field.optional(INSPECTED, "Inspected", Field.Kind.DATE)
          .explained("The date of the row’s readings.", "2026-05-04");

  private static final List<Field> OF_ASSETS =
      List.of(
          TAG,
          Field.required(CLASS, "Class", Field.Kind.TEXT)
              .explained("A class of the register, or your own word for it.", "33 kV breaker"),
          Field.optional("installed", "Year installed", Field.Kind.DATE)
              .explained("A year or a date. Without it the asset cannot be scored.", "1979"),
          Field.optional("name", "Name", Field.Kind.TEXT)
              .explained("A description, shown beside the number.", ""),
          Field.optional("station", "Station", Field.Kind.TEXT)
              .explained("Its substation or site.", ""),
          Field.optional("family", "Family", Field.Kind.TEXT)
              .explained("Assets alike enough to be judged at once, such as one model.", ""),
          Field.optional(STATUS, "Status", Field.Kind.TEXT)
              .explained("In service or retired, in any wording.", "Operating"),
          Field.optional("retired", "Retired", Field.Kind.DATE)
              .explained("A date, a year, or yes or no.", ""),
          DAY,
          IN_WORDS,
          Field.optional(HEALTH, "Health", Field.Kind.ANSWER)
              .in(ReadOptions.AS_IS)
              .explained(
                  "From 0.5 (new) to 10, or on a scale that you name. It replaces the readings.",
                  "5..7"),
          Field.optional("health_year", "Year of that health", Field.Kind.DATE)
              .explained("If earlier, the health is carried forward.", ""),
          Field.optional("life_factor", "Life factor", Field.Kind.NUMBER)
              .explained("Duty times location; it divides the expected life.", "1.1"),
          Field.optional("reliability", "Reliability", Field.Kind.NUMBER)
              .explained("It multiplies the health.", "1"),
          Field.optional("customers", "Customers", Field.Kind.NUMBER)
              .explained("How many a failure would cut off.", "")
              .in("number"),
          Field.optional("expected_life", "Expected life", Field.Kind.ANSWER)
              .explained("Years or a range, in place of the class’s.", "")
              .in("years"),
          Field.optional("failure_cost", "Cost of a failure", Field.Kind.ANSWER)
              .in("money")
              .explained("An amount or a range, in place of the class’s.", "200k..300k"),
          Field.optional("cost_per_customer", "Cost for each customer", Field.Kind.ANSWER)
              .explained("Added to the cost of a failure for each of them.", "")
              .in("money"),
          Field.optional("replace_cost", "Cost of replacing", Field.Kind.NUMBER)
              .explained("In place of the class’s.", "")
              .in("money"),
          Field.optional("refurbish_cost", "Cost of refurbishing", Field.Kind.NUMBER)
              .explained("In place of the class’s.", "")
              .in("money"),
          Field.optional("currency", "Currency", Field.Kind.TEXT)
              .explained("Only checked: it must be the register’s.", ""),
          Field.optional("must_by", "Must be replaced by", Field.Kind.DATE)
              .explained("A year.", "2028"),
          Field.optional("not_before", "No work before", Field.Kind.DATE).explained("A year.", ""));

  private static final List<Field> OF_INSPECTIONS =
      List.of(
          TAG,
          Field.required(INSPECTED, "Inspected", Field.Kind.DATE)
              .explained(DAY.help(), DAY.example()),
          Field.optional(INPUT, "What was inspected", Field.Kind.TEXT)
              .explained("With a row for each reading: its input.", "housing"),
          Field.optional(READING, "What was found", Field.Kind.ANSWER)
              .in(ReadOptions.AS_IS)
              .explained("With a row for each reading: its name or measured number.", "Slight"),
          IN_WORDS);

  /** An input may take the place of “condition” or “status”, but of no other fixed column. */
  private static final Set<String> RESERVED =
      Stream.concat(OF_ASSETS.stream(), OF_INSPECTIONS.stream())
          .map(field -> Spellings.bare(field.key()))
          .filter(key -> !key.equals(CONDITION) && !key.equals(STATUS))
          .collect(Collectors.toSet());

  private AssetFile() {}

  public static TableLayout layout(RiskBasis basis) {
    return layout("Register", OF_ASSETS, basis);
  }

  /** Wide, with a column for each input, or long, with a row for each reading. */
  public static TableLayout inspections(RiskBasis basis) {
    return layout("Inspections", OF_INSPECTIONS, basis);
  }

  /** The header of an input's column. */
  public static String keyOf(String input) {
    String key = Names.key(input);
    return RESERVED.contains(Spellings.bare(input)) ? key + "_reading" : key;
  }

  /** The inputs of all classes, by their column. */
  static Map<String, List<ConditionInput>> inputs(RiskBasis basis) {
    return basis.classes().stream()
        .flatMap(kind -> kind.inputs().stream())
        .collect(
            Collectors.groupingBy(
                input -> keyOf(input.name()), LinkedHashMap::new, Collectors.toList()));
  }

  /** The assets, with no ids yet. */
  public static List<Asset> read(Records records, RiskBasis basis) {
    return read(records, basis, ValueMapping.NONE, LocalDate.of(basis.year(), 12, 31));
  }

  /** The same with the user's word on values; what has no date is taken to be of today. */
  public static List<Asset> read(
      Records records, RiskBasis basis, ValueMapping values, LocalDate today) {
    var rows = new AssetRows(records, basis, values, today);
    Map<String, Integer> seen = new HashMap<>();
    List<Optional<Asset>> read =
        records.map(
            row -> {
              Optional<Asset> asset = rows.asset(row, null);
              if (asset.isPresent()) {
                Integer earlier =
                    seen.putIfAbsent(Names.visibleKey(asset.get().tag()), row.rowNumber());
                if (earlier != null) {
                  row.reject(ASSET, "This asset is in row " + earlier + " too.");
                }
              }
              return asset;
            });
    return read.stream().flatMap(Optional::stream).toList();
  }

  private static TableLayout layout(String name, List<Field> fixed, RiskBasis basis) {
    Map<String, List<ConditionInput>> inputs = inputs(basis);
    return new TableLayout(
        name,
        Stream.concat(
                fixed.stream().filter(field -> !inputs.containsKey(field.key())),
                inputs.entrySet().stream().map(each -> field(each.getKey(), each.getValue())))
            .toList());
  }

  private static Field field(String key, List<ConditionInput> inputs) {
    boolean measured = inputs.stream().anyMatch(ConditionInput::isMeasured);
    List<String> readings = ValueReader.readings(inputs);
    String label = Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('_', ' ');
    return Field.optional(key, label, measured ? Field.Kind.ANSWER : Field.Kind.TEXT)
        .in(measured ? ReadOptions.AS_IS : "")
        .explained(
            (measured ? "A measured number, or " : "") + String.join(", ", readings) + " or n/a.",
            readings.get(0));
  }
}
