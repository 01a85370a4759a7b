package org.gridpanel.assets.work;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.text.Names;
import org.gridpanel.platform.access.MemberView;

/** Tells which member a job's owner names: by name, account or address, and if only one fits. */
public final class JobOwners {
  private final SetMultimap<String, String> byName = HashMultimap.create();

  public JobOwners(List<MemberView> members) {
    for (MemberView member : members) {
      Stream.of(member.name(), member.account(), member.email())
          .filter(name -> !name.isEmpty() && !member.removed() && !member.erased())
          .forEach(name -> byName.put(Names.visibleKey(name), member.pseudonym()));
    }
  }

  /** The member's pseudonym, or empty. */
  public String member(String owner) {
    Set<String> fitting = byName.get(Names.visibleKey(owner));
    return fitting.size() == 1 ? Iterables.getOnlyElement(fitting) : "";
  }

  /** The keys of the owners that name this member. */
  List<String> keysOf(String pseudonym) {
    return byName.keySet().stream()
        .filter(key -> byName.get(key).equals(Set.of(pseudonym)))
        .toList();
  }
}
