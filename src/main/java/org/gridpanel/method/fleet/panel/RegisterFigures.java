package org.gridpanel.method.fleet.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;

/** The register's own figure for each of a copy's {@link FleetQuestions}. */
public final class RegisterFigures {
  /** A range, and a sentence that gives it to an expert. */
  public record Figure(Interval range, String words) {}

  private RegisterFigures() {}

  /** By the ids of the wanted questions. An asset that cannot be scored has none. */
  public static Map<String, Figure> of(RegisterCopy copy, Predicate<String> wanted) {
    var scorer = new AssetScorer(copy.basis());
    Map<String, Figure> figures = new HashMap<>();
    for (AssetClass kind : copy.basis().classes()) {
      Interval life = kind.expectedLife();
      Interval cost = kind.failureCost();
      String id = copy.classId(kind.name());
      figures.put(
          FleetQuestions.lifeId(id), new Figure(life, "The register has " + years(life) + "."));
      String money = Money.range(cost.lower(), cost.upper(), copy.basis().currency());
      figures.put(FleetQuestions.costId(id), new Figure(cost, "The register has " + money + "."));
    }
    copy.families()
        .forEach(
            (name, members) -> {
              String id = FleetQuestions.healthId(copy.familyId(name));
              if (wanted.test(id)) {
                health(scorer, members).ifPresent(figure -> figures.put(id, figure));
              }
            });
    for (Asset asset : copy.assets()) {
      String id = FleetQuestions.healthId(FleetQuestions.subjectId(asset));
      if (wanted.test(id)) {
        health(scorer, List.of(asset)).ifPresent(figure -> figures.put(id, figure));
      }
    }
    figures.keySet().removeIf(wanted.negate());
    return figures;
  }

  /** To one decimal, and as one figure where both ends read alike. */
  public static String health(Interval range) {
    return rounded(range, "%.1f");
  }

  public static String years(Interval range) {
    return rounded(range, "%.0f") + " years";
  }

  /** A family gets its average, which gives away no member's figure. */
  private static Optional<Figure> health(AssetScorer scorer, List<Asset> assets) {
    List<CaseRange> all =
        assets.stream()
            .flatMap(asset -> scorer.score(asset).stream())
            .map(score -> score.health(0))
            .toList();
    return all.stream()
        .reduce(CaseRange::plus)
        .map(
            sum -> {
              var range = new Interval(sum.lower() / all.size(), sum.upper() / all.size());
              double recorded = sum.recorded() / all.size();
              String point = health(Interval.of(recorded));
              return new Figure(
                  range,
                  "The register has %s (%s)%s.%s"
                      .formatted(
                          point,
                          Bands.HEALTH.get(Bands.ofHealth(recorded) - 1),
                          assets.size() > 1 ? " on average" : "",
                          health(range).equals(point)
                              ? ""
                              : " With what it does not know, that could be "
                                  + health(range)
                                  + "."));
            });
  }

  private static String rounded(Interval range, String format) {
    String lower = String.format(Locale.ROOT, format, range.lower());
    String upper = String.format(Locale.ROOT, format, range.upper());
    return lower.equals(upper) ? lower : lower + " to " + upper;
  }
}
