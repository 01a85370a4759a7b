package org.gridpanel.method.hindsight.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.junit.jupiter.api.Test;

/** Forty fleets of 100 to 300 breakers each live three years 25 times, asset by asset. */
class RefitSimulationTest {
  private static final int FLEETS = 40;
  private static final int LIVES = 25;
  private static final String KIND = "33 kV breaker";
  private static final double STATED = 0.000223;
  private static final DayRange PERIOD =
      new DayRange(LocalDate.of(2027, 1, 1), LocalDate.of(2029, 12, 31));

  @Test
  void theIntervalHoldsATrueKTwiceTheStatedOneInAbout95PercentOfFleets() {
    List<Refit> refits = refits(2 * STATED);
    long held =
        refits.stream()
            .filter(
                each ->
                    each.interval().lower() <= 2 * STATED && 2 * STATED <= each.interval().upper())
            .count();
    // An exact interval of a count errs on the wide side.
    assertThat(held).isBetween(940L, 980L);
    assertThat(refits.stream().mapToDouble(Refit::fitted).average().orElseThrow())
        .isCloseTo(2 * STATED, within(0.05 * STATED));
  }

  @Test
  void aRightKIsQuestionedInAtMostOneFleetOfTwenty() {
    assertThat(refits(STATED).stream().filter(each -> each.offered() != null).count())
        .isBetween(1L, 50L);
  }

  private static List<Refit> refits(double trueK) {
    var random = new Random(2027);
    var scorers = ServiceLife.scorers(ExampleFleet.BASIS);
    List<Refit> refits = new ArrayList<>();
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      List<ServiceLife> assets =
          random
              .ints(100 + random.nextInt(201), 1965, 2015)
              .mapToObj(
                  year ->
                      new ServiceLife(
                          Asset.builder("A", KIND).installed(year).build(), List.of(), scorers))
              .toList();
      var expected = new FailureTally(PERIOD);
      assets.forEach(expected::expect);
      for (int life = 0; life < LIVES; life++) {
        FailureTally tally = expected.copy();
        assets.forEach(asset -> fail(asset, trueK, random, tally));
        refits.add(tally.result(ExampleFleet.BASIS).classes().get(0).refit());
      }
    }
    return refits;
  }

  /** By the standard's formulas, written apart from the product's. */
  private static void fail(ServiceLife life, double k, Random random, FailureTally tally) {
    for (int year = 2027; year <= 2029; year++) {
      double health = 0.5 * Math.pow(11, (year - life.asset().installed()) / 50.0);
      double x = 1.087 * Math.max(4, Math.min(5.5, health));
      double rate = k * (1 + x + x * x / 2 + x * x * x / 6);
      for (double at = random.nextExponential() / rate;
          at < 1;
          at += random.nextExponential() / rate) {
        tally.observe(life, LocalDate.ofYearDay(year, 1 + (int) (at * 365)), null);
      }
    }
  }
}
