package org.gridpanel.assets.portfolio;

import com.google.common.collect.Sets;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.record.chain.Change;
import org.jspecify.annotations.Nullable;

/** An asset's facts as people read them. */
public final class AssetFacts {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

  /** One thing that is known. */
  public record Fact(String label, String text) implements Serializable {}

  private final List<Fact> facts = new ArrayList<>();
  private final String currency;

  private AssetFacts(Asset asset, String currency) {
    this.currency = currency;
    OwnFigures own = asset.figures();
    add("Number", asset.tag(), String::valueOf);
    add("Name", asset.name(), String::valueOf);
    add("Class", asset.assetClass(), String::valueOf);
    add("Station", asset.station(), String::valueOf);
    add("Family", asset.family(), String::valueOf);
    add("Installed", asset.installed(), String::valueOf);
    add("Last inspected", asset.inspected(), DAY::format);
    add("Retired", asset.retired(), DAY::format);
    add("Expected life", own.expectedLife(), years -> range(years, Display.EN::full) + " years");
    add("Life factor", own.lifeFactor(), Display.EN::full);
    add("Reliability factor", own.reliability(), Display.EN::full);
    add("Customers", own.customers(), Display.EN::full);
    add("Cost of a failure", own.failureCost(), cost -> range(cost, this::money));
    add("Cost for each customer", own.costPerCustomer(), cost -> range(cost, this::money));
    add("Cost of replacing", own.replaceCost(), this::money);
    add("Cost of refurbishing", own.refurbishCost(), this::money);
    add("Must be replaced by", asset.mustBy(), String::valueOf);
    add("No work before", asset.notBefore(), String::valueOf);
    AssetWork.of(asset)
        .refurbishments()
        .forEach(each -> add("Refurbished", each.day(), DAY::format));
    GivenHealth health = asset.health();
    add(
        health != null && health.byWork() ? "Health after the work" : "Health as given",
        health,
        AssetFacts::given);
    add("Health as judged", asset.judged(), AssetFacts::given);
    asset.attributes().forEach((name, text) -> add(name, text, String::valueOf));
  }

  /** All but its readings. */
  public static List<Fact> of(Asset asset, String currency) {
    return List.copyOf(new AssetFacts(asset, currency).facts);
  }

  /** Of facts and readings alike. */
  public static List<Change> changes(Asset before, Asset after, String currency) {
    Map<String, String> was = withReadings(before, currency);
    Map<String, String> now = withReadings(after, currency);
    return Sets.union(now.keySet(), was.keySet()).stream()
        .map(label -> new Change(label, was.getOrDefault(label, ""), now.getOrDefault(label, "")))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }

  /** An input's name as a label: partial_discharge becomes Partial discharge. */
  public static String label(String input) {
    int first = input.offsetByCodePoints(0, 1);
    return (input.substring(0, first).toUpperCase(Locale.ROOT) + input.substring(first))
        .replace('_', ' ');
  }

  public static String health(double health) {
    return Display.EN.fixed(health, 1);
  }

  /** As one figure where both ends read alike. */
  public static String health(double lower, double upper) {
    return range(new Interval(lower, upper), AssetFacts::health);
  }

  private static Map<String, String> withReadings(Asset asset, String currency) {
    var all = new AssetFacts(asset, currency);
    asset
        .readings()
        .forEach(
            (input, reading) ->
                all.add(
                    label(input),
                    reading,
                    each ->
                        each.value()
                            + (each.date() == null ? "" : " (" + DAY.format(each.date()) + ")")));
    Map<String, String> texts = new LinkedHashMap<>();
    all.facts.forEach(
        fact -> texts.merge(fact.label(), fact.text(), (one, other) -> one + "; " + other));
    return texts;
  }

  private static String given(GivenHealth given) {
    return health(given.range().lower(), given.range().upper()) + " in " + given.year();
  }

  private static String range(Interval range, DoubleFunction<String> words) {
    String lower = words.apply(range.lower());
    String upper = words.apply(range.upper());
    return lower.equals(upper) ? lower : lower + " to " + upper;
  }

  private String money(double amount) {
    return Display.EN.moneyInFull(amount, currency);
  }

  private <T> void add(String label, @Nullable T value, Function<T, String> words) {
    String text = value == null ? "" : words.apply(value);
    if (!text.isEmpty()) {
      facts.add(new Fact(label, text));
    }
  }
}
