package org.gridpanel.assets.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.StoredAsset;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.analysis.Subject;

/**
 * Finds the assets that names mean, however they are typed: "cb 1" is CB-01, but CB1.1 is not CB11.
 * It is shown every asset in turn, and keeps only those that one of the names could mean.
 */
final class NameMatcher {
  private static final Pattern PART = Pattern.compile("[\\p{L}\\p{M}]+|0*(\\d+)");
  private static final int MOST_OFFERED = 5;

  private final Map<String, Set<ItemMatch.Candidate>> byKey = new HashMap<>();
  private final Set<String> stations = new HashSet<>();

  NameMatcher(Stream<String> names) {
    names
        .map(NameMatcher::key)
        .filter(key -> !key.isEmpty())
        .forEach(key -> byKey.put(key, new LinkedHashSet<>()));
  }

  void show(ItemMatch.Candidate asset) {
    String tag = key(asset.tag());
    String name = key(asset.name());
    String station = key(asset.station());
    stations.add(station);
    List<String> keys = new ArrayList<>(List.of(tag, station + tag, tag + station));
    if (!name.isEmpty()) {
      keys.addAll(List.of(name, tag + name, name + tag, station + name, name + station));
    }
    keys.stream().map(byKey::get).filter(Objects::nonNull).forEach(found -> found.add(asset));
  }

  /** The item's group settles a doubt where it is a station. The name is one that was given. */
  ItemMatch match(Subject item, String name) {
    String station = key(item.group());
    boolean placed = !station.isEmpty() && stations.contains(station);
    Predicate<ItemMatch.Candidate> there = asset -> !placed || key(asset.station()).equals(station);
    Predicate<ItemMatch.Candidate> exact =
        asset -> StoredAsset.keyOf(asset.tag()).equals(StoredAsset.keyOf(name));
    List<ItemMatch.Candidate> found = List.copyOf(byKey.getOrDefault(key(name), Set.of()));
    for (Predicate<ItemMatch.Candidate> better : List.of(there, exact, asset -> !asset.retired())) {
      found = found.stream().anyMatch(better) ? found.stream().filter(better).toList() : found;
    }
    // The one Q1 of another station is more likely a namesake.
    boolean sure = found.size() == 1 && there.or(exact).test(found.get(0));
    ItemMatch.State state =
        sure
            ? ItemMatch.State.MATCHED
            : found.isEmpty() ? ItemMatch.State.UNMATCHED : ItemMatch.State.AMBIGUOUS;
    return new ItemMatch(
        item.id(), item.name(), item.group(), state, found.stream().limit(MOST_OFFERED).toList());
  }

  /** The letters in one run, and each number set off and without leading zeros. */
  private static String key(String text) {
    return PART.matcher(Names.visibleKey(text))
        .results()
        .map(part -> part.group(1) == null ? part.group() : "(" + part.group(1) + ")")
        .collect(Collectors.joining());
  }
}
