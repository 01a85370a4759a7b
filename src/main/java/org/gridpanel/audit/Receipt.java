package org.gridpanel.audit;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.judgment.Answer;

/**
 * An expert's proof of what they submitted, which needs no server to check: the signed head is the
 * hash of the entry, and the entry holds the hash of the answers.
 *
 * @param entry the submitting entry's canonical JSON
 */
public record Receipt(int round, String expert, List<Line> answers, String entry, SignedHead head)
    implements Serializable {
  public Receipt {
    answers = List.copyOf(answers);
  }

  /** The expert's last word on one question when they submitted. */
  public record Line(String question, String label, Answer answer) implements Serializable {}
}
