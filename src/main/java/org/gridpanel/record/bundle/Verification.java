package org.gridpanel.record.bundle;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailRecord;
import org.jspecify.annotations.Nullable;

/**
 * What a check of a record found.
 *
 * @param summary the outcome in a sentence or two
 * @param fault the first one, or null where the record is sound
 * @param head the hash of the last entry; this and what follows is empty after a fault
 * @param keys the fingerprints of the keys that signed
 * @param notes what could not be checked, or changed for a known reason
 */
public record Verification(
    boolean sound,
    String summary,
    @Nullable Problem fault,
    String head,
    long entries,
    int signatures,
    List<String> keys,
    List<String> notes)
    implements Serializable {

  public static Verification of(RecordFault fault) {
    Problem problem = fault.problem();
    return new Verification(false, problem.toString(), problem, "", 0, 0, List.of(), List.of());
  }

  /** Of a record that passed; {@code more} is what else was checked, as a sentence. */
  public static Verification of(
      TrailRecord<?> record, String more, List<String> keys, List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(record.history().notes());
    int signatures = record.signatures().size();
    String summary =
        "The trail is unbroken (entries: %s, signatures: %s, documents: %s). %s"
            .formatted(record.head().sequence(), signatures, record.documents().size(), more);
    ChainLink.Head head = record.head();
    return new Verification(
        true, summary, null, head.hash(), head.sequence(), signatures, keys, List.copyOf(all));
  }
}
