package org.gridpanel.record.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.RecordFault;

/** The few entries that are read again after the replay: those of models, results and jobs. */
public final class KeptLinks implements Feature {
  private final Map<Long, ChainLink> links = new LinkedHashMap<>();

  KeptLinks() {}

  @Override
  public List<Step> steps() {
    return List.of();
  }

  @Override
  public void observe(EntryFacts facts) {
    if (JobReplay.ACTIONS.stream().anyMatch(facts.entry()::is)) {
      links.put(facts.sequence(), facts.link());
    }
  }

  /** Oldest first. */
  List<ChainLink> all() {
    return List.copyOf(links.values());
  }

  public ChainLink get(long sequence) {
    ChainLink link = links.get(sequence);
    if (link == null) {
      throw RecordFault.atEntry(sequence, "It is not the kind of entry that it is taken for.");
    }
    return link;
  }
}
