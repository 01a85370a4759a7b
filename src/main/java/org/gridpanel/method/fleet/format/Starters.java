package org.gridpanel.method.fleet.format;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.RiskBasis;

/** The classes and conditions that a register starts from: those of the examples. */
public final class Starters {
  public static final String CURRENCY = "GBP";

  private static final Map<String, Function<AssetClass, Object>> AMOUNTS =
      Map.of(
          "failure_cost",
          AssetClass::failureCost,
          "replace_cost",
          AssetClass::replaceCost,
          "refurbish_cost",
          kind -> Optional.ofNullable(kind.refurbishCost()));

  /**
   * Inputs that a user can add. No class starts with them, since an asset without their readings
   * would get a wider range. Their figures are invented.
   */
  public static final List<ConditionInput> READY_MADE =
      List.of(gas("hydrogen_ppm", 100, 300, 1000), gas("acetylene_ppm", 2, 10, 35));

  private static final Supplier<List<AssetClass>> CLASSES = Suppliers.memoize(Starters::read);

  private Starters() {}

  /** Each figure is marked as not yet confirmed. */
  public static List<AssetClass> classes() {
    return CLASSES.get();
  }

  /** What must be said beside any amount that rests on these classes; empty if it is sound. */
  public static Optional<String> unconverted(RiskBasis basis, Collection<String> classNames) {
    List<String> names =
        basis.classes().stream()
            .filter(kind -> classNames.contains(kind.name()) && hasPounds(kind))
            .map(AssetClass::name)
            .toList();
    return basis.currency().equals(CURRENCY) || names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("These amounts are not yet sound: the starter costs of %s are pounds, shown as %s"
                    + " unconverted. Give your own under the register’s Classes.")
                .formatted(Spellings.first(names, 4), basis.currency()));
  }

  /** An import's copy of a class is unconfirmed too, but its amounts may be the utility's. */
  private static boolean hasPounds(AssetClass kind) {
    return AMOUNTS.entrySet().stream()
        .anyMatch(
            amount ->
                kind.starters().contains(amount.getKey())
                    && classes().stream()
                        .map(amount.getValue())
                        .anyMatch(pounds -> pounds.equals(amount.getValue().apply(kind))));
  }

  private static List<AssetClass> read() {
    Map<String, FigureSource> sources = new HashMap<>();
    Records classes = records("register-classes.csv", ClassFile.LAYOUT);
    ClassFile.LAYOUT.fields().stream()
        .filter(field -> field.holdsNumbers() && classes.has(field.key()))
        .forEach(field -> sources.put(field.key(), FigureSource.STARTER));
    return ConditionFile.read(
            records("register-conditions.csv", ConditionFile.LAYOUT), ClassFile.read(classes))
        .stream()
        .map(
            kind -> {
              Map<String, FigureSource> all = new HashMap<>(sources);
              kind.inputs()
                  .forEach(
                      input -> all.put(AssetClass.sourceKey(input.name()), FigureSource.STARTER));
              return kind.with(kind.inputs(), all);
            })
        .toList();
  }

  private static Records records(String file, TableLayout layout) {
    try {
      byte[] bytes =
          Resources.toByteArray(Resources.getResource(Starters.class, "/examples/" + file));
      return Records.of(Workbook.read(file, bytes).sheetFor(layout), layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ConditionInput gas(String name, double normal, double raised, double high) {
    return new ConditionInput(
        name,
        "dissolved gases",
        List.of(
            new ConditionInput.Level("Normal", 1, 10, 0.5, normal),
            new ConditionInput.Level("Raised", 1.1, 10, 0.5, raised),
            new ConditionInput.Level("High", 1.3, 10, 5.5, high),
            new ConditionInput.Level("Very high", 1.5, 10, 8, null)));
  }
}
