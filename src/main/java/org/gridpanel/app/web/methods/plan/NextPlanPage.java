package org.gridpanel.app.web.methods.plan;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.assets.rolling.NextPlans;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.Commitment.Ground;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;

/** Sets next year's plan up from the approved one: its terms, and what is kept. */
@Named
@ViewScoped
public class NextPlanPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  /** A form has room for no more fields. The rest are kept, and can be undone in the new plan. */
  private static final int MOST_CHOICES = 500;

  private static final String KEEP = "keep";
  private static final String RELEASE = "release";
  private static final String FINISH = "finish";

  /** One commitment, and what is to become of it. */
  public static class Choice implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Commitment commitment;
    private final List<Option> options = new ArrayList<>();
    private String chosen = KEEP;

    Choice(Commitment commitment, int firstYear) {
      this.commitment = commitment;
      Integer year = commitment.year();
      options.add(
          new Option(
              KEEP,
              commitment.ground().isOpen() && year != null
                  ? "Keep, in " + Math.max(year, firstYear)
                  : "Keep it out of the plan",
              ""));
      options.add(new Option(RELEASE, "Release: let the plan decide", ""));
      if (commitment.dueBefore(firstYear)) {
        options.add(new Option(FINISH, "It will be done before " + firstYear, ""));
      }
    }

    public Commitment getCommitment() {
      return commitment;
    }

    public List<Option> getOptions() {
      return options;
    }

    public String getChosen() {
      return chosen;
    }

    public void setChosen(String chosen) {
      this.chosen = chosen;
    }
  }

  @Inject private NextPlans nextPlans;

  private TermsForm terms = new TermsForm(PlanModel.EMPTY.terms(), "");
  private String title = "";
  private String scope = "";
  private String others = "";
  private String obstacle = "";
  private String rolled = "";
  private List<Choice> choices = List.of();
  private List<String> cautions = List.of();

  @Override
  protected void load() {
    try {
      show(nextPlans.propose(caller(), getId()));
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.CONFLICT && refusal.kind() != Refusal.Kind.INVALID) {
        throw refusal;
      }
      obstacle = refusal.getMessage();
    }
  }

  private void show(NextPlans.Proposal proposal) {
    rolled = Objects.requireNonNullElse(proposal.rolled(), "");
    terms = TermsForm.filled(proposal.terms(), proposal.currency());
    scope =
        "It takes %d %s afresh from the register. The panel and the approvers come along."
            .formatted(proposal.assets(), proposal.assets() == 1 ? "asset" : "assets");
    List<Commitment> fitting =
        proposal.commitments().stream().filter(each -> each.misfit().isEmpty()).toList();
    List<Commitment> kept =
        fitting.stream()
            .filter(each -> each.ground().binds() && each.ground() != Ground.REPLACED)
            .toList();
    choices =
        kept.stream()
            .limit(MOST_CHOICES)
            .map(each -> new Choice(each, proposal.terms().firstYear()))
            .toList();
    long free =
        fitting.stream().filter(each -> each.ground().isOpen() && !each.ground().binds()).count();
    others =
        (kept.size() > MOST_CHOICES ? kept.size() - MOST_CHOICES + " more are kept too. " : "")
            + (free == 0
                ? ""
                : (free == 1 ? "1 job that is" : free + " jobs that are")
                    + " only planned, or put off with no later year, will be planned afresh.");
    cautions =
        Stream.concat(
                proposal.unmet().stream()
                    .map(each -> each + " Raise the budget, or release a job."),
                proposal.commitments().stream()
                    .filter(each -> !each.misfit().isEmpty())
                    .map(
                        each ->
                            "%s (%s) cannot be kept. %s"
                                .formatted(each.tag(), each.inWords(), each.misfit())))
            .toList();
  }

  public void create() {
    PlanTerms typed = terms.terms();
    var wishes = new NextPlans.Wishes(title, proposed -> typed, chosen(RELEASE), chosen(FINISH));
    Request.redirect(
        "/study/result.xhtml?id=" + nextPlans.roll(caller(), getId(), wishes).study().id());
  }

  private Set<Integer> chosen(String option) {
    return choices.stream()
        .filter(each -> each.chosen.equals(option))
        .map(each -> each.commitment.asset())
        .collect(Collectors.toSet());
  }

  public TermsForm getTerms() {
    return terms;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public String getScope() {
    return scope;
  }

  public String getOthers() {
    return others;
  }

  public String getObstacle() {
    return obstacle;
  }

  public String getRolled() {
    return rolled;
  }

  public List<Choice> getChoices() {
    return choices;
  }

  public List<String> getCautions() {
    return cautions;
  }
}
