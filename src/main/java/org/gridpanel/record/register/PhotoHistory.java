package org.gridpanel.record.register;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;

/** The photos of a register's assets. Only their names and hashes are part of its record. */
public final class PhotoHistory implements Feature {
  public static final TrailAction PHOTO_ADDED =
      new TrailAction("photo.added", TrailAction.Topic.ASSETS, "attached “{name}” to {label}");
  public static final TrailAction PHOTO_REMOVED =
      new TrailAction("photo.removed", TrailAction.Topic.ASSETS, "removed “{name}” from {label}");

  private final Set<List<Object>> present = new HashSet<>();

  PhotoHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(
            PHOTO_ADDED,
            facts -> facts.require(present.add(key(facts)), "The asset had that photo already.")),
        new Step(
            PHOTO_REMOVED,
            facts -> facts.require(present.remove(key(facts)), "The asset had no such photo.")));
  }

  /** Each as its asset's id and its hash. */
  public Set<List<Object>> present() {
    return Collections.unmodifiableSet(present);
  }

  private static List<Object> key(EntryFacts facts) {
    return List.of(facts.number("asset"), facts.string("hash"));
  }
}
