package org.gridpanel.method.fleet.edit;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;

/**
 * The new names within one class, which its assets follow. Each is looked up by the old names.
 *
 * @param readings by input; several may become one
 */
public record Renames(
    String from, String to, Map<String, String> inputs, Map<String, Map<String, String>> readings)
    implements Serializable {
  public static final Renames NONE = new Renames("", "", Map.of(), Map.of());

  public String className(String old) {
    return old.equals(from) ? to : old;
  }

  public String input(String oldClass, String old) {
    return oldClass.equals(from) ? inputs.getOrDefault(old, old) : old;
  }

  public String reading(String oldClass, String oldInput, String old) {
    return oldClass.equals(from)
        ? readings.getOrDefault(oldInput, Map.of()).getOrDefault(old, old)
        : old;
  }

  /**
   * The asset in a class, with those of its readings that this has a place for.
   *
   * @param lost is told of each other one
   */
  public Asset carry(Asset asset, AssetClass into, Consumer<LostReading> lost) {
    Map<String, Asset.Reading> kept = new HashMap<>();
    asset
        .readings()
        .forEach(
            (name, reading) -> {
              String value = reading(asset.assetClass(), name, reading.value());
              Optional<ConditionInput> input = inputNamed(into, input(asset.assetClass(), name));
              Optional<String> spelt = input.flatMap(each -> spelling(each, value));
              if (input.isPresent() && spelt.isPresent()) {
                kept.put(input.get().name(), new Asset.Reading(spelt.get(), reading.date()));
              } else {
                boolean whole = input.isEmpty() || Numbers.looksLikeNumber(value);
                lost.accept(new LostReading(asset.assetClass(), name, whole ? "" : value));
              }
            });
    return asset.toBuilder().assetClass(into.name()).readings(kept).build();
  }

  static Optional<ConditionInput> inputNamed(AssetClass kind, String name) {
    return kind.input(name)
        .or(
            () ->
                kind.inputs().stream().filter(input -> Names.same(input.name(), name)).findFirst());
  }

  /** A reading as the input spells it, if it has a place for it. */
  static Optional<String> spelling(ConditionInput input, String value) {
    return input.placeOf(value) >= 0
        ? Optional.of(value)
        : Stream.concat(
                input.levels().stream().map(ConditionInput.Level::reading),
                Stream.of(ConditionInput.NOT_APPLICABLE))
            .filter(name -> Names.same(name, value))
            .findFirst();
  }
}
