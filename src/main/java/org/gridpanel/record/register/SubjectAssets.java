package org.gridpanel.record.register;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Which assets each of a study's subjects stands for. A family stands for several, and several
 * subjects may be about one asset.
 *
 * @param bySubject the assets' ids by the subject's id, both in order, since this is hashed
 */
public record SubjectAssets(Map<String, List<Integer>> bySubject) implements Serializable {
  public static final SubjectAssets NONE = new SubjectAssets(Map.of());

  public SubjectAssets {
    Map<String, List<Integer>> sorted = new TreeMap<>();
    bySubject.forEach(
        (subject, ids) -> {
          if (!ids.isEmpty()) {
            sorted.put(subject, List.copyOf(new TreeSet<>(ids)));
          }
        });
    bySubject = Collections.unmodifiableMap(sorted);
  }

  /** For a study made from the register, in which a subject's id is its asset's. */
  public static SubjectAssets numbered(Collection<Integer> assetIds) {
    Map<String, List<Integer>> links = new HashMap<>();
    assetIds.forEach(id -> links.put(id.toString(), List.of(id)));
    return new SubjectAssets(links);
  }

  public List<Integer> of(String subjectId) {
    return bySubject.getOrDefault(subjectId, List.of());
  }

  /** These subjects take those assets, or none; the others stay. */
  public SubjectAssets with(Map<String, List<Integer>> changes) {
    Map<String, List<Integer>> links = new HashMap<>(bySubject);
    links.putAll(changes);
    return new SubjectAssets(links);
  }

  public int assetCount() {
    return (int) bySubject.values().stream().flatMap(List::stream).distinct().count();
  }
}
