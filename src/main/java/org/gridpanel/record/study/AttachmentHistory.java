package org.gridpanel.record.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;

/** The files attached to a study's items. The trail has their names and hashes. */
public final class AttachmentHistory implements Feature {
  public static final TrailAction ATTACHMENT_ADDED =
      new TrailAction("attachment.added", Topic.STUDY, "attached “{name}” to {label}");
  public static final TrailAction ATTACHMENT_REMOVED =
      new TrailAction("attachment.removed", Topic.STUDY, "removed “{name}” from {label}");

  /** A file on one item; {@code name} is empty where it was erased. */
  public record Attached(String subject, String hash, String name) {}

  private final Map<List<String>, Attached> present = new LinkedHashMap<>();

  AttachmentHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(ATTACHMENT_ADDED, this::add),
        new Step(ATTACHMENT_REMOVED, facts -> present.remove(key(facts))));
  }

  /** Those that were not removed, in the order of attaching. */
  public List<Attached> present() {
    return List.copyOf(present.values());
  }

  /** Of the files that were not removed, each once. */
  public Set<String> hashes() {
    return present.values().stream()
        .map(Attached::hash)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void add(EntryFacts facts) {
    String subject = facts.string("subject");
    String hash = facts.string("hash");
    facts.require(hash.matches("[0-9a-f]{64}"), "It names a file by no hash.");
    facts.require(subject.length() <= EntryFacts.LONGEST_ID, "Its item’s id is too long.");
    present.put(key(facts), new Attached(subject, hash, facts.text("name")));
  }

  private static List<String> key(EntryFacts facts) {
    return List.of(facts.string("subject"), facts.string("hash"));
  }
}
