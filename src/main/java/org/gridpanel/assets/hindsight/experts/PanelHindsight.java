package org.gridpanel.assets.hindsight.experts;

import com.google.common.collect.Multimaps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.hindsight.scores.FoundItem;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.method.hindsight.scores.RangeContest;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;

/** Whether the panels' ranges beat the register's own. It names no expert. */
@ApplicationScoped
@Transactional
public class PanelHindsight {
  /**
   * The two sets of ranges on the assets that were inspected since.
   *
   * @param contest the panels' first, the register's second
   * @param unread the linked studies that are left out, since the caller may not read them
   */
  public record PanelVerdict(RangeContest contest, int unread) implements Serializable {
    public String headline() {
      return switch (contest.lead()) {
        case FIRST -> "The panel’s ranges beat the register’s own.";
        case SECOND -> "The register’s own ranges beat the panel’s.";
        case UNCLEAR -> "It is too early to tell: neither is clearly better so far.";
        case TOO_FEW -> "It is too early to tell.";
      };
    }
  }

  /** One study's pooled range for an asset, and the last answer in it. */
  private record Pooled(Outcome outcome, CheckedAnswer last) {}

  @Inject private AccessControl gate;
  @Inject private AnswerChecks checks;
  @Inject private RoundStore rounds;
  @Inject private Documents documents;
  @Inject private ResultStore results;

  public PanelVerdict of(Caller caller, String registerId) {
    Access register = gate.require(caller, registerId, RegisterPermission.READ);
    List<AnswerChecks.Source> sources = checks.readable(caller, registerId);
    Map<CheckedAnswer.Visit, Pooled> latest = new LinkedHashMap<>();
    for (AnswerChecks.Source source : sources) {
      Map<Integer, Map<String, Double>> weights = new HashMap<>();
      IntFunction<Map<String, Double>> weightsIn =
          round -> weights.computeIfAbsent(round, number -> weights(source.access(), number));
      Pooling pooling = pooling(source.access());
      for (var answers :
          Multimaps.index(checks.of(source), CheckedAnswer::visit).asMap().values()) {
        pool(answers, pooling, weightsIn)
            .ifPresent(
                pooled ->
                    latest.merge(
                        pooled.last().visit(),
                        pooled,
                        (one, other) ->
                            other.last().given().isAfter(one.last().given()) ? other : one));
      }
    }
    List<Outcome> panel = new ArrayList<>();
    List<Outcome> own = new ArrayList<>();
    for (Pooled pooled : latest.values()) {
      Outcome outcome = pooled.outcome();
      panel.add(outcome);
      own.add(new Outcome(outcome.question(), pooled.last().register(), outcome.found()));
    }
    return new PanelVerdict(
        RangeContest.of(panel, own), checks.linkedTo(register) - sources.size());
  }

  /** As in the study itself, answers about an asset go before those about its family. */
  private static Optional<Pooled> pool(
      Collection<CheckedAnswer> answers,
      Pooling pooling,
      IntFunction<Map<String, Double>> weightsIn) {
    Map<String, Double> weights =
        weightsIn.apply(answers.stream().mapToInt(CheckedAnswer::round).max().orElseThrow());
    ToDoubleFunction<String> weight = expert -> weights.getOrDefault(expert, 0.0);
    List<CheckedAnswer> heard =
        answers.stream().filter(each -> weight.applyAsDouble(each.expert()) > 0).toList();
    boolean ofFamily = heard.stream().allMatch(CheckedAnswer::ofFamily);
    List<CheckedAnswer> counted =
        heard.stream().filter(each -> each.ofFamily() == ofFamily).toList();
    Map<String, Interval> ranges =
        counted.stream()
            .collect(Collectors.toMap(CheckedAnswer::expert, each -> each.outcome().range()));
    return counted.stream()
        .reduce(CheckedAnswer::later)
        .map(
            last ->
                new Pooled(
                    new FoundItem(last.outcome().question(), last.outcome().found(), ranges)
                        .pooled(pooling, weight),
                    last));
  }

  /** That of the result in force, or else of the latest. */
  private Pooling pooling(Access study) {
    return results.all(study).stream()
        .max(
            Comparator.comparing((StoredResult each) -> each.state() == ResultState.APPROVED)
                .thenComparingInt(StoredResult::number))
        .map(each -> PoolingSettings.of(each.snapshot().inputs().settings()).pooling())
        .orElse(Pooling.ROUGH);
  }

  /** As the round closed, so that weights chosen with hindsight cannot flatter the panel. */
  private Map<String, Double> weights(Access study, int round) {
    return documents
        .read(study.scopeId(), rounds.round(study, round).panel(), Panel.class)
        .experts()
        .stream()
        .collect(Collectors.toMap(Panel.Expert::name, Panel.Expert::weight));
  }
}
