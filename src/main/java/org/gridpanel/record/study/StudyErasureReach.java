package org.gridpanel.record.study;

import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.member.ErasureHistory;

/** A study's erasures may reach its models, questions and plans, and never answers or figures. */
final class StudyErasureReach implements ErasureHistory.Reach {
  @Override
  public List<String> replaceable(ChainEntry entry) {
    return named(entry, "/model", "/questions", "/plan");
  }

  @Override
  public List<String> fixed(ChainEntry entry) {
    return named(
        entry, "/panel", "/answers", "/feedback", "/snapshot/output", "/snapshot/inputs/panel");
  }

  @Override
  public String replaceableKinds() {
    return "model, list of questions or plan";
  }

  @Override
  public boolean mayConcernAnyone(ChainEntry entry) {
    return entry.is(ResultHistory.PLAN_CHANGED) || JobHistory.owns(entry);
  }

  private static List<String> named(ChainEntry entry, String... facts) {
    return Stream.of(facts)
        .map(fact -> entry.facts().at(fact).asText())
        .filter(hash -> !hash.isEmpty())
        .toList();
  }
}
