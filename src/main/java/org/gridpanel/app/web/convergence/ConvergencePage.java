package org.gridpanel.app.web.convergence;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.Methods;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.panel.analysis.Proposal;
import org.gridpanel.panel.analysis.Reviews;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StoppingRules;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/** The stopping rule before round 1; afterwards the advice, and how far the panel has converged. */
@Named
@ViewScoped
public class ConvergencePage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Reviews reviews;
  @Inject private StoppingRules rules;
  @Inject private Members members;

  private StoppingRules.InForce inForce = new StoppingRules.InForce(StoppingRule.STANDARD, false);
  private final Merge merge = new Merge();
  private RuleForm form = new RuleForm(StoppingRule.STANDARD);
  private @Nullable ReviewView view;
  private int round;
  private boolean next;
  private Proposal proposal = Proposal.NONE;
  private @Nullable Instant deadline;

  @Override
  protected void load() {
    inForce = rules.get(caller(), getId());
    form = new RuleForm(inForce.rule());
    Reviews.State state = reviews.latest(caller(), getId());
    round = state.round();
    next = state.next();
    RoundReview review = state.review();
    if (review != null) {
      view =
          ReviewView.of(
              review,
              Request.number("page").orElse(1),
              MemberView.namesOf(members.list(caller(), getId())));
      proposal = reviews.proposal(caller(), getId(), review);
    }
  }

  public void poll() {
    if (!reviews.latest(caller(), getId()).working()) {
      Request.redirect(link("convergence"));
    }
  }

  public void saveRule() {
    rules.change(caller(), getId(), now -> merge.of(fields -> typedOver(now, fields)));
    Request.confirm("The stopping rule is saved.");
    Request.redirect(link("rounds"));
  }

  private StoppingRule typedOver(StoppingRule now, Merge.Fields fields) {
    StoppingRule was = inForce.rule();
    StoppingRule typed = form.rule();
    return new StoppingRule(
        fields.pick("the number of leading ranks", was.leading(), typed.leading(), now.leading()),
        fields.pick(
            "the agreement",
            was.agreement(),
            typed.agreement(),
            now.agreement(),
            percent(now.agreement())),
        fields.pick(
            "the stability",
            was.stability(),
            typed.stability(),
            now.stability(),
            percent(now.stability())),
        fields.pick("the last round", was.mostRounds(), typed.mostRounds(), now.mostRounds()));
  }

  public void openProposed() {
    int number = reviews.openProposed(caller(), getId(), deadline).number();
    Request.confirm("Round " + number + " is open. The other answers carry forward.");
    Request.redirect(link("rounds"));
  }

  /** A measure in whole percent, or a dash where it is undefined. */
  public String percent(@Nullable Object measure) {
    return measure instanceof Double share ? Display.EN.share(share) : "–";
  }

  public String getRuleInWords() {
    return inForce.rule().inWords(isRanks());
  }

  public boolean isRanks() {
    return Methods.byKey(getStudy().method()) instanceof RanksSubjects;
  }

  public boolean isFixed() {
    return inForce.fixed();
  }

  public RuleForm getForm() {
    return form;
  }

  public @Nullable ReviewView getView() {
    return view;
  }

  /** The last closed round, or 0. */
  public int getRound() {
    return round;
  }

  public boolean isNext() {
    return next;
  }

  /** How many questions the proposed round has, with those that the model has gained. */
  public int getProposed() {
    return proposal.questions().size();
  }

  public Proposal getProposal() {
    return proposal;
  }

  /** Whether the model has questions that the advice knows nothing of. */
  public boolean isGained() {
    return !proposal.added().isEmpty() || !proposal.changed().isEmpty();
  }

  /** Whether the reader has turned a page of the questions, and so wants them unfolded. */
  public boolean isPaged() {
    return Request.number("page").isPresent();
  }

  public @Nullable Instant getDeadline() {
    return deadline;
  }

  public void setDeadline(@Nullable Instant deadline) {
    this.deadline = deadline;
  }
}
