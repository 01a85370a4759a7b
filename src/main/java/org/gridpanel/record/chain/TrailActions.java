package org.gridpanel.record.chain;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** All the actions that one kind of trail records. */
public final class TrailActions {
  private final Map<String, TrailAction> byKey;

  /** Throws if two of them have one key. */
  public TrailActions(Collection<TrailAction> actions) {
    byKey = actions.stream().collect(Collectors.toMap(TrailAction::key, action -> action));
  }

  /** Empty for an action that a later release wrote. */
  public Optional<TrailAction> byKey(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  public List<String> keys(TrailAction.Topic topic) {
    return byKey.values().stream()
        .filter(action -> action.topic() == topic)
        .map(TrailAction::key)
        .toList();
  }

  /** Those that it has an action for. */
  public List<TrailAction.Topic> topics() {
    return byKey.values().stream().map(TrailAction::topic).distinct().sorted().toList();
  }
}
