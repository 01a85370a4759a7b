package org.gridpanel.record.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Trait;
import org.gridpanel.record.chain.TrailActions;

/**
 * What a trail tells, rebuilt by handing each entry to the feature that owns its action. An action
 * that none owns is taken for a later release's: it is passed over and noted.
 */
public abstract class History {
  private final List<Feature> features = new ArrayList<>();
  private final Map<TrailAction, Consumer<EntryFacts>> replays = new HashMap<>();
  private final NamedDocuments documents = new NamedDocuments();
  private final Set<String> unknownActions = new TreeSet<>();

  /** Features observe entries, and give their notes, in the order in which they were added. */
  protected final <F extends Feature> F add(F feature) {
    for (Feature.Step step : feature.steps()) {
      if (replays.put(step.action(), step.replay()) != null) {
        throw new IllegalArgumentException(step.action().key() + " has two owners");
      }
    }
    features.add(feature);
    return feature;
  }

  protected final TrailActions actions() {
    return new TrailActions(replays.keySet());
  }

  protected final NamedDocuments documents() {
    return documents;
  }

  /** The hash that a document's content must have: its own, unless an erasure replaced it. */
  protected abstract String presentHash(String hash);

  /** What a verifier should say of a sound record. */
  public final List<String> notes() {
    List<String> notes = new ArrayList<>();
    features.forEach(feature -> notes.addAll(feature.notes()));
    if (!unknownActions.isEmpty()) {
      notes.add(
          "Actions of a later release were checked as links of the chain only: "
              + String.join(", ", unknownActions)
              + ".");
    }
    return notes;
  }

  /** Reads the links once. A break in the chain is named first, since it explains a wrong step. */
  final void replay(Iterable<ChainLink> links, ChainCheck chain) {
    TrailActions actions = actions();
    RecordFault wrongStep = null;
    for (ChainLink link : links) {
      EntryFacts facts = chain.next(link);
      if (wrongStep == null) {
        try {
          RecordFault.reading(
              facts.place(), Executors.callable(() -> replay(facts, actions), facts));
        } catch (RecordFault fault) {
          wrongStep = fault;
        }
      }
    }
    chain.finish();
    if (wrongStep != null) {
      throw wrongStep;
    }
    features.forEach(Feature::finish);
  }

  private void replay(EntryFacts facts, TrailActions actions) {
    features.forEach(feature -> feature.observe(facts));
    TrailAction action = actions.byKey(facts.entry().action()).orElse(null);
    if (action == null) {
      unknownActions.add(facts.entry().action());
      return;
    }
    String actor = facts.entry().actor();
    facts.require(
        !actor.equals(ChainEntry.DEADLINE) || action.is(Trait.BY_DEADLINE),
        "A deadline cannot take this step.");
    facts.require(
        !actor.equals(ChainEntry.OPERATOR) || action.is(Trait.BY_OPERATOR),
        "The operator cannot take this step.");
    facts.require(
        !actor.equals(ChainEntry.SYSTEM) || action.is(Trait.BY_SYSTEM),
        "GridPanel cannot take this step by itself.");
    facts.require(
        !ChainEntry.isToken(actor) || action.is(Trait.BY_TOKEN) || action.is(Trait.BY_SYSTEM),
        "A token cannot take this step.");
    Objects.requireNonNull(replays.get(action)).accept(facts);
  }
}
