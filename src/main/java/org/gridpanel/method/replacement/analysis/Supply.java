package org.gridpanel.method.replacement.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.network.Network;
import org.gridpanel.method.replacement.plan.Site;
import org.jspecify.annotations.Nullable;

/** The stations together. Their unavailability is the mean, weighted by the customers served. */
final class Supply {
  private final List<Wiring> wirings;
  private final List<Network> networks;
  private final List<Assessed> breakers;
  private final double newQ;
  private final double customers;

  Supply(ReplacementModel model, List<Assessed> breakers, Runnable watcher) {
    this.wirings = Wiring.of(model);
    this.networks = wirings.stream().map(wiring -> wiring.network(watcher)).toList();
    this.breakers = breakers;
    this.newQ = model.terms().newQ();
    this.customers = wirings.stream().mapToDouble(Supply::customers).sum();
  }

  private static double customers(Wiring wiring) {
    return requireNonNullElse(wiring.station().customers(), 1.0);
  }

  boolean exists() {
    return !wirings.isEmpty();
  }

  List<Wiring> wirings() {
    return wirings;
  }

  double unavailability(BitSet replaced, int year, Triangle.End end) {
    double sum = 0;
    for (int at = 0; at < wirings.size(); at++) {
      double[] q = q(at, replaced, year, end);
      sum += customers(wirings.get(at)) / customers * networks.get(at).unavailability(q);
    }
    return sum;
  }

  /** Supply failures a year for the mean customer; null without all the repair times. */
  @Nullable Double frequency(BitSet replaced, int year) {
    double sum = 0;
    for (StationFigures station : figures(replaced, year, 1)) {
      Double frequency = station.frequency();
      if (frequency == null) {
        return null;
      }
      sum += customers(station.wiring()) / customers * frequency;
    }
    return exists() ? sum : null;
  }

  List<StationFigures> figures(BitSet replaced, int year, int listed) {
    return IntStream.range(0, wirings.size())
        .mapToObj(
            at ->
                new StationFigures(
                    wirings.get(at),
                    networks.get(at),
                    q(at, replaced, year, Triangle.End.MODE),
                    listed))
        .toList();
  }

  private double[] q(int station, BitSet replaced, int year, Triangle.End end) {
    return wirings
        .get(station)
        .q(breaker -> replaced.get(breaker) ? newQ : breakers.get(breaker).q(year).at(end));
  }

  /** The stations as the search sees them. A breaker without a price stays. */
  List<Site> sites(int year, Triangle.End prices) {
    List<Site> sites = new ArrayList<>();
    for (int at = 0; at < wirings.size(); at++) {
      Wiring wiring = wirings.get(at);
      List<Double> fixed = new ArrayList<>();
      List<Site.Candidate> candidates = new ArrayList<>();
      for (int block = 0; block < wiring.blocks().size(); block++) {
        double stays = wiring.own(block);
        for (int breaker : wiring.inside().get(block)) {
          double q = breakers.get(breaker).q(year).mode();
          Optional<Triangle> price = breakers.get(breaker).price();
          if (price.isPresent()) {
            candidates.add(new Site.Candidate(breaker, block, price.get().at(prices), q, newQ));
          } else {
            stays = Network.inSeries(stays, q);
          }
        }
        fixed.add(stays);
      }
      sites.add(new Site(networks.get(at), customers(wiring) / customers, fixed, candidates));
    }
    return sites;
  }
}
