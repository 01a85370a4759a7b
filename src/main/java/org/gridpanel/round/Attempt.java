package org.gridpanel.round;

import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What came of one save among several that do not depend on each other.
 *
 * @param stored what the server holds afterwards; null if the question is not the expert's
 * @param cause why it was not saved; else empty
 */
public record Attempt(String question, Verdict verdict, @Nullable Saved stored, String cause) {
  /** A conflict is with an answer that the sender has not seen. */
  public enum Verdict {
    SAVED,
    CONFLICT,
    CLOSED,
    REFUSED
  }

  public static Attempt refused(String question, Refusal refusal) {
    return new Attempt(question, Verdict.REFUSED, null, refusal.getMessage());
  }

  static Attempt saved(Saved saved) {
    return new Attempt(saved.question(), Verdict.SAVED, saved, "");
  }
}
