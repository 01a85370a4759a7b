package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What assets of one kind have in common.
 *
 * @param k scales the failures a year
 * @param inspectEvery the years after which a reading is out of date
 * @param combine how many factors of one group can add up
 * @param sources by a figure's column, or {@link #sourceKey}; any other is the utility's own
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AssetClass(
    String name,
    Interval expectedLife,
    double k,
    Interval failureCost,
    @Nullable Interval costPerCustomer,
    double replaceCost,
    @Nullable Double refurbishCost,
    @Nullable Double refurbishedHealth,
    double inspectEvery,
    int combine,
    List<ConditionInput> inputs,
    Map<String, FigureSource> sources)
    implements Serializable {

  public static final int USUAL_COMBINE = 3;

  public AssetClass {
    name = Text.requiredName("A class's name", name);
    FigureLimits.life(expectedLife);
    FigureLimits.within("k", k, 1e-12, 1);
    FigureLimits.costs(failureCost, costPerCustomer, replaceCost, refurbishCost);
    FigureLimits.within(
        "The refurbished health", refurbishedHealth, HealthCurve.NEW, HealthCurve.WORST);
    FigureLimits.within("The years between inspections", inspectEvery, 0, 100);
    FigureLimits.within("The number of factors to combine", combine, 1, 50);
    if (refurbishCost != null && refurbishedHealth == null) {
      throw Refusal.invalid("A cost of refurbishing needs the health that it leads to.");
    }
    inputs = List.copyOf(inputs);
    FigureLimits.distinct("The input", inputs.stream().map(ConditionInput::name));
    sources = Collections.unmodifiableMap(new TreeMap<>(sources));
  }

  public Optional<ConditionInput> input(String inputName) {
    return inputs.stream().filter(input -> input.name().equals(inputName)).findFirst();
  }

  /** Whether it has that input, and the input that reading. */
  public boolean knows(String inputName, String reading) {
    return input(inputName)
        .filter(each -> reading.equals(ConditionInput.NOT_APPLICABLE) || each.placeOf(reading) >= 0)
        .isPresent();
  }

  public AssetClass with(List<ConditionInput> otherInputs, Map<String, FigureSource> otherSources) {
    return new AssetClass(
        name,
        expectedLife,
        k,
        failureCost,
        costPerCustomer,
        replaceCost,
        refurbishCost,
        refurbishedHealth,
        inspectEvery,
        combine,
        otherInputs,
        otherSources);
  }

  /** An input's key among the sources. */
  public static String sourceKey(String inputName) {
    return "input:" + inputName;
  }

  public FigureSource source(String key) {
    return sources.getOrDefault(key, FigureSource.UTILITY);
  }

  /** The keys of the figures and inputs that the utility has not confirmed. */
  public List<String> starters() {
    return sources.keySet().stream()
        .filter(key -> source(key).equals(FigureSource.STARTER))
        .toList();
  }
}
