package org.gridpanel.method.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.junit.jupiter.api.Test;

class BddTest {
  private static final int LIMIT = 1_000_000;

  private final Bdd bdd = new Bdd(LIMIT);

  @Test
  void theBridgeHasItsTextbookCutsAndProbability() {
    int[] x = IntStream.range(0, 5).map(bdd::variable).toArray();
    int down =
        bdd.atLeast(
            1,
            bdd.and(x[0], x[1]),
            bdd.and(x[3], x[4]),
            bdd.atLeast(3, x[0], x[2], x[4]),
            bdd.atLeast(3, x[1], x[2], x[3]),
            bdd.atLeast(3, x[0], x[1], x[2]));
    BddFunctions diagram = bdd.diagram(down);
    // 2q^2 + 2q^3 - 5q^4 + 2q^5
    assertEquals(0.02152, diagram.probability(0.1, 0.1, 0.1, 0.1, 0.1), 1e-15);
    // The middle block: (1 - 0.81)^2 - (1 - 0.99^2)
    assertEquals(0.0162, diagram.slopes(Chances.of(0.1, 0.1, 0.1, 0.1, 0.1))[2], 1e-15);
    CutSets cuts = CutSets.of(diagram, LIMIT);
    assertEquals(Set.of(List.of(0, 1), List.of(3, 4)), Set.copyOf(cuts.smallest(2)));
    assertEquals(
        List.of(List.of(3, 4), List.of(1, 2, 3), List.of(0, 2, 4), List.of(0, 1)),
        cuts.likeliest(new double[] {0.01, 0.02, 0.9, 0.5, 0.4}, 10));
  }

  @Test
  void halfOfAHundredHasMoreCutSetsThanALongHolds() {
    int[] x = IntStream.range(0, 100).map(i -> bdd.variable(99 - i)).toArray();
    // 100 choose 50
    assertEquals(
        new BigInteger("100891344545564193334812497256"),
        CutSets.of(bdd.diagram(bdd.atLeast(50, x)), LIMIT).count());
  }

  @Test
  void aDeepDiagramNeedsNoStack() {
    int any = Bdd.FALSE;
    for (int i = 29_999; i >= 0; i--) {
      any = bdd.or(bdd.variable(i), any);
    }
    int[] kept = {bdd.and(any, bdd.variable(30_000))};
    bdd.keepOnly(kept);
    assertEquals(BigInteger.valueOf(30_000), CutSets.of(bdd.diagram(kept), LIMIT).count());
  }

  @Test
  void aTinyComplementKeepsItsDigits() {
    int neither = bdd.or(Bdd.not(bdd.variable(0)), Bdd.not(bdd.variable(1)));
    assertEquals(1e-24, bdd.diagram(Bdd.not(neither)).probability(1e-12, 1e-12), 1e-36);
  }

  @Test
  void boundsHoldWhereAVariableWorksBothWays() {
    BddFunctions either = bdd.diagram(bdd.xor(bdd.variable(0), bdd.variable(1)));
    Chances lower = Chances.of(0.1, 0.2);
    Chances upper = Chances.of(0.9, 0.7);
    // The corners of a + b - 2ab are 0.26, 0.66, 0.74 and 0.34.
    assertTrue(either.bound(lower, upper, false).yes(0) <= 0.26);
    assertTrue(either.bound(lower, upper, true).yes(0) >= 0.74);
  }

  @Test
  void aDiagramPastItsLimitIsRefused() {
    Bdd small = new Bdd(1000);
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () -> {
              int any = Bdd.FALSE;
              for (int i = 0; i < 12; i++) {
                any = small.or(any, small.and(small.variable(i), small.variable(12 + i)));
              }
            });
    assertEquals("The decision diagram outgrows its limit of 1,000 nodes.", refusal.getMessage());
  }
}
