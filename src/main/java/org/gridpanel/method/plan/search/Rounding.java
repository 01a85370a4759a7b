package org.gridpanel.method.plan.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.method.plan.engine.LimitUse;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PricedOptions;

/** Makes plans that keep the limits by taking jobs one at a time. */
final class Rounding {
  private Rounding() {}

  /**
   * The demanded jobs alone, as wished where there is room. Those with the fewest options and then
   * the dearest go first. One that finds no room is put in all the same, and breaks a limit.
   *
   * @param wishesFirst whether assets for which no job is wished take what the others leave
   */
  static int[] demands(OptionTable table, int[] wished, boolean wishesFirst) {
    int[] plan = table.noJobs();
    var use = new LimitUse(table, plan);
    Comparator<Integer> order =
        Comparator.<Integer, Boolean>comparing(
                place -> wishesFirst && wished[place] == OptionTable.NONE)
            .thenComparingLong(place -> open(table, place).count())
            .thenComparingDouble(place -> -table.cost(place, 0));
    for (int place :
        IntStream.range(0, plan.length).filter(table::isDemanded).boxed().sorted(order).toList()) {
      plan[place] =
          open(table, place)
              .boxed()
              .max(
                  Comparator.<Integer, Boolean>comparing(option -> use.hasRoom(place, option))
                      .thenComparing(option -> option == wished[place])
                      .thenComparingDouble(option -> use.moneyLeft(table.year(option))))
              .orElseThrow();
      use.add(place, plan[place]);
    }
    return plan;
  }

  /**
   * Adds the wished jobs that have room, and then any that save, the nearest to its asset's best
   * net first.
   */
  static int[] filled(OptionTable table, PricedOptions priced, int[] start, int[] wished) {
    int[] plan = start.clone();
    var use = new LimitUse(table, plan);
    for (int place = 0; place < plan.length; place++) {
      if (plan[place] == OptionTable.NONE
          && table.isWorthTrying(place, wished[place])
          && use.hasRoom(place, wished[place])) {
        plan[place] = wished[place];
        use.add(place, plan[place]);
      }
    }
    List<Candidate> more = new ArrayList<>();
    for (int place = 0; place < plan.length; place++) {
      for (int option = 0; plan[place] == OptionTable.NONE && option < table.width(); option++) {
        if (table.isWorthTrying(place, option) && use.hasRoom(place, option)) {
          more.add(new Candidate(place, option, priced.loss(place, option)));
        }
      }
    }
    more.sort(Comparator.comparingDouble(Candidate::loss));
    for (Candidate each : more) {
      if (plan[each.place()] == OptionTable.NONE && use.hasRoom(each.place(), each.option())) {
        plan[each.place()] = each.option();
        use.add(each.place(), each.option());
      }
    }
    return plan;
  }

  /** The options worth trying, with no job among them unless one is demanded. */
  static IntStream open(OptionTable table, int place) {
    return IntStream.range(OptionTable.NONE, table.width())
        .filter(option -> table.isWorthTrying(place, option));
  }

  /** An option, and how far its net is under its asset's largest. */
  record Candidate(int place, int option, double loss) {}
}
