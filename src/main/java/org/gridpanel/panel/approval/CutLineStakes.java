package org.gridpanel.panel.approval;

import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.convergence.Stake;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.Stakes;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.study.ResultHistory;

/** Finds the cut line that the coordinators last saved, on whichever result. */
@ApplicationScoped
class CutLineStakes implements Stakes {
  @Inject private TrailReader trail;
  @Inject private Documents documents;
  @Inject private ResultStore results;

  @Override
  public Stake before(Access access, int round, Model<?> model, StoppingRule rule) {
    Stake leaders = new Stake.Leaders(rule.leading());
    Optional<StoredResult> newest = results.newestBefore(access, round);
    if (model.method() instanceof PlansWork) {
      return newest
          .filter(result -> result.snapshot().inputs().round() == round - 1)
          .<Stake>map(result -> new Stake.Jobs(Set.copyOf(results.output(result).askNext())))
          .orElse(leaders);
    }
    if (!model.ranks() || newest.isEmpty()) {
      return leaders;
    }
    Set<Integer> seen = new HashSet<>();
    for (ChainEntry entry :
        Lists.reverse(results.before(access, round, ResultHistory.PLAN_CHANGED))) {
      if (seen.add(entry.facts().path("result").asInt())) {
        RankedDecision decision = decision(access, entry);
        if (!decision.choice() && decision.cut() != null) {
          return line(decision);
        }
      }
    }
    boolean standard = rule.leading() == StoppingRule.STANDARD.leading();
    return standard && results.output(newest.get()).alternatives() != null
        ? new Stake.Option()
        : leaders;
  }

  private RankedDecision decision(Access access, ChainEntry change) {
    Map<Long, ChainLink> links = new HashMap<>();
    Decision plan =
        documents
            .read(access.scopeId(), change.facts().path("plan").asText(), StoredDecision.class)
            .plan(
                sequence ->
                    links.computeIfAbsent(sequence, at -> trail.link(access.scopeId(), at)));
    StoredResult result = results.result(access, change.facts().path("result").asInt());
    return RankedDecision.of(results.output(result), plan, 0);
  }

  private static Stake line(RankedDecision decision) {
    Decision plan = decision.plan();
    Double budget = plan.budget();
    if (budget == null) {
      return new Stake.Count(Objects.requireNonNullElse(plan.count(), decision.above()));
    }
    Map<String, Double> typed = new HashMap<>();
    for (Decision.Item item : plan.items()) {
      Double cost = item.cost();
      if (cost != null) {
        typed.put(item.subjectId(), cost);
      }
    }
    return new Stake.Budget(
        budget,
        typed,
        decision.lines().stream().allMatch(line -> line.standing().amount() != null));
  }
}
