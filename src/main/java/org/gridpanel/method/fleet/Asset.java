package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.collect.ImmutableSortedMap;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one asset. Its class, inputs and readings are spelt as its {@link RiskBasis}
 * does.
 *
 * @param id its lasting number in its register, from 1; 0 until it is recorded
 * @param tag what the utility calls it, such as Maximo's ASSETNUM; it can be corrected
 * @param family assets that are alike enough to be judged at once, such as one make
 * @param installed without it, the asset cannot be scored
 * @param inspected the latest inspection
 * @param readings the latest of each input, by its name
 * @param health as another system or a person gave it
 * @param judged as the panel gave it
 * @param attributes further columns of its file, which no figure rests on
 * @param work null until a finished job touches it
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Asset(
    int id,
    String tag,
    String name,
    String assetClass,
    String station,
    String family,
    @Nullable Integer installed,
    @Nullable LocalDate retired,
    OwnFigures figures,
    @Nullable LocalDate inspected,
    Map<String, Reading> readings,
    @Nullable GivenHealth health,
    @Nullable GivenHealth judged,
    @Nullable Integer mustBy,
    @Nullable Integer notBefore,
    Map<String, String> attributes,
    @Nullable AssetWork work)
    implements Serializable {
  /**
   * What an inspection found for one input.
   *
   * @param value a reading's name, a measured number, or {@link ConditionInput#NOT_APPLICABLE}
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Reading(String value, @Nullable LocalDate date) implements Serializable {}

  public Asset {
    tag = Text.requiredName("The asset's number", tag);
    name = Text.optionalName("The name", name);
    assetClass = Text.requiredName("The class", assetClass);
    station = Text.optionalName("The station", station);
    family = Text.optionalName("The family", family);
    FigureLimits.year("The year of installation", installed);
    FigureLimits.year("The year by which it must be replaced", mustBy);
    FigureLimits.year("The year before which no work is allowed", notBefore);
    figures = figures == null ? OwnFigures.NONE : figures;
    readings = sorted(readings);
    attributes = sorted(attributes);
    work = work == null || work.equals(AssetWork.NONE) ? null : work;
    FigureLimits.within(
        "The number of further columns", attributes.size(), 0, Attribute.MAX_PER_ITEM);
  }

  public static AssetBuilder builder(String tag, String assetClass) {
    return new AssetBuilder(tag, assetClass);
  }

  public AssetBuilder toBuilder() {
    return builder(tag, assetClass)
        .id(id)
        .name(name)
        .station(station)
        .family(family)
        .installed(installed)
        .retired(retired)
        .figures(figures)
        .inspected(inspected)
        .readings(readings)
        .health(health)
        .judged(judged)
        .mustBy(mustBy)
        .notBefore(notBefore)
        .attributes(attributes)
        .work(work);
  }

  /** The latest health that was given, unless a reading is later still. */
  public Optional<GivenHealth> givenHealth() {
    GivenHealth latest =
        judged == null || (health != null && health.goesBefore(judged)) ? health : judged;
    return Optional.ofNullable(latest)
        .filter(
            given ->
                readings.values().stream()
                    .noneMatch(each -> each.date() != null && each.date().isAfter(given.date())));
  }

  /** Its tag, with its name if it has another. */
  public String label() {
    return name.isEmpty() || name.equals(tag) ? tag : tag + " (" + name + ")";
  }

  /** In one order, so that equal facts give equal JSON. */
  private static <V> Map<String, V> sorted(@Nullable Map<String, V> map) {
    return map == null ? Map.of() : ImmutableSortedMap.copyOf(map);
  }
}
