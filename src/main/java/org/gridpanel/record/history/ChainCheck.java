package org.gridpanel.record.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailActions;

/** Checks that entries, their texts and the signed heads form one unbroken chain. */
final class ChainCheck {
  private final ChainLink.Head end;
  private final List<SignedHead> signatures;
  private final TrailActions known;
  private final Set<Long> claimed;
  private final Map<Long, String> signedHashes = new HashMap<>();
  private long length;
  private String previous = ChainEntry.NO_PREVIOUS;
  private long firstUnsigned;

  ChainCheck(ChainLink.Head end, List<SignedHead> signatures, TrailActions known) {
    this.end = end;
    this.signatures = signatures;
    this.known = known;
    claimed = signatures.stream().map(SignedHead::sequence).collect(Collectors.toSet());
  }

  /** Takes the next link, and keeps nothing of it unless it is signed. */
  EntryFacts next(ChainLink link) {
    ChainEntry entry = follow(link, ++length, previous, end.study());
    if (length > end.sequence()) {
      throw RecordFault.atEntry(length, "It was added behind the trail’s recorded end.");
    }
    previous = link.hash();
    if (claimed.contains(length)) {
      signedHashes.put(length, previous);
    } else if (firstUnsigned == 0
        && known
            .byKey(entry.action())
            .filter(action -> action.is(TrailAction.Trait.SIGNED))
            .isPresent()) {
      firstUnsigned = length;
    }
    return new EntryFacts(entry, link);
  }

  void finish() {
    checkEnd(end, length, previous);
    Set<Long> signed = new HashSet<>();
    for (SignedHead signature : signatures) {
      checkSignature(signature);
      if (!signed.add(signature.sequence())) {
        throw RecordFault.atEntry(signature.sequence(), "It is signed twice.");
      }
    }
    if (firstUnsigned > 0) {
      throw RecordFault.atEntry(firstUnsigned, "Its signature is missing.");
    }
  }

  private static ChainEntry follow(ChainLink link, long position, String previous, String study) {
    if (!Sha256.of(link.body()).equals(link.hash())) {
      throw RecordFault.atEntry(position, "It was changed: it does not match its hash.");
    }
    ChainEntry entry = EntryFacts.of(link, position).entry();
    if (entry.sequence() != position) {
      throw RecordFault.atEntry(
          position,
          "Entry " + entry.sequence() + " stands in its place: one was dropped, moved or added.");
    }
    if (!entry.study().equals(study)) {
      throw RecordFault.atEntry(position, "It belongs to another study than " + study + ".");
    }
    if (!entry.previous().equals(previous)) {
      throw position == 1
          ? RecordFault.atEntry(1, "It does not start a chain.")
          : RecordFault.atEntry(
              position - 1,
              "It is not the entry that entry " + position + " follows: one of them was changed.");
    }
    link.texts()
        .forEach(
            (name, text) -> {
              if (!text.hash().equals(entry.texts().get(name))) {
                throw RecordFault.atEntry(position, "Its text “" + name + "” was changed.");
              }
            });
    return entry;
  }

  private static void checkEnd(ChainLink.Head end, long length, String hash) {
    if (length < Math.max(1, end.sequence())) {
      throw RecordFault.atEntry(
          length + 1,
          "It is missing: the trail was cut, and should end at " + end.sequence() + ".");
    }
    if (!hash.equals(end.hash())) {
      throw RecordFault.atEntry(
          length, "It was changed: it does not match the trail’s recorded end.");
    }
  }

  private void checkSignature(SignedHead head) {
    String place = "The signature of trail entry " + head.sequence();
    if (!RecordFault.reading(place, head::verifies)) {
      throw new RecordFault(place, "It does not fit its key and what it signs.");
    }
    if (head.sequence() < 1 || head.sequence() > length) {
      throw new RecordFault(place, "That entry is missing: the trail was cut.");
    }
    if (!head.study().equals(end.study())
        || !head.hash().equals(signedHashes.get(head.sequence()))) {
      throw new RecordFault(
          place, "It signs another entry: the trail was rewritten at or before it.");
    }
  }
}
