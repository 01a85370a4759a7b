package org.gridpanel.assets.hindsight.experts;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.hindsight.scores.FoundItem;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.method.hindsight.scores.ScoreWeights;
import org.gridpanel.panel.analysis.EarnedWeights;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.jspecify.annotations.Nullable;

/**
 * Offers a study's experts the weights that follow from their record in a register. A coordinator
 * learns how long each record is and any weight on offer, and no score.
 */
@ApplicationScoped
@Transactional
public class RecordWeights {
  /**
   * An expert of this study.
   *
   * @param assets how many inspected assets they and another of its experts had judged
   * @param weight null where none is offered, so that theirs would stay
   */
  public record Candidate(MemberView expert, int assets, @Nullable Double weight)
      implements Serializable {}

  /** What the record in one register says. */
  public record WeightOffer(
      String register, String title, ScoreWeights weights, List<Candidate> experts)
      implements Serializable {
    public boolean offered() {
      return weights.verdict() == ScoreWeights.Verdict.OFFERED;
    }
  }

  private record Key(CheckedAnswer.Visit visit, int year) {}

  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Members members;
  @Inject private Trail trail;
  @Inject private Registers registers;
  @Inject private AnswerChecks checks;

  public WeightOffer offer(Caller caller, String studyId, String registerId) {
    List<MemberView> experts =
        roster.experts(gate.require(caller, studyId, StudyPermission.MANAGE)).stream()
            .filter(MemberView::canBeAsked)
            .toList();
    String title = registers.get(caller, registerId).title();
    List<FoundItem> items = items(caller, registerId, experts);
    ScoreWeights weights = ScoreWeights.of(items);
    List<Candidate> candidates = new ArrayList<>();
    for (MemberView expert : experts) {
      long assets =
          items.stream()
              .filter(item -> item.isShared() && item.ranges().containsKey(expert.pseudonym()))
              .count();
      candidates.add(
          new Candidate(expert, (int) assets, weights.weights().get(expert.pseudonym())));
    }
    return new WeightOffer(registerId, title, weights, candidates);
  }

  public WeightOffer take(Caller caller, String studyId, String registerId) {
    // Before the lock, for which experts wait.
    WeightOffer offer = offer(caller, studyId, registerId);
    if (!offer.offered()) {
      throw Refusal.conflict(offer.weights().inWords());
    }
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    Map<String, Double> weights = offer.weights().weights();
    weights.forEach(
        (expert, weight) ->
            members.change(
                access, expert, now -> new MemberDetails(now.name(), weight, now.groups())));
    trail.append(
        access,
        TrailEvent.of(MemberHistory.RECORD_WEIGHTS_TAKEN)
            .fact("source", registerId)
            .fact("count", offer.weights().trial().first().items())
            .fact("members", weights.keySet().stream().sorted().toList())
            .text("title", offer.title()));
    return offer;
  }

  /** With these experts' answers alone, under their pseudonyms in the study to be weighed. */
  private List<FoundItem> items(Caller caller, String registerId, List<MemberView> experts) {
    Map<Key, Map<String, CheckedAnswer>> answers = new LinkedHashMap<>();
    for (AnswerChecks.Source source : checks.readable(caller, registerId)) {
      List<MemberView> there =
          roster.experts(source.access()).stream().filter(MemberView::canBeAsked).toList();
      ListMultimap<String, CheckedAnswer> given =
          Multimaps.index(checks.of(source), CheckedAnswer::expert);
      for (MemberView expert : experts) {
        EarnedWeights.same(expert, there).stream()
            .flatMap(seat -> given.get(seat.pseudonym()).stream())
            .forEach(
                answer ->
                    answers
                        .computeIfAbsent(
                            new Key(answer.visit(), answer.found().year()), key -> new HashMap<>())
                        .merge(expert.pseudonym(), answer, CheckedAnswer::later));
      }
    }
    return answers.values().stream().map(RecordWeights::item).toList();
  }

  /** If anybody answered for its family, it is no evidence apart from the other members. */
  private static FoundItem item(Map<String, CheckedAnswer> answers) {
    Outcome any =
        Collections.max(answers.values(), Comparator.comparing(CheckedAnswer::ofFamily)).outcome();
    return new FoundItem(
        any.question(), any.found(), Maps.transformValues(answers, each -> each.outcome().range()));
  }
}
