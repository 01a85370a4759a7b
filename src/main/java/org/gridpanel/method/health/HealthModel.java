package org.gridpanel.method.health;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.ModelComparison;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.panel.AssetCards;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/**
 * A part of a register, and what the panel is asked about it.
 *
 * @param copy null until it is given assets
 * @param lives whether each class's expected life is asked
 * @param costs whether each class's cost of a failure is asked
 * @param shown the amounts and further columns that experts see
 */
public record HealthModel(
    @Nullable RegisterCopy copy, Asking health, Boolean lives, Boolean costs, List<String> shown)
    implements Serializable, ModelComparison.FurtherFigures {
  public static final int MOST_ASSETS = 5000;

  /** Whose health is asked. */
  public enum Asking {
    @JsonProperty("assets")
    ASSETS,
    @JsonProperty("families")
    FAMILIES,
    @JsonProperty("both")
    BOTH,
    @JsonProperty("none")
    NONE
  }

  public HealthModel {
    health = Objects.requireNonNullElse(health, Asking.ASSETS);
    lives = Boolean.TRUE.equals(lives);
    costs = Boolean.TRUE.equals(costs);
    shown = shown == null ? List.of() : shown.stream().distinct().sorted().toList();
    if (copy != null) {
      requireRoom(copy.assets().size());
      // Refuses a reading that its class lacks.
      copy.assets().forEach(new AssetScorer(copy.basis())::score);
    }
  }

  public static void requireRoom(int assets) {
    if (assets > MOST_ASSETS) {
      throw Refusal.tooLarge(
          "A health review takes at most " + MOST_ASSETS + " assets. Choose fewer.");
    }
  }

  public HealthModel with(RegisterCopy other) {
    return new HealthModel(other, health, lives, costs, shown);
  }

  public HealthModel asking(Asking otherHealth, boolean ofLives, boolean ofCosts) {
    return new HealthModel(copy, otherHealth, ofLives, ofCosts, shown);
  }

  public HealthModel showing(List<String> names) {
    return new HealthModel(copy, health, lives, costs, names);
  }

  /** Classes first, then families, then single assets. */
  public List<Question> questions() {
    if (copy == null) {
      return List.of();
    }
    var all = new FleetQuestions(copy, shown);
    List<Question> asked = new ArrayList<>();
    for (String name : copy.classes().keySet()) {
      if (lives) {
        asked.add(all.life(name));
      }
      if (costs) {
        asked.add(all.failureCost(name));
      }
    }
    Map<String, List<Asset>> families = families();
    families.keySet().forEach(name -> asked.add(all.family(name)));
    for (Asset asset : copy.assets()) {
      boolean covered = families.containsKey(asset.family()) && copy.reinspection(asset).isEmpty();
      if (health != Asking.NONE && !(health == Asking.FAMILIES && covered)) {
        asked.add(all.health(asset));
      }
    }
    return asked;
  }

  /** Those that are asked at once. A family of one is asked as that asset. */
  private Map<String, List<Asset>> families() {
    return copy == null || health == Asking.ASSETS || health == Asking.NONE
        ? Map.of()
        : Maps.filterValues(copy.families(), members -> members.size() > 1);
  }

  /** Whether experts see each amount and further column. */
  public Map<String, Boolean> optionalFacts() {
    Map<String, Boolean> facts = new LinkedHashMap<>();
    if (copy != null) {
      var cards = new AssetCards(copy.basis(), shown);
      copy.assets()
          .forEach(
              asset -> cards.optional(asset).forEach(fact -> facts.put(fact.name(), fact.shown())));
    }
    return facts;
  }

  @Override
  public List<ModelComparison.Entry> furtherFigures() {
    if (copy == null) {
      return List.of();
    }
    var cards = new AssetCards(copy.basis(), List.of());
    var scorer = new AssetScorer(copy.basis());
    List<ModelComparison.Entry> entries = new ArrayList<>();
    entries.add(new ModelComparison.Entry("year", "The year", String.valueOf(copy.basis().year())));
    entries.add(
        new ModelComparison.Entry(
            "assets", "The number of assets", String.valueOf(copy.assets().size())));
    for (Asset asset : copy.assets()) {
      List<Attribute> facts = new ArrayList<>(cards.of(asset));
      facts.add(new Attribute("Class", asset.assetClass()));
      scorer
          .score(asset)
          .map(score -> score.risk(0))
          .ifPresent(
              risk ->
                  facts.add(
                      new Attribute(
                          "Risk a year",
                          Money.range(risk.lower(), risk.upper(), copy.basis().currency()))));
      facts.forEach(
          fact ->
              entries.add(
                  new ModelComparison.Entry(
                      asset.id() + "/" + fact.name(),
                      fact.name() + " of “" + asset.tag() + "”",
                      fact.value())));
    }
    return entries;
  }
}
