package org.gridpanel.method.plan.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;

/** Fleets of any size, made by varying the assets of the example. */
public final class InventedFleets {
  private InventedFleets() {}

  /** Each has the class and readings of an example, and its own age, life and costs. */
  public static List<Asset> of(int size, long seed) {
    var random = new Random(seed);
    List<Asset> examples = ExampleFleet.whole();
    List<Asset> fleet = new ArrayList<>();
    for (int id = 1; id <= size; id++) {
      Asset like = examples.get(random.nextInt(examples.size()));
      OwnFigures own = like.figures();
      double harm = random.nextDouble(0.7, 1.3);
      fleet.add(
          like.toBuilder()
              .id(id)
              .tag("A" + id)
              .installed(Math.min(2027, like.installed() + random.nextInt(-4, 5)))
              .figures(
                  new OwnFigures(
                      random.nextDouble(0.9, 1.2),
                      null,
                      null,
                      null,
                      new Interval(
                          own.failureCost().lower() * harm, own.failureCost().upper() * harm),
                      null,
                      Math.rint(own.replaceCost() * random.nextDouble(0.85, 1.15)),
                      null))
              .build());
    }
    return fleet;
  }

  /** Five years, with as much money and as many jobs for each asset as in the example's plan. */
  public static PlanLimits limits(int size) {
    return new PlanLimits(Collections.nCopies(5, 2500.0 * size), size / 20);
  }

  /** Worn transformers whose prices and risks differ by a few percent at most. */
  public static List<Asset> nearlyEqual(int size, long seed) {
    var random = new Random(seed);
    return IntStream.rangeClosed(1, size)
        .mapToObj(
            id -> {
              double price = Math.rint(380_000 * random.nextDouble(0.97, 1.03));
              return worn(id, price, 2 * price * random.nextDouble(0.998, 1.002));
            })
        .toList();
  }

  /** A transformer at the end of its life, which is too dear to refurbish. */
  public static Asset worn(int id, double price, double failureCost) {
    return Asset.builder("T" + id, "33 kV transformer")
        .id(id)
        .installed(1965)
        .health(
            new GivenHealth(Interval.of(9), 2027, LocalDate.of(2027, 1, 1), FigureSource.UTILITY))
        .figures(
            new OwnFigures(
                null, null, null, null, Interval.of(failureCost), null, price, 2 * price))
        .build();
  }
}
