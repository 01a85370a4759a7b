package org.gridpanel.method.calibration;

import java.io.Serializable;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.gridpanel.core.text.Display;

/**
 * Practice questions whose answers can be computed, for ranges that should hold nine times in ten.
 * The figures in them are drawn from the seed, so that a second try is a new test.
 */
public record Quiz(List<Fact> facts) implements Serializable {
  private static final double PROMISED = 0.9;

  /** A question, its true value, and how that is worked out. */
  public record Fact(String question, String unit, double truth, String working)
      implements Serializable {}

  public static Quiz drawn(long seed) {
    Random random = new Random(seed);
    IntBinaryOperator from = (low, high) -> low + random.nextInt(high - low + 1);
    return new Quiz(
        List.of(
            ratedCurrent(from.applyAsInt(16, 63)),
            lineLoss(from.applyAsInt(22, 58) * 10),
            loadGrowth(from.applyAsInt(25, 60)),
            cyclesInDays(from.applyAsInt(3, 27)),
            anyFailure(from.applyAsInt(40, 140)),
            busbarMass(from.applyAsInt(23, 87)),
            presentValue(from.applyAsInt(18, 40)),
            pairsOut(from.applyAsInt(45, 190)),
            surgeTravel(from.applyAsInt(35, 260)),
            outageMinutes(from.applyAsInt(7, 38))));
  }

  /** What it means that so many of the ranges held the truth. */
  public String verdict(int held) {
    double asFew =
        new BinomialDistribution(null, facts.size(), PROMISED).cumulativeProbability(held);
    if (held == facts.size()) {
      return "None of your ranges missed. That is fine, as long as they were narrow enough to be of"
          + " use.";
    }
    return asFew >= 0.05
        ? "That is in keeping with ranges that hold nine times in ten."
        : ("Your ranges are too narrow: with true 90 %% ranges, the chance of so few is"
                + " %s. Most people start this way. Widen each range until a miss would really"
                + " surprise you.")
            .formatted(Display.EN.share(asFew));
  }

  private static Fact ratedCurrent(int megavoltAmperes) {
    return new Fact(
        "What is the rated current of a %s MVA three-phase transformer at 110 kV?"
            .formatted(megavoltAmperes),
        "A",
        megavoltAmperes * 1e3 / (Math.sqrt(3) * 110),
        "S / (√3 × U)");
  }

  private static Fact lineLoss(int amperes) {
    return new Fact(
        "A three-phase line of 4 Ω a phase carries %s A for 8,760 hours. How much energy is lost?"
            .formatted(amperes),
        "MWh",
        3.0 * amperes * amperes * 4 * 8760 / 1e6,
        "3 × I² × R × t");
  }

  private static Fact loadGrowth(int years) {
    return new Fact(
        "A load of 100 MW grows by 4 %% a year. How large is it after %s years?".formatted(years),
        "MW",
        100 * Math.pow(1.04, years),
        "100 × 1.04^" + years);
  }

  private static Fact cyclesInDays(int days) {
    return new Fact(
        "How many cycles does a 50 Hz voltage go through in %s days?".formatted(days),
        "million",
        50.0 * 86_400 * days / 1e6,
        "50 × 86,400 × " + days);
  }

  private static Fact anyFailure(int breakers) {
    return new Fact(
        ("Each of %s breakers fails with a chance of 1 %%, independently. How likely"
                + " is at least one failure?")
            .formatted(breakers),
        "%",
        100 * (1 - Math.pow(0.99, breakers)),
        "1 − 0.99^" + breakers);
  }

  private static Fact busbarMass(int metres) {
    return new Fact(
        "What do %s m of copper busbar, 100 by 10 mm, weigh?".formatted(metres),
        "kg",
        metres * 0.001 * 8960,
        "volume × 8,960 kg/m³");
  }

  private static Fact presentValue(int years) {
    return new Fact(
        "At 9 %% a year, what is a payment of 1,000 in %s years worth today?".formatted(years),
        "",
        1000 / Math.pow(1.09, years),
        "1,000 / 1.09^" + years);
  }

  private static Fact pairsOut(int lines) {
    return new Fact(
        "A grid has %s lines. How many different pairs of them can be out together?"
            .formatted(lines),
        "pairs",
        lines * (lines - 1) / 2.0,
        "n × (n − 1) / 2");
  }

  private static Fact surgeTravel(int kilometres) {
    return new Fact(
        "How long does a surge at the speed of light take along %s km of line?"
            .formatted(kilometres),
        "µs",
        kilometres / 0.299_792_458,
        "distance / 299,792 km/s");
  }

  private static Fact outageMinutes(int years) {
    return new Fact(
        "A supply is available 99.98 %% of the time. How long is it out in %s years of 365 days?"
            .formatted(years),
        "minutes",
        0.0002 * 525_600 * years,
        "0.0002 × 525,600 × " + years);
  }
}
