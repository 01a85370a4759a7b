package org.gridpanel.record.member;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.UntrustedJson;

/** The texts that a trail lists and lacks. Each must be named by an erasure, or it was removed. */
final class MissingTexts {
  /**
   * Whose erasure may take an entry's texts. Entries come by the million, and share a few of these.
   */
  private record Concern(String actor, String member, boolean anyone) {
    boolean is(String erased) {
      return anyone || actor.equals(erased) || member.equals(erased);
    }
  }

  private final Interner<Concern> shared = Interners.newStrongInterner();
  private final List<Concern> concerns = new ArrayList<>();
  private final NavigableMap<Long, Set<String>> unexplained = new TreeMap<>();

  private final ErasureHistory.Reach reach;

  MissingTexts(ErasureHistory.Reach reach) {
    this.reach = reach;
  }

  /** Names never leave their installation, so their absence says nothing. */
  void note(EntryFacts facts) {
    ChainEntry entry = facts.entry();
    concerns.add(
        shared.intern(
            new Concern(
                entry.actor(),
                entry.facts().path("member").asText(),
                reach.mayConcernAnyone(entry))));
    for (String name : facts.entry().texts().keySet()) {
      if (!name.equals(TrailEvent.PERSON) && !facts.link().texts().containsKey(name)) {
        unexplained.computeIfAbsent(facts.sequence(), unused -> new TreeSet<>()).add(name);
      }
    }
  }

  /** A member's erasure reaches only what concerns them, and one of texts any earlier entry. */
  void explain(EntryFacts erasure) {
    String member =
        erasure.entry().is(ErasureHistory.MEMBER_ERASED) ? erasure.string("member") : null;
    for (var texts : erasure.get("erased", ObjectNode.class).properties()) {
      for (long sequence : UntrustedJson.read(erasure.place(), texts.getValue(), long[].class)) {
        erasure.require(
            sequence >= 1 && sequence < erasure.sequence(),
            "It erases a text of entry " + sequence + ", which is no earlier entry.");
        erasure.require(
            member == null || concerns.get((int) sequence - 1).is(member),
            "It erases a text of entry " + sequence + ", which does not concern " + member + ".");
        unexplained.computeIfPresent(
            sequence,
            (unused, names) -> names.remove(texts.getKey()) && names.isEmpty() ? null : names);
      }
    }
  }

  void requireExplained() {
    if (!unexplained.isEmpty()) {
      var first = unexplained.firstEntry();
      throw RecordFault.atEntry(
          first.getKey(),
          "Its text “"
              + first.getValue().iterator().next()
              + "” was removed, and no erasure records that.");
    }
  }
}
