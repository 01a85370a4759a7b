package org.gridpanel.app.web.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Workload;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.task.JobView;
import org.jspecify.annotations.Nullable;

/**
 * Words the steps from an empty study to an approved result.
 *
 * @param overtaken what the card's result leaves out
 * @param job the latest analysis, if any
 */
public record Checklist(
    StudyPage page,
    StudyCard card,
    List<String> overtaken,
    Model<?> model,
    List<MemberView> members,
    Workload workload,
    @Nullable JobView job) {

  /** One step: how it stands, what it lacks, and the page on which it is taken. */
  public record Step(
      String title, boolean done, String status, List<String> notes, String action, String address)
      implements Serializable {}

  List<Step> steps() {
    return needsPanel()
        ? List.of(modelStep(), panelStep(), roundStep(), resultStep(), approvalStep())
        : List.of(modelStep(), resultStep(), approvalStep());
  }

  /**
   * A complete model that asks nothing can be solved as it stands. A plan says itself whom to ask.
   */
  private boolean needsPanel() {
    boolean asks = workload.questions() > 0 && !(model.method() instanceof PlansWork);
    return !model.gaps().isEmpty() || asks || card.round() != null;
  }

  private Step modelStep() {
    List<String> sizes =
        model.tables().stream()
            .map(table -> model.write(table.name()))
            .filter(table -> !table.rows().isEmpty())
            .map(table -> table.title() + ": " + table.rows().size())
            .toList();
    return new Step(
        "Build the model",
        model.gaps().isEmpty(),
        String.join(" · ", sizes),
        model.gaps(),
        "Open the model",
        page.link("model"));
  }

  private Step panelStep() {
    List<MemberView> experts = members.stream().filter(each -> each.serves(Role.EXPERT)).toList();
    long joined = experts.stream().filter(MemberView::joined).count();
    List<String> notes = new ArrayList<>(workload.warnings());
    if (experts.stream().anyMatch(each -> !each.joined() && each.invitationExpires() == null)) {
      notes.add("Some experts have no invitation link yet.");
    }
    return new Step(
        "Invite the panel",
        !experts.isEmpty() || hasResult(),
        experts.isEmpty()
            ? "Name the experts who will answer. Three or more make a sound result."
            : "Experts: " + experts.size() + " · Joined: " + joined,
        card.round() == null ? notes : List.of(),
        experts.isEmpty() ? "Add experts" : "See the people",
        page.link("people"));
  }

  private Step roundStep() {
    RoundView round = card.round();
    String address = page.link("rounds");
    String title = "Ask the panel";
    if (round == null) {
      String status =
          workload.questions() == 0
              ? "Experts answer on their own, round by round."
              : "Questions in the first round: " + workload.questions();
      return new Step(title, hasResult(), status, List.of(), "Open the first round", address);
    }
    String status = "Round " + round.number() + (round.open() ? " is open." : " is closed.");
    String action = round.open() ? "See who has answered" : "See the rounds";
    return new Step(title, !round.open(), status, List.of(), action, address);
  }

  private Step resultStep() {
    String title = "Get the result";
    String address = resultAddress("result");
    if (job != null && job.running()) {
      String status = ("It is being worked out. " + job.waiting()).strip();
      return new Step(title, false, status, List.of(), "See its progress", page.link("result"));
    }
    if (!hasResult()) {
      String status = "See the outcome and how sure it is.";
      return new Step(title, false, status, List.of(), "Compute the result", address);
    }
    if (overtaken.isEmpty()) {
      String status = "The answer of result " + card.result() + " is above.";
      return new Step(title, true, status, List.of(), "See the result", address);
    }
    boolean signed =
        card.stage() == StudyCard.Stage.APPROVED
            || card.stage() == StudyCard.Stage.AWAITING_APPROVAL;
    if (signed && overtaken.stream().allMatch(Overtakings::asksToRateAgain)) {
      return new Step(title, true, card.headline(), overtaken, "See the result", address);
    }
    String status = "Result " + card.result() + " is overtaken. It said: " + card.headline();
    return new Step(
        title, signed, status, overtaken, signed ? "See the result" : "Update the result", address);
  }

  private Step approvalStep() {
    String status =
        switch (card.stage()) {
          case APPROVED -> "Result " + card.result() + " is approved.";
          case AWAITING_APPROVAL -> "Result " + card.result() + " is waiting for approval.";
          case REJECTED -> "Result " + card.result() + " was rejected.";
          case SETUP, ROUND_OPEN, ROUND_CLOSED, RESULT_READY ->
              model.ranks()
                  ? "Draw the cut line, give items an action, and submit the result."
                  : "Submit the result as it stands.";
        };
    List<String> notes =
        page.getStudy().settings().secondApprover()
                && members.stream().filter(each -> each.serves(Role.COORDINATOR)).count() < 2
            ? List.of("This study needs a second coordinator to approve. Add one under People.")
            : List.of();
    String action =
        switch (card.stage()) {
          case APPROVED -> "See the approval";
          case AWAITING_APPROVAL -> "Review";
          case REJECTED -> "See why";
          case SETUP, ROUND_OPEN, ROUND_CLOSED, RESULT_READY -> "Decide";
        };
    boolean approved = card.stage() == StudyCard.Stage.APPROVED;
    return new Step("Decide and approve", approved, status, notes, action, resultAddress("decide"));
  }

  private boolean hasResult() {
    return card.result() != null;
  }

  private String resultAddress(String name) {
    return hasResult() ? page.link(name) + "&result=" + card.result() : page.link("result");
  }
}
