package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.convergence.ClosedRound;
import org.gridpanel.method.convergence.QuestionHistory;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.Stake;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.QuestionHistories;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StoppingRules;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.replay.GivenAnswer;
import org.jspecify.annotations.Nullable;

/**
 * Reviews the last closed round for coordinators and auditors, and opens the round that it
 * proposes.
 */
@ApplicationScoped
@Transactional
public class Reviews {
  /**
   * Where a study stands.
   *
   * @param round the last closed one, or 0
   * @param next whether a further round may open now
   * @param review null before any round has closed, and while it is being worked out
   */
  public record State(int round, boolean next, @Nullable RoundReview review) {
    public boolean working() {
      return round > 0 && review == null;
    }
  }

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Documents documents;
  @Inject private Models models;
  @Inject private StoppingRules rules;
  @Inject private RoundStore roundStore;
  @Inject private Rounds rounds;
  @Inject private AnswerLog log;
  @Inject private ResultStore results;
  @Inject private ReviewRunner runner;
  @Inject private Stakes stakes;
  @Inject private QuestionHistories histories;

  /** Under the settings of the newest result, and for the cut line that was last saved. */
  public State latest(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    List<Round> all = roundStore.all(access);
    List<Round> closed = all.stream().filter(round -> !round.isOpen()).toList();
    if (closed.isEmpty()) {
      return new State(0, all.isEmpty(), null);
    }
    Round last = closed.get(closed.size() - 1);
    Model<?> model = models.byHash(access, last.model());
    Map<String, String> settings = model.settings(results.lastSettings(access));
    StoppingRule rule = rules.of(access).rule();
    Stake stake = stakes.before(access, last.number() + 1, model, rule);
    Optional<RoundReview> review =
        runner.review(
            new ReviewRunner.Key(studyId, last.closing(), settings, stake),
            () -> {
              List<ClosedRound> inputs = read(access, closed);
              List<Stake> each =
                  inputs.stream()
                      .map(
                          round ->
                              round.number() == last.number()
                                  ? stake
                                  : stakes.before(access, round.number() + 1, round.model(), rule))
                      .toList();
              return () -> RoundReview.of(inputs, rule, settings, each);
            });
    return new State(last.number(), closed.size() == all.size(), review.orElse(null));
  }

  /** The review of the last closed round, for those who cannot do without it. */
  public RoundReview finished(Caller caller, String studyId) {
    State state = latest(caller, studyId);
    RoundReview review = state.review();
    if (review == null) {
      throw Refusal.conflict(
          state.working()
              ? "The advice is still being worked out. Try again in a moment."
              : "No round has closed yet.");
    }
    return review;
  }

  /** What a review proposes, held against the model as it is now. */
  public Proposal proposal(Caller caller, String studyId, RoundReview review) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    Model<?> present = models.current(access).model();
    return Proposal.of(review, histories.of(access, review.latest().round(), present), present);
  }

  public Proposal proposal(Caller caller, String studyId) {
    return proposal(caller, studyId, finished(caller, studyId));
  }

  public RoundView openProposed(Caller caller, String studyId, @Nullable Instant deadline) {
    trail.begin(caller, studyId, StudyPermission.MANAGE);
    List<String> questions = proposal(caller, studyId).questions();
    if (questions.isEmpty()) {
      throw Refusal.conflict(
          "No question is proposed. To ask again anyway, choose the questions yourself.");
    }
    return rounds.open(caller, studyId, deadline, questions);
  }

  private List<ClosedRound> read(Access access, List<Round> closed) {
    Map<Integer, List<GivenAnswer>> given =
        log.all(access).stream()
            .filter(each -> !(each.answer() instanceof Answer.Draft))
            .collect(Collectors.groupingBy(GivenAnswer::round));
    List<ClosedRound> read = new ArrayList<>();
    for (Round round : closed) {
      QuestionHistory.Choice choice = histories.choice(access, round);
      Set<String> asked = choice.asked();
      read.add(
          new ClosedRound(
              round.number(),
              choice.model(),
              asked,
              documents.read(access.scopeId(), round.panel(), Panel.class),
              given.getOrDefault(round.number(), List.of()).stream()
                  .filter(each -> asked.contains(each.question()))
                  .collect(
                      Collectors.groupingBy(
                          GivenAnswer::question,
                          Collectors.mapping(GivenAnswer::expert, Collectors.toSet()))),
              choice.advised()));
    }
    return read;
  }
}
