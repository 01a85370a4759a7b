package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Opening;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.jspecify.annotations.Nullable;

/** Where a study stands, as a checklist whose first open step is the one to take. */
@Named
@ViewScoped
public class OverviewPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private Overview overview;
  @Inject private Models models;
  @Inject private Members members;
  @Inject private RoundPlans plans;
  @Inject private Overtakings overtakings;
  @Inject private Results results;
  @Inject private Decisions decisions;
  @Inject private Analyses analyses;

  private List<Checklist.Step> steps = List.of();
  private boolean creator;
  private @Nullable Opening opening;
  private @Nullable ResultSummary answered;

  @Override
  protected void load() {
    if (getStudy().role() == Role.EXPERT) {
      Request.redirect("/");
      return;
    }
    creator = gate.holds(caller(), Role.COORDINATOR);
    StudyCard card = overview.card(caller(), getId());
    Integer result = card.result();
    List<String> overtaken = result == null ? List.of() : overtakings.of(caller(), getId(), result);
    List<MemberView> people = members.list(caller(), getId());
    if (result != null && (overtaken.isEmpty() || card.stage() == StudyCard.Stage.APPROVED)) {
      answered = results.list(caller(), getId()).get(result - 1);
      opening =
          FirstView.of(
                  results.output(caller(), getId(), result),
                  decisions.shown(caller(), getId(), result))
              .opening()
              .reworded(new ExpertNames(MemberView.namesOf(people))::in);
    }
    steps =
        new Checklist(
                this,
                card,
                overtaken,
                models.get(caller(), getId()).model(),
                people,
                plans.workload(caller(), getId(), List.of()),
                analyses.latest(caller(), getId()).orElse(null))
            .steps();
  }

  /** The step to take now, or the last one when all are done. */
  public int getNext() {
    return IntStream.range(0, steps.size())
        .filter(at -> !steps.get(at).done())
        .findFirst()
        .orElse(steps.size() - 1);
  }

  public List<Checklist.Step> getSteps() {
    return steps;
  }

  public boolean isCreator() {
    return creator;
  }

  /** Null until there is a result, and while a draft one is overtaken. */
  public @Nullable Opening getOpening() {
    return opening;
  }

  /** The result whose opening is shown. */
  public @Nullable ResultSummary getSummary() {
    return answered;
  }
}
