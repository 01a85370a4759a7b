package org.gridpanel.method.fleet.panel;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.model.Attribute;

/** The facts that an expert is shown. They never hold a health, computed or given. */
public final class AssetCards {
  public static final String FAILURE_COST = "Cost of a failure";
  public static final String REPLACE_COST = "Cost of replacing";
  private static final int MEMBERS_LISTED = 12;
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

  private final AssetScorer scorer;
  private final Set<String> shown;

  /** {@code shown} names the amounts and further columns that experts see too. */
  public AssetCards(RiskBasis basis, Collection<String> shown) {
    this.scorer = new AssetScorer(basis);
    this.shown = shown.stream().map(Names::key).collect(Collectors.toSet());
  }

  /**
   * Its facts and readings (the class is the question's group), and what is shown of {@link
   * #optional}.
   */
  public List<Attribute> of(Asset asset) {
    AssetClass kind = scorer.classOf(asset);
    List<Attribute> facts = new ArrayList<>();

    facts.add(new Attribute("Station", asset.station()));
    facts.add(new Attribute("Family", asset.family()));
    facts.add(new Attribute("Installed", installed(asset)));
    List<String> unread = new ArrayList<>();
    for (ConditionInput input : kind.inputs()) {
      Asset.Reading reading = asset.readings().get(input.name());
      if (reading == null) {
        unread.add(label(input));
      } else {
        facts.add(new Attribute(label(input), inWords(reading)));
      }
    }
    // On one line, or they would push the answer off a phone's screen.
    facts.add(
        new Attribute("Not read", Text.shortened(String.join(", ", unread), Text.PARAGRAPH - 1)));
    facts.addAll(optional(asset));
    facts.removeIf(fact -> fact.value().isEmpty() || !fact.shown());
    return facts;
  }

  /** Money and further columns, which are hidden unless a coordinator shows them. */
  public List<Attribute> optional(Asset asset) {
    AssetClass kind = scorer.classOf(asset);
    OwnFigures own = asset.figures();
    Interval failure = Objects.requireNonNullElse(own.failureCost(), kind.failureCost());
    double replace = Objects.requireNonNullElse(own.replaceCost(), kind.replaceCost());
    Map<String, String> all = new LinkedHashMap<>();
    all.put(FAILURE_COST, Money.range(failure.lower(), failure.upper(), scorer.basis().currency()));
    all.put(REPLACE_COST, scorer.basis().money(replace).toString());
    asset
        .attributes()
        .forEach(
            (name, value) ->
                all.putIfAbsent(
                    Text.shortened(name, Text.NAME - 1),
                    Text.shortened(value, Text.PARAGRAPH - 1)));
    return all.entrySet().stream()
        .map(
            each ->
                new Attribute(
                    each.getKey(), each.getValue(), !shown.contains(Names.key(each.getKey()))))
        .toList();
  }

  /** What a family or class has in common. */
  List<Attribute> summary(List<Asset> members) {
    var years =
        members.stream()
            .map(Asset::installed)
            .filter(Objects::nonNull)
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    List<Attribute> facts = new ArrayList<>();
    facts.add(new Attribute("Assets", String.valueOf(members.size())));
    if (years.getCount() > 0) {
      facts.add(
          new Attribute(
              "Installed",
              years.getMin() + (years.getMin() == years.getMax() ? "" : " to " + years.getMax())));
    }
    return facts;
  }

  /** The summary, and a line for each of the first members. */
  List<Attribute> ofFamily(List<Asset> members) {
    List<Attribute> facts = summary(members);
    members.stream()
        .limit(MEMBERS_LISTED)
        .forEach(each -> facts.add(new Attribute(each.tag(), briefly(each))));
    if (members.size() > MEMBERS_LISTED) {
      facts.add(new Attribute("Not listed", members.size() - MEMBERS_LISTED + " more"));
    }
    return facts;
  }

  /** Where and how old it is, and its worst reading. */
  private String briefly(Asset asset) {
    String worst = "";
    double factor = 1;
    for (ConditionInput input : scorer.classOf(asset).inputs()) {
      Asset.Reading reading = asset.readings().get(input.name());
      int place = reading == null ? -1 : input.placeOf(reading.value());
      if (reading != null && place >= 0 && input.levels().get(place).factor() > factor) {
        factor = input.levels().get(place).factor();
        worst = label(input) + ": " + inWords(reading);
      }
    }
    return Stream.of(asset.station(), Objects.toString(asset.installed(), ""), worst)
        .filter(part -> !part.isEmpty())
        .collect(
            Collectors.collectingAndThen(
                Collectors.joining(", "), line -> line.isEmpty() ? asset.assetClass() : line));
  }

  private String installed(Asset asset) {
    Integer year = asset.installed();
    if (year == null) {
      return "Not known";
    }
    int age = Math.max(0, scorer.basis().year() - year);
    return year + " (" + age + (age == 1 ? " year old)" : " years old)");
  }

  private static String label(ConditionInput input) {
    String name = input.name();
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
  }

  private static String inWords(Asset.Reading reading) {
    if (reading.value().equals(ConditionInput.NOT_APPLICABLE)) {
      return "Does not apply";
    }
    return reading.value()
        + " ("
        + (reading.date() == null ? "no date" : DAY.format(reading.date()))
        + ")";
  }
}
