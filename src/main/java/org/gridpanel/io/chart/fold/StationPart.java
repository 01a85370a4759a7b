package org.gridpanel.io.chart.fold;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gridpanel.core.result.Graph.Symbol;

/**
 * Blocks that meet the rest of a station at two joints only, so that one box can stand for them.
 *
 * @param blocks the ids of all its blocks
 * @param parts what it is made of, in series or in parallel; empty for a single block
 */
record StationPart(
    String from, String to, List<String> blocks, boolean series, List<StationPart> parts) {
  /** Joins parts in series and in parallel until none can be. A mesh keeps its single blocks. */
  static List<StationPart> of(Wiring station) {
    List<StationPart> parts = new ArrayList<>();
    for (String id : station.ids()) {
      if (isBlock(station, id)) {
        parts.add(
            new StationPart(
                station.before(id).get(0),
                station.after(id).get(0),
                List.of(id),
                false,
                List.of()));
      }
    }
    int before;
    do {
      before = parts.size();
      parts = inSeries(station, inParallel(parts));
    } while (parts.size() < before);
    return parts;
  }

  static boolean isBlock(Wiring station, String id) {
    return station.node(id).symbol() == Symbol.BOX
        && station.arriving(id).size() == 1
        && station.leaving(id).size() == 1;
  }

  private static List<StationPart> inParallel(List<StationPart> parts) {
    return Multimaps.index(parts, part -> List.of(part.from, part.to)).asMap().values().stream()
        .map(same -> joined(List.copyOf(same), false))
        .toList();
  }

  private static List<StationPart> inSeries(Wiring station, List<StationPart> parts) {
    ListMultimap<String, StationPart> starting = Multimaps.index(parts, StationPart::from);
    ListMultimap<String, StationPart> ending = Multimaps.index(parts, StationPart::to);
    Predicate<String> inner =
        joint ->
            starting.get(joint).size() == 1
                && ending.get(joint).size() == 1
                && !station.node(joint).label().matches("(?s).* \\((source|sink)\\)");
    List<StationPart> chains = new ArrayList<>();
    Set<StationPart> left = new LinkedHashSet<>(parts);
    for (StationPart first : parts) {
      if (!inner.test(first.from)) {
        List<StationPart> chain = new ArrayList<>(List.of(first));
        for (StationPart last = first; inner.test(last.to); chain.add(last)) {
          last = starting.get(last.to).get(0);
        }
        chain.forEach(left::remove);
        chains.add(joined(chain, true));
      }
    }
    // A ring that is joined to nothing has no first part.
    chains.addAll(left);
    return chains;
  }

  private static StationPart joined(List<StationPart> parts, boolean series) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return new StationPart(
        parts.get(0).from,
        Iterables.getLast(parts).to,
        parts.stream().flatMap(part -> part.blocks.stream()).toList(),
        series,
        parts);
  }

  /** Its first and last block. */
  String name(Wiring station) {
    return station.node(blocks.get(0)).label()
        + " … "
        + station.node(Iterables.getLast(blocks)).label();
  }

  String key(Wiring station) {
    return Handle.keyOf(name(station));
  }
}
