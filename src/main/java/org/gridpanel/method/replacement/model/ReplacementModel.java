package org.gridpanel.method.replacement.model;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.model.NameIds;
import org.gridpanel.method.model.NamedList;
import org.gridpanel.method.model.Priced;
import org.gridpanel.method.replacement.lifetime.FleetRecord;
import org.gridpanel.method.replacement.network.BlockNetwork;

/**
 * A fleet's records, stations, their breakers, and the actions to compare. The lists refer to each
 * other by name and may be filled in any order; what does not yet fit is a gap.
 *
 * @param generation how many times a breaker was removed; see {@link NamedList}
 * @param classIds see {@link NameIds}
 */
public record ReplacementModel(
    List<Breaker> breakers,
    List<Station> stations,
    List<Block> blocks,
    List<ReplacementAction> actions,
    List<BreakerClass> classes,
    List<FleetRecord> fleet,
    ReplacementTerms terms,
    int generation,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> classIds,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String currency)
    implements Priced<ReplacementModel>, Serializable {
  public static final NamedList BREAKERS = new NamedList("breakers", 5000);
  static final NamedList STATIONS = new NamedList("stations", 200);
  static final NamedList BLOCKS = new NamedList("blocks", BlockNetwork.MOST_BLOCKS);
  static final NamedList ACTIONS = new NamedList("actions", 200);
  static final NamedList CLASSES = new NamedList("classes", 200);
  static final NamedList FLEET = new NamedList("fleet records", 50_000);

  public static final ReplacementModel EMPTY =
      new ReplacementModel(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          ReplacementTerms.STANDARD,
          0,
          Map.of(),
          "");

  public ReplacementModel {
    currency = Priced.checked(currency);
    breakers = BREAKERS.checked(breakers, generation);
    blocks = blocks == null ? List.of() : List.copyOf(blocks);
    stations = STATIONS.checked(withThoseOf(blocks, requireNonNullElse(stations, List.of())), 0);
    actions = ACTIONS.checked(actions, 0);
    classes = CLASSES.checked(classes, 0);
    fleet = fleet == null ? List.of() : List.copyOf(fleet);
    FLEET.checkSize(fleet.size());
    new NamedList("units on record", FleetRecord.MOST_UNITS)
        .checkSize(
            (int) Math.min(Integer.MAX_VALUE, fleet.stream().mapToLong(FleetRecord::units).sum()));
    CLASSES.checkSize((int) fleet.stream().map(FleetRecord::group).distinct().count());
    terms = requireNonNullElse(terms, ReplacementTerms.STANDARD);
    classIds = NameIds.checked(classIds);
  }

  /** A block that names a new station adds it. */
  private static List<Station> withThoseOf(List<Block> blocks, List<Station> stations) {
    BLOCKS.checkSize(blocks.size());
    List<Station> all = new ArrayList<>(stations);
    Set<String> known = new HashSet<>();
    stations.forEach(station -> known.add(Names.key(station.name())));
    Set<String> taken = new HashSet<>();
    for (Block block : blocks) {
      if (!taken.add(Block.key(block.station(), block.name()))) {
        throw Refusal.invalid("Two blocks of a station are called “" + block.name() + "”.");
      }
      if (known.add(Names.key(block.station()))) {
        all.add(Station.named(block.station()));
      }
    }
    return all;
  }

  /** The years that are compared: those of the breakers' yearly figures, or else 1, 2 and on. */
  public List<Integer> years() {
    List<Integer> given =
        breakers.stream()
            .flatMap(breaker -> breaker.years().stream())
            .map(YearFigures::year)
            .distinct()
            .sorted()
            .toList();
    return given.isEmpty() ? IntStream.rangeClosed(1, terms.years()).boxed().toList() : given;
  }

  public List<Block> blocksOf(Station station) {
    String key = Names.key(station.name());
    return blocks.stream().filter(block -> Names.key(block.station()).equals(key)).toList();
  }

  public ReplacementModel withBreakers(List<Breaker> others) {
    int next = NamedList.generationAfter(generation, breakers, others);
    return new ReplacementModel(
        others, stations, blocks, actions, classes, fleet, terms, next, classIds, currency);
  }

  public ReplacementModel withNetwork(List<Station> otherStations, List<Block> otherBlocks) {
    return new ReplacementModel(
        breakers,
        otherStations,
        otherBlocks,
        actions,
        classes,
        fleet,
        terms,
        generation,
        classIds,
        currency);
  }

  public ReplacementModel withActions(List<ReplacementAction> others) {
    return new ReplacementModel(
        breakers, stations, blocks, others, classes, fleet, terms, generation, classIds, currency);
  }

  public ReplacementModel withAgeing(List<BreakerClass> otherClasses, List<FleetRecord> records) {
    return new ReplacementModel(
        breakers,
        stations,
        blocks,
        actions,
        otherClasses,
        records,
        terms,
        generation,
        classIds,
        currency);
  }

  /** The breakers and records of a class go by a name that is new, and keep its answers. */
  ReplacementModel withClassRenamed(String from, String to) {
    return new ReplacementModel(
        breakers.stream().map(b -> Names.same(b.ageingClass(), from) ? b.ofClass(to) : b).toList(),
        stations,
        blocks,
        actions,
        classes,
        fleet.stream()
            .map(unit -> Names.same(unit.group(), from) ? unit.ofClass(to) : unit)
            .toList(),
        terms,
        generation,
        NameIds.renamed(classIds, ClassTable.names(this), from, to),
        currency);
  }

  public ReplacementModel withTerms(ReplacementTerms others) {
    return new ReplacementModel(
        breakers,
        stations,
        blocks,
        actions,
        classes,
        fleet,
        others,
        generation,
        classIds,
        currency);
  }

  @Override
  public ReplacementModel in(String otherCurrency) {
    return new ReplacementModel(
        breakers,
        stations,
        blocks,
        actions,
        classes,
        fleet,
        terms,
        generation,
        classIds,
        otherCurrency);
  }

  /** With the budget as typed, such as £30k; a blank takes it away. */
  public ReplacementModel withBudget(String typed) {
    if (typed.isEmpty()) {
      return withTerms(terms.withBudget(null));
    }
    Money budget = Money.parse(typed, currency);
    return withTerms(terms.withBudget(budget.amount())).in(budget.currency());
  }
}
