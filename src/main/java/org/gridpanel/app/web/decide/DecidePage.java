package org.gridpanel.app.web.decide;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.app.web.result.OneResultPage;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.DueDateValidator;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.studies.DoubleDecisions;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.RankingChart;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/** The cut line, the actions and the sign-off of one result. Every button saves the whole form. */
@Named
@ViewScoped
public class DecidePage extends OneResultPage {
  private static final long serialVersionUID = 1L;
  // Five fields a line must stay below the server's limit of 1,000 for a form.
  private static final int LINES = 100;
  private static final int LEAST_CHARTED = 12;
  private static final int MOST_CHARTED = 14;
  private static final int BELOW_THE_LINE = 5;
  private static final int OVERLAPS_SHOWN = 5;
  private static final String SAVED = "decisions saved";

  @Inject private Decisions decisions;
  @Inject private Approvals approvals;
  @Inject private DoubleDecisions doubleDecisions;

  private Merge merge = new Merge();
  private @Nullable DecisionForm draft;
  private @Nullable ChartView chart;
  private List<LineForm> lines = List.of();
  private Paging.Numbered paging = new Paging.Numbered(1, LINES, 0);
  private List<DoubleDecisions.Overlap> overlaps = List.of();
  private Map<String, Double> chances = Map.of();
  private Map<String, FirstView.Outlook> outlooks = Map.of();
  private String bar = "";
  private String text = "";
  private int earlierPlan;

  @Override
  protected void load() {
    pickResult();
    int number = getSummary().number();
    show(
        new DecisionForm(decisions.get(caller(), getId(), number)),
        Request.number("page").orElse(1));
    loadProvenance();
    bar = approvals.barToApproving(caller(), getId(), number).orElse("");
    earlierPlan = decisions.lastPlanned(caller(), getId());
  }

  private void show(DecisionForm next, int page) {
    draft = next;
    overlaps = doubleDecisions.of(caller(), getId(), number());
    RankedDecision decision = next.getSaved();
    List<LineForm> listed =
        next.getLines().stream()
            .filter(line -> isEditable() || decision.choice() || line.getSaved().notable())
            .toList();
    paging = new Paging.Numbered(page, LINES, listed.size());
    lines = paging.of(listed);
    ChartCut cut = decision.cut();
    int rows = Math.max(LEAST_CHARTED, decision.above() + BELOW_THE_LINE);
    Result result = output();
    FirstView first = loadOpening(result, decision);
    chances = first.chances();
    outlooks = first.outlooks(decision);
    // A line far down the ranking is seen better from near by.
    chart =
        rows > MOST_CHARTED && first.chart() != null
            ? ChartView.of(first.chart(), first.cut(), MOST_CHARTED, getLinks()::workings)
            : ChartView.of(RankingChart.of(result, cut), cut, rows, getLinks()::workings);
  }

  public void turnTo(int page) {
    save(page);
  }

  /** Saves the form over what is stored, and tells whether that brought in another's changes. */
  private boolean save(int page) {
    DecisionForm typed = getDraft();
    RankedDecision saved =
        decisions.change(
            caller(), getId(), number(), now -> merge.of(fields -> typed.over(now, fields)));
    boolean merged = !saved.plan().equals(typed.plan());
    merge = new Merge();
    show(typed.after(saved), page);
    FacesContext.getCurrentInstance().getAttributes().put(SAVED, true);
    if (merged) {
      Request.confirm(
          "Someone else changed the decisions meanwhile. The form now has their"
              + " changes and yours.");
    }
    return merged;
  }

  public void apply() {
    turnTo(paging.page());
  }

  public void fill(boolean onlySure) {
    RankedDecision typed = RankedDecision.of(output(), getDraft().plan(), getDecision().version());
    int filled = getDraft().fill(typed, onlySure);
    apply();
    Request.confirm(
        filled == 0
            ? "None of those items had a blank to fill."
            : "Filled in and saved for " + filled + (filled == 1 ? " item." : " items."));
  }

  public void takeOver() {
    getDraft().startFrom(decisions.get(caller(), getId(), earlierPlan));
    apply();
    Request.confirm(
        "The decisions of result "
            + earlierPlan
            + " are taken over where you had typed none. Check them.");
  }

  public void submit() {
    if (save(paging.page())) {
      throw Refusal.conflict("Nothing was submitted. Check the decisions, and submit again.");
    }
    // Doing nothing is a valid decision, but on this form it is more often an oversight.
    if (isRanking()
        && !getDecision().choice()
        && text.isBlank()
        && getDecision().lines().stream().noneMatch(RankedDecision.Line::acted)) {
      throw Refusal.invalid(
          "No item has an action. Give one, or say in the note why none is needed.");
    }
    DueDateValidator.query(
        getDecision().lines().stream()
            .filter(RankedDecision.Line::acted)
            .flatMap(line -> Stream.ofNullable(line.item().due()))
            .toList());
    approvals.submit(caller(), getId(), number(), text, getDecision().version());
    done("Result " + number() + " is submitted for approval.", number());
  }

  public void approve() {
    String seen = getProvenance().overtaken();
    loadProvenance();
    if (!seen.contains(getProvenance().overtaken())) {
      throw Refusal.conflict(
          "The result was overtaken while this page was open. Read how, and give a reason.");
    }
    List<DoubleDecisions.Overlap> shown = overlaps;
    overlaps = doubleDecisions.of(caller(), getId(), number());
    if (!Set.copyOf(shown).containsAll(overlaps)) {
      throw Refusal.conflict(
          "Another decision on the same assets was approved while this page was open. Read"
              + " the warning, and approve again if you still mean to.");
    }
    approvals.approve(caller(), getId(), number(), text, getDecision().version());
    done("Result " + number() + " is approved.", number());
  }

  public void reject() {
    approvals.reject(caller(), getId(), number(), text);
    done("Result " + number() + " is rejected.", number());
  }

  public void rework() {
    int copy = decisions.rework(caller(), getId(), number()).number();
    done("Result " + copy + " is a copy of result " + number() + " that you can change.", copy);
  }

  private void done(String message, int result) {
    Request.confirm(message);
    Request.redirect(getLinks().of(result).decide());
  }

  private int number() {
    return getSummary().number();
  }

  public boolean isEditable() {
    return isCoordinator() && getSummary().state() == ResultState.COMPUTED && !isOvertaken();
  }

  /** Whether the click that is being answered failed to save the form. */
  public boolean isUnsaved() {
    FacesContext request = FacesContext.getCurrentInstance();
    return request.isPostback() && !request.getAttributes().containsKey(SAVED);
  }

  /** Whether a later result was approved before this one was submitted. */
  public boolean isOvertaken() {
    return getSummary().state() == ResultState.COMPUTED && getInForce() > number();
  }

  /** The name of the fragment that shows the decision. */
  public String getForm() {
    if (!isEditable()) {
      return "review";
    }
    if (draft != null && draft.getChoice() != null) {
      return "choose";
    }
    return isRanking() ? "plan" : "adopt";
  }

  /** The one that typed amounts must be in; empty while they may name any. */
  public String getCurrency() {
    return getDecision().plan().currency().isEmpty()
        ? getDecision().currency()
        : output().currencyCode();
  }

  public FirstView.@Nullable Outlook outlookOf(RankedDecision.Line line) {
    return outlooks.get(line.standing().subjectId());
  }

  /** Such as "60% chance", of an item that may go either way; else empty. */
  public String chanceOf(RankedDecision.Line line) {
    Double chance = chances.get(line.standing().subjectId());
    return chance == null || line.zone() != Zone.BORDERLINE
        ? ""
        : Display.EN.share(chance) + " chance";
  }

  /** Whether the list is long, and nobody has asked for a page of it or used the form yet. */
  public boolean isFolded() {
    return paging.total() > LEAST_CHARTED
        && !FacesContext.getCurrentInstance().isPostback()
        && Request.number("page").isEmpty();
  }

  public long inZone(Zone zone) {
    return getDecision().lines().stream().filter(line -> line.zone() == zone).count();
  }

  public DecisionForm getDraft() {
    return Objects.requireNonNull(draft, "The page's view action has not run");
  }

  public RankedDecision getDecision() {
    return getDraft().getSaved();
  }

  public @Nullable ChartView getChart() {
    return chart;
  }

  public List<LineForm> getLines() {
    return lines;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }

  /** The first few. */
  public List<DoubleDecisions.Overlap> getOverlaps() {
    return overlaps.stream().limit(OVERLAPS_SHOWN).toList();
  }

  public List<DoubleDecisions.Overlap> getFurtherOverlaps() {
    return overlaps.stream().skip(OVERLAPS_SHOWN).toList();
  }

  public long getOverlapCount() {
    return overlaps.stream().map(DoubleDecisions.Overlap::subjectId).distinct().count();
  }

  public String getBar() {
    return bar;
  }

  /** The result whose decisions are offered as a start, or 0. */
  public int getEarlierPlan() {
    return getDecision().version() == 0 ? earlierPlan : 0;
  }

  /** The submitter's note, or the reason for approving or rejecting. */
  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = text;
  }
}
