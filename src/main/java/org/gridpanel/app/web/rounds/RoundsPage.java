package org.gridpanel.app.web.rounds;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Methods;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.convergence.QuestionHistory;
import org.gridpanel.method.convergence.QuestionHistory.Origin;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.Proposal;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.analysis.Reviews;
import org.gridpanel.panel.round.Progress;
import org.gridpanel.panel.round.RoundMonitor;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.round.UncountedAnswers;
import org.gridpanel.panel.round.Workload;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StoppingRules;
import org.jspecify.annotations.Nullable;

/** The open round's progress or else the next round's workload, above the closed rounds. */
@Named
@ViewScoped
public class RoundsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Rounds rounds;
  @Inject private RoundPlans plans;
  @Inject private RoundMonitor watch;
  @Inject private Models models;
  @Inject private UncountedAnswers uncounted;
  @Inject private Results results;
  @Inject private Reviews reviews;
  @Inject private StoppingRules rules;
  @Inject private TickedQuestions forPreview;

  private List<RoundView> closed = List.of();
  private @Nullable Progress progress;
  private @Nullable Workload workload;
  private QuestionPicker picker = new QuestionPicker(List.of(), Set.of());
  private Set<String> leftOut = Set.of();
  private int advisedBy;
  private String stoppingRule = "";
  private boolean reopenable;
  private @Nullable Instant deadline;
  private String reason = "";

  @Override
  protected void load() {
    List<RoundView> all = new ArrayList<>(rounds.list(caller(), getId()));
    Collections.reverse(all);
    closed = all.stream().filter(round -> !round.open()).toList();
    if (closed.size() < all.size()) {
      progress = watch.progress(caller(), getId(), all.get(0).number());
      return;
    }
    reopenable =
        !closed.isEmpty()
            && results.list(caller(), getId()).stream()
                .noneMatch(result -> result.keepsClosed(closed.get(0).number()));
    List<Question> questions = models.get(caller(), getId()).model().questions();
    stoppingRule =
        rules
            .get(caller(), getId())
            .rule()
            .inBrief(Methods.byKey(getStudy().method()) instanceof RanksSubjects);
    QuestionHistory history = plans.history(caller(), getId());
    leftOut = history.ids(Origin.LEFT_OUT);
    Set<String> ticked = advised(questions);
    if (!Request.text("proposed").isEmpty()) {
      Proposal proposal = reviews.proposal(caller(), getId());
      ticked.addAll(proposal.questions());
      leftOut = new HashSet<>(proposal.leftOut());
    }
    if (!Request.text("again").isEmpty()) {
      ticked.addAll(uncounted.now(caller(), getId()).askAgain());
    }
    if (ticked.isEmpty()) {
      plans.proposal(caller(), getId()).forEach(question -> ticked.add(question.id()));
      // What the last round did without stays unticked, unless nothing else is on offer.
      Set<String> carried = history.ids(Origin.CARRIED);
      if (!carried.containsAll(ticked)) {
        ticked.removeAll(carried);
      }
    }
    ticked.removeAll(leftOut);
    picker = new QuestionPicker(questions, ticked);
    weigh();
  }

  /** Those of the questions that the result in the address says to ask next. */
  private Set<String> advised(List<Question> questions) {
    Set<String> ids = new HashSet<>();
    int from = Request.number("from").orElse(0);
    if (from > 0) {
      ids.addAll(results.output(caller(), getId(), from).askNext());
      ids.removeAll(leftOut);
      ids.retainAll(questions.stream().map(Question::id).collect(Collectors.toSet()));
    }
    advisedBy = ids.isEmpty() ? 0 : from;
    return ids;
  }

  public void weigh() {
    forPreview.keep(getId(), picker.getTicked());
    workload = plans.workload(caller(), getId(), picker.getTicked());
  }

  public void tickFound(boolean ticked) {
    picker.tickFound(ticked);
    weigh();
  }

  public void bringBack() {
    leftOut.forEach(id -> picker.getTicks().put(id, true));
    weigh();
  }

  /** How many of the questions that were left out on purpose are still unticked. */
  public long getLeftOut() {
    return leftOut.stream().filter(id -> !picker.getTicks().getOrDefault(id, false)).count();
  }

  public void openRound() {
    List<String> chosen = picker.getTicked();
    if (chosen.isEmpty()) {
      throw Refusal.invalid("Tick at least one question.");
    }
    int number = rounds.open(caller(), getId(), deadline, chosen).number();
    Request.confirm("Round " + number + " is open. The experts find it on their home page.");
    Request.redirect(link("rounds"));
  }

  public void reopen() {
    RoundView round = rounds.reopen(caller(), getId(), closed.get(0).number(), reason);
    boolean dropped = round.deadline() == null && closed.get(0).deadline() != null;
    Request.confirm(
        "Round "
            + round.number()
            + " is open again."
            + (dropped ? " Its deadline had passed, so it now has none." : ""));
    Request.redirect(link("rounds"));
  }

  public String preview(String expert) {
    return "/expert/answer.xhtml?id="
        + getId()
        + "&preview="
        + Request.encode(expert)
        + "&ticked=1";
  }

  public boolean isOverdue() {
    Instant due = progress == null ? null : progress.round().deadline();
    return due != null && due.isBefore(Instant.now());
  }

  public boolean isReopenable() {
    return reopenable;
  }

  /** Newest first. */
  public List<RoundView> getClosed() {
    return closed;
  }

  /** Null unless a round is open. */
  public @Nullable Progress getProgress() {
    return progress;
  }

  /** Null while a round is open. */
  public @Nullable Workload getWorkload() {
    return workload;
  }

  public String getStoppingRule() {
    return stoppingRule;
  }

  public QuestionPicker getPicker() {
    return picker;
  }

  /** The result whose advice chose the questions, or 0. */
  public int getAdvisedBy() {
    return advisedBy;
  }

  public @Nullable Instant getDeadline() {
    return deadline;
  }

  public void setDeadline(@Nullable Instant deadline) {
    this.deadline = deadline;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
