package org.gridpanel.assets.portfolio;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.assets.register.RegisterSummary;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** Counts a filter's assets from the stored totals, where those tell. */
final class StoredCounts {
  private StoredCounts() {}

  static OptionalInt of(AssetFilter filter, RiskBasis basis, RegisterSummary summary) {
    Portfolio all = summary.portfolio();
    Set<String> narrowing = new HashSet<>(filter.conditions().keySet());
    narrowing.remove("state");
    AssetFilter.State state = filter.state();
    if (narrowing.isEmpty()) {
      return OptionalInt.of(
          switch (state) {
            case IN_SERVICE -> all.scored() + all.unscored();
            case SCORED -> all.scored();
            case UNSCORED -> all.unscored();
            case INCOMPLETE -> all.incomplete();
            case OUT_OF_DATE -> all.outOfDate();
            case RETIRED -> all.retired();
            case ALL -> all.scored() + all.unscored() + all.retired();
          });
    }
    boolean inService = state == AssetFilter.State.IN_SERVICE;
    boolean scored = state == AssetFilter.State.SCORED || (inService && all.unscored() == 0);
    if ((scored || inService) && Set.of("band", "criticality").containsAll(narrowing)) {
      Portfolio.Outlook year = all.years().get(filter.yearsAhead(basis));
      return OptionalInt.of(
          either(filter.band(), Bands.HEALTH)
              .flatMap(
                  band ->
                      either(filter.criticality(), Bands.CRITICALITY)
                          .map(each -> year.count(band, each)))
              .sum());
    }
    if (scored && narrowing.equals(Set.of("class"))) {
      return count(all.classes(), filter.assetClass());
    }
    return scored && narrowing.equals(Set.of("station"))
        ? count(summary.stations(), filter.station())
        : OptionalInt.empty();
  }

  private static IntStream either(@Nullable Integer one, List<String> orAll) {
    return one == null ? IntStream.rangeClosed(1, orAll.size()) : IntStream.of(one);
  }

  private static OptionalInt count(List<Portfolio.Group> groups, String name) {
    return groups.stream()
        .filter(group -> group.name().equals(name))
        .mapToInt(Portfolio.Group::assets)
        .findFirst();
  }
}
