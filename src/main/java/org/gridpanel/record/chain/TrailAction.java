package org.gridpanel.record.chain;

import java.util.Set;

/**
 * One kind of entry in a trail, declared by the feature that replays it.
 *
 * @param key is stored, and never changes
 * @param predicate is only shown, with each {name} taken from the entry's facts or texts
 */
public record TrailAction(String key, Topic topic, String predicate, Set<Trait> traits) {
  /** The groups by which a reader filters a trail. Each kind offers those that it uses. */
  public enum Topic {
    STUDY,
    REGISTER,
    ASSETS,
    CLASSES,
    PEOPLE,
    ROUNDS,
    ANSWERS,
    RESULTS,
    JOBS
  }

  /** What the chain demands of such an entry, or allows it. */
  public enum Trait {
    /** The head must be signed at it. */
    SIGNED,
    /** Its actor may be {@link ChainEntry#DEADLINE}. */
    BY_DEADLINE,
    /** Its actor may be {@link ChainEntry#OPERATOR}. */
    BY_OPERATOR,
    /** Its actor may be {@link ChainEntry#SYSTEM}, or the token from whose step it follows. */
    BY_SYSTEM,
    /** Its actor may be another system's token. */
    BY_TOKEN
  }

  public TrailAction(String key, Topic topic, String predicate, Trait... traits) {
    this(key, topic, predicate, Set.of(traits));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
