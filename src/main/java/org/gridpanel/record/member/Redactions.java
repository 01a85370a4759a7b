package org.gridpanel.record.member;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.history.EntryFacts;

/**
 * The erasures of single texts. One may put another document in the place of one that held prose,
 * but never of answers or figures: those must still follow from it.
 */
final class Redactions {
  private final List<Long> entries = new ArrayList<>();
  private final Set<String> replaceable = new HashSet<>();
  private final Set<String> fixed = new HashSet<>();
  private final Map<String, String> replacements = new HashMap<>();

  private final ErasureHistory.Reach reach;

  Redactions(ErasureHistory.Reach reach) {
    this.reach = reach;
  }

  void note(EntryFacts facts) {
    ChainEntry entry = facts.entry();
    replaceable.addAll(reach.replaceable(entry));
    fixed.addAll(reach.fixed(entry));
    if (!entry.is(ErasureHistory.TEXTS_ERASED)) {
      return;
    }
    entries.add(facts.sequence());
    for (var each : facts.get("documents", ObjectNode.class).properties()) {
      facts.require(
          replaceable.contains(each.getKey()) && !fixed.contains(each.getKey()),
          "It replaces a document that is no earlier " + reach.replaceableKinds() + ".");
      replacements.put(each.getKey(), each.getValue().asText());
    }
  }

  /** The hash that the content of this document must have. */
  String presentHash(String hash) {
    return fixed.contains(hash) ? hash : replacements.getOrDefault(hash, hash);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** For a verifier's notes; {@code documents} says what each document is. */
  List<String> inWords(Map<String, String> documents) {
    List<String> notes = new ArrayList<>();
    if (!entries.isEmpty()) {
      notes.add(
          entries.stream()
              .map(String::valueOf)
              .collect(
                  Collectors.joining(
                      ", ", "Free texts were erased, as these trail entries record: ", ".")));
    }
    if (!replacements.isEmpty()) {
      notes.add(
          documents.entrySet().stream()
              .filter(each -> replacements.containsKey(each.getKey()))
              .map(Map.Entry::getValue)
              .distinct()
              .collect(
                  Collectors.joining(
                      "; ",
                      "These documents lost a text, so the erasure’s signature vouches for them,"
                          + " and no earlier one: ",
                      ".")));
    }
    return notes;
  }
}
