package org.gridpanel.bench;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.plan.engine.BlendedSavings;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.search.PlanSearch;
import org.gridpanel.method.plan.search.Searches;
import org.gridpanel.method.plan.solver.SearchReport;
import org.gridpanel.method.plan.solver.SearchRequest;

/**
 * What a noisy panel's word on a tenth of the assets gains, as a share of what its word on all of
 * them gains. Plans are made from what is known, and valued at a drawn truth.
 */
public final class DoubtBenchmark {
  static final String HEAP = "1g";

  private static final double LEAST_SHARE = 0.85;
  private static final int EXPERTS = 5;
  private static final List<String> WAYS =
      List.of("all", "most doubt", "highest risk", "worst health", "at random");
  private static final AssetScorer SCORER = new AssetScorer(ExampleFleet.BASIS);

  private DoubtBenchmark() {}

  /** A drawn truth, and the panel's answers about it. */
  private interface World {
    /** The problem once the assets at these places have been asked about. */
    OptionTable after(List<Integer> asked);

    OptionTable truth();
  }

  /** Takes the number of assets, and of fleets. */
  public static void main(String[] args) {
    int size = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
    int fleets = args.length > 1 ? Integer.parseInt(args[1]) : 8;
    boolean met =
        share("Each asset's savings lie between its two cases.", size, fleets, BetweenCases::new)
            >= LEAST_SHARE;
    System.out.println(met ? "Met the target.\n" : "Missed the target.\n");
    double hard =
        share(
            "Hard: health, life and cost are drawn apart, and only health is asked.",
            size,
            fleets,
            HealthAlone::new);
    System.out.println(
        hard >= LEAST_SHARE ? "The hard case reaches it." : "The hard case falls short of it.");
    System.exit(met ? 0 : 1);
  }

  private static double share(
      String title, int size, int fleets, BiFunction<PlanProblem, Random, World> worlds) {
    double[] mean = new double[WAYS.size()];
    System.out.println(title);
    System.out.println(
        "fleet   gain from all   most doubt   highest risk   worst health   at random");
    for (int seed = 1; seed <= fleets; seed++) {
      PlanProblem known = problem(InventedFleets.of(size, seed));
      var random = new Random(1000 + seed);
      double[] gains = gains(known, worlds.apply(known, random), random);
      print(Integer.toString(seed), gains);
      Arrays.setAll(mean, way -> mean[way] + gains[way] / fleets);
    }
    print("mean", mean);
    return mean[0] > 0 ? mean[1] / mean[0] : 0;
  }

  private static double[] gains(PlanProblem known, World world, Random random) {
    var first = new PlanAssessment(known, Searches.solve(known));
    OptionTable truth = world.truth();
    double before = truth.saving(known.plan(first.solution().jobs()));
    List<Asset> fleet = known.assets();
    List<Asset> shuffled = new ArrayList<>(fleet);
    Collections.shuffle(shuffled, random);
    return WAYS.stream()
        .mapToDouble(
            way -> {
              Stream<Asset> order =
                  switch (way) {
                    case "most doubt" -> first.doubts().stream().map(PlanAssessment.Doubt::asset);
                    case "highest risk" -> greatestFirst(fleet, score -> score.risk(0).recorded());
                    case "worst health" ->
                        greatestFirst(fleet, score -> score.health(0).recorded());
                    default -> shuffled.stream();
                  };
              List<Integer> asked =
                  order
                      .limit(way.equals("all") ? fleet.size() : fleet.size() / 10)
                      .map(asset -> asset.id() - 1)
                      .toList();
              SearchReport next =
                  PlanSearch.run(
                      new SearchRequest(world.after(asked), SearchRequest.USUAL_GAP), report -> {});
              return truth.saving(Ints.toArray(next.plan())) - before;
            })
        .toArray();
  }

  /** The method's own model. Experts err by a fifth of the way from the low case to the high. */
  private static final class BetweenCases implements World {
    private final PlanProblem known;
    private final double[] truths;
    private final double[] views;

    BetweenCases(PlanProblem known, Random random) {
      this.known = known;
      truths = random.doubles(known.assets().size()).toArray();
      views =
          Arrays.stream(truths)
              .map(truth -> Doubles.constrainToRange(pooled(truth, 0.2, random), 0, 1))
              .toArray();
    }

    @Override
    public OptionTable after(List<Integer> asked) {
      double[] shares = new double[views.length];
      Arrays.fill(shares, 0.5);
      asked.forEach(place -> shares[place] = views[place]);
      return BlendedSavings.of(known, shares);
    }

    @Override
    public OptionTable truth() {
      return BlendedSavings.of(known, truths);
    }
  }

  /** Through the health formulas. Experts err by a point of health, and give a point either way. */
  private static final class HealthAlone implements World {
    private final List<Asset> fleet;
    private final List<Asset> truths = new ArrayList<>();
    private final List<Asset> judged = new ArrayList<>();

    HealthAlone(PlanProblem known, Random random) {
      fleet = known.assets();
      for (Asset asset : fleet) {
        AssetScore score = SCORER.score(asset).orElseThrow();
        CaseRange possible = score.health(0);
        double health = between(possible.lower(), possible.upper(), random);
        Interval life = Interval.of(between(score.low().life(), score.high().life(), random));
        Interval cost =
            Interval.of(between(score.low().failureCost(), score.high().failureCost(), random));
        truths.add(
            given(asset, Interval.of(health))
                .figures(
                    new OwnFigures(
                        null, null, null, life, cost, null, asset.figures().replaceCost(), null))
                .build());
        // Noise beyond what the readings allow would spoil asking about all, and flatter the tenth.
        double view = pooled(health, 1, random);
        judged.add(
            given(
                    asset,
                    new Interval(
                        Doubles.constrainToRange(view - 1, possible.lower(), possible.upper()),
                        Doubles.constrainToRange(view + 1, possible.lower(), possible.upper())))
                .build());
      }
    }

    @Override
    public OptionTable after(List<Integer> asked) {
      List<Asset> assets = new ArrayList<>(fleet);
      asked.forEach(place -> assets.set(place, judged.get(place)));
      return problem(assets).table();
    }

    @Override
    public OptionTable truth() {
      return problem(truths).table();
    }

    private static AssetBuilder given(Asset asset, Interval health) {
      return asset.toBuilder()
          .judged(new GivenHealth(health, 2027, LocalDate.of(2027, 12, 31), FigureSource.UTILITY));
    }

    private static double between(double from, double to, Random random) {
      return from + random.nextDouble() * (to - from);
    }
  }

  /** The experts' mean. Each has this standard error, and all share another of half its size. */
  private static double pooled(double truth, double error, Random random) {
    return truth
        + error / 2 * random.nextGaussian()
        + DoubleStream.generate(random::nextGaussian).limit(EXPERTS).sum() * error / EXPERTS;
  }

  private static Stream<Asset> greatestFirst(
      List<Asset> fleet, ToDoubleFunction<AssetScore> figure) {
    double[] figures =
        fleet.stream()
            .map(asset -> SCORER.score(asset).orElseThrow())
            .mapToDouble(figure)
            .toArray();
    return fleet.stream().sorted(Comparator.comparingDouble(asset -> -figures[asset.id() - 1]));
  }

  private static PlanProblem problem(List<Asset> fleet) {
    return new PlanProblem(
        ExampleFleet.BASIS, fleet, InventedFleets.limits(fleet.size()), List.of());
  }

  private static void print(String name, double[] gains) {
    System.out.printf(
        Locale.ROOT,
        "%5s %15.0f %10.1f %% %12.1f %% %12.1f %% %9.1f %%%n",
        name,
        gains[0],
        100 * gains[1] / gains[0],
        100 * gains[2] / gains[0],
        100 * gains[3] / gains[0],
        100 * gains[4] / gains[0]);
  }
}
