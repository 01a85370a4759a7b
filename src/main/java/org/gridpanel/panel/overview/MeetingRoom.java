package org.gridpanel.panel.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.Methods;
import org.gridpanel.method.ScoresExperts;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.panel.feedback.Disclosures;
import org.gridpanel.panel.overview.RoomView.Stage;
import org.gridpanel.panel.round.PooledFeedback;
import org.gridpanel.panel.round.Progress;
import org.gridpanel.panel.round.RoundMonitor;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.task.JobView;

/** What a coordinator puts on a screen: progress while a round is open, and then its result. */
@ApplicationScoped
public class MeetingRoom {
  private static final int MOST_LINES = 8;

  @Inject private AccessControl gate;
  @Inject private Studies studies;
  @Inject private Rounds rounds;
  @Inject private RoundMonitor watch;
  @Inject private Analyses analyses;
  @Inject private Results results;
  @Inject private Decisions decisions;
  @Inject private Overtakings overtakings;
  @Inject private Disclosures disclosures;

  /** Lets the view give this round's result, after which the round cannot reopen. */
  public void show(Caller caller, String studyId, int round) {
    disclosures.inTheRoom(caller, studyId, round);
  }

  /** Changes nothing. */
  public RoomView view(Caller caller, String studyId) {
    gate.require(caller, studyId, StudyPermission.MANAGE);
    StudyView study = studies.get(caller, studyId);
    List<RoundView> all = rounds.list(caller, studyId);
    if (all.isEmpty()) {
      return RoomView.bare(Stage.NO_ROUND, null);
    }
    RoundView round = all.get(all.size() - 1);
    if (round.open()) {
      return progress(watch.progress(caller, studyId, round.number()), study);
    }
    if (Methods.byKey(study.method()) instanceof ScoresExperts) {
      return RoomView.bare(Stage.SCORES_EXPERTS, round);
    }
    // The job first: once it reads as done, its result is in the list.
    boolean running = analyses.latest(caller, studyId).filter(JobView::running).isPresent();
    int present = overtakings.present(caller, studyId);
    return results.list(caller, studyId).stream()
        .filter(one -> one.number() <= present)
        .filter(one -> one.snapshot().inputs().round() == round.number() && !one.outdated())
        .reduce((earlier, later) -> later)
        .map(one -> result(caller, studyId, round, one.number()))
        .orElseGet(() -> RoomView.bare(running ? Stage.COMPUTING : Stage.NO_RESULT, round));
  }

  private static RoomView progress(Progress progress, StudyView study) {
    List<RoomView.Share> each =
        progress.experts().stream()
            .map(
                one ->
                    new RoomView.Share(
                        one.member().name(),
                        one.answered(),
                        one.asked(),
                        one.submittedAt() == null ? 0 : 1,
                        1))
            .toList();
    var everyone =
        new RoomView.Share(
            "",
            each.stream().mapToInt(RoomView.Share::answered).sum(),
            each.stream().mapToInt(RoomView.Share::asked).sum(),
            progress.submitted(),
            each.size());
    List<RoomView.Share> named = study.settings().namesInReports() ? each : List.of();
    return new RoomView(Stage.OPEN, progress.round(), everyone, named, null, List.of(), 0);
  }

  private RoomView result(Caller caller, String studyId, RoundView round, int number) {
    Results.Sources sources = results.sources(caller, studyId, number);
    Map<String, Long> answers = answersByQuestion(sources.panel());
    if (answers.values().stream().allMatch(count -> count < PooledFeedback.FEWEST_SHOWN)) {
      return RoomView.bare(Stage.TOO_FEW, round);
    }
    if (!disclosures.made(caller, studyId, round.number())) {
      return RoomView.bare(Stage.READY, round);
    }
    Set<String> thin =
        sources.model().questions().stream()
            .filter(q -> answers.getOrDefault(q.id(), Long.MAX_VALUE) < PooledFeedback.FEWEST_SHOWN)
            .map(Question::subjectId)
            .collect(Collectors.toSet());
    Result result = results.output(caller, studyId, number);
    List<RoomView.Line> lines =
        result.standings().stream().limit(MOST_LINES).map(one -> line(one, thin)).toList();
    // A headline may quote the figures of the leader and the runner-up.
    boolean quotable = lines.stream().limit(2).allMatch(line -> line.range() != null);
    return new RoomView(
        Stage.RESULT,
        round,
        null,
        List.of(),
        quotable ? opening(result, decisions.get(caller, studyId, number), thin.isEmpty()) : null,
        lines,
        result.standings().size());
  }

  /** Without its cost, which the panel may not have been shown, and without any pseudonym. */
  private static Opening opening(Result result, RankedDecision decision, boolean allQuotable) {
    if (!allQuotable) {
      return new Opening(result.headline(), "", Opening.Firmness.UNKNOWN, "", "");
    }
    Opening whole = FirstView.of(result, decision).opening();
    return new Opening(whole.action(), "", whole.firmness(), whole.reason(), whole.change())
        .reworded(new ExpertNames(pseudonym -> "one expert")::in);
  }

  private static RoomView.Line line(Standing standing, Set<String> thin) {
    return new RoomView.Line(
        standing.rank(),
        standing.name(),
        thin.contains(standing.subjectId())
            ? null
            : new Interval(standing.lower(), standing.upper()));
  }

  private static Map<String, Long> answersByQuestion(Panel panel) {
    Set<String> weighted =
        panel.experts().stream()
            .filter(expert -> expert.weight() > 0)
            .map(Panel.Expert::name)
            .collect(Collectors.toSet());
    return panel.judgments().stream()
        .filter(judgment -> weighted.contains(judgment.expert()))
        .collect(Collectors.groupingBy(Panel.Judgment::question, Collectors.counting()));
  }
}
