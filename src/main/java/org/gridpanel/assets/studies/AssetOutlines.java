package org.gridpanel.assets.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.AssetOutline;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.CaseScore;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Words assets' facts for a new study. Experts see what was observed. They do not see money, the
 * computed figures or a file's further columns, until a coordinator chooses otherwise.
 */
final class AssetOutlines {
  private final AssetScorer scorer;
  private final List<TableLayout> layouts;

  /** No attribute takes the name of a field of these tables. */
  AssetOutlines(RiskBasis basis, List<TableLayout> layouts) {
    this.scorer = new AssetScorer(basis);
    this.layouts = layouts;
  }

  AssetOutline of(Asset asset) {
    AssetScore score = scorer.score(asset).orElse(null);
    // A study could not tell relabelled pounds from the utility's own amounts.
    boolean sound = Starters.unconverted(scorer.basis(), List.of(asset.assetClass())).isEmpty();
    boolean costed = sound || asset.figures().failureCost() != null;
    Double price = asset.figures().replaceCost();
    if (price == null && sound) {
      price = scorer.classOf(asset).replaceCost();
    }
    String name = asset.label().length() > Text.NAME ? asset.tag() : asset.label();
    Integer installed = asset.installed();
    return new AssetOutline(
        new Subject(Integer.toString(asset.id()), name, asset.station(), price),
        asset.assetClass(),
        installed == null ? null : Double.valueOf(Math.max(0, scorer.basis().year() - installed)),
        score == null ? null : rateByAge(score.recorded()),
        score == null || !costed
            ? null
            : new Interval(score.low().failureCost(), score.high().failureCost()),
        attributes(asset, score, costed));
  }

  private static Double rateByAge(CaseScore score) {
    return BigDecimal.valueOf(HealthCurve.failures(score.k(), score.byAge()))
        .round(new MathContext(3))
        .doubleValue();
  }

  private List<Attribute> attributes(Asset asset, @Nullable AssetScore score, boolean costed) {
    List<Attribute> all = new ArrayList<>();
    all.add(new Attribute("Class", asset.assetClass()));
    all.add(new Attribute("Family", asset.family()));
    all.add(new Attribute("Installed", Objects.toString(asset.installed(), "")));
    all.add(new Attribute("Last inspected", Objects.toString(asset.inspected(), "")));
    asset.readings().forEach((input, reading) -> all.add(new Attribute(input, reading.value())));
    if (score != null) {

      all.add(
          new Attribute("Computed health", Display.EN.fixed(score.health(0).recorded(), 1), true));
      all.add(new Attribute("Criticality", Bands.CRITICALITY.get(score.criticality() - 1), true));
    }
    if (score != null && costed) {
      CaseRange risk = score.risk(0);
      all.add(
          new Attribute(
              "Risk a year",
              Money.range(risk.lower(), risk.upper(), scorer.basis().currency()),
              true));
    }
    asset.attributes().forEach((name, value) -> all.add(new Attribute(name, value, true)));
    Set<String> taken = new HashSet<>();
    return all.stream()
        .filter(each -> !each.value().isEmpty() && taken.add(Names.key(each.name())))
        .filter(each -> layouts.stream().allMatch(layout -> layout.named(each.name()) == null))
        .limit(Attribute.MAX_PER_ITEM)
        .toList();
  }
}
