package org.gridpanel.record.chain;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;

/**
 * The hashed part of one step of the trail. Order comes from the sequence, never from the time.
 *
 * @param previous the hash of the entry before, or {@link #NO_PREVIOUS}
 * @param actor a pseudonym, {@link #DEADLINE}, {@link #OPERATOR} or {@link #SYSTEM}
 * @param texts the salted hash of each text, by name
 */
public record ChainEntry(
    String study,
    long sequence,
    String previous,
    Instant at,
    String actor,
    String action,
    JsonNode facts,
    Map<String, String> texts) {
  public static final String NO_PREVIOUS = "0".repeat(64);

  /** The actor of what a round's deadline did by itself. No member has this pseudonym. */
  public static final String DEADLINE = "The deadline";

  /** The actor of an erasure that was asked for on the command line. */
  public static final String OPERATOR = "The operator";

  /** The actor of what follows by itself from the calendar, or from a study's approval. */
  public static final String SYSTEM = "GridPanel";

  /** How the pseudonym of another system's token begins. No member's does. */
  public static final String TOKEN = "Token ";

  public static boolean isToken(String actor) {
    return actor.startsWith(TOKEN);
  }

  public boolean is(TrailAction kind) {
    return kind.key().equals(action);
  }
}
