package org.gridpanel.app.web.methods.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.app.web.model.ModelEdits;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.Show;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanScenario;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.UnconfirmedEdit;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.task.JobView;
import org.jspecify.annotations.Nullable;

/** Changes the present model of the plan in the address, unless someone else has meanwhile. */
@Named
@ViewScoped
public class PlanEditor implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A pin or ban in words. */
  public record Steered(int assetId, String asset, String demand, String reason)
      implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private Models models;
  @Inject private Plans plans;
  @Inject private ModelEdits edits;

  private String study = "";
  private int version;
  private String source = "";
  private TermsForm terms = new TermsForm(PlanModel.EMPTY.terms(), "");
  private List<Option> facts = List.of();
  private List<Steered> steers = List.of();
  private List<PlanScenario> scenarios = List.of();
  private @Nullable Double budgetChange;
  private @Nullable Double scenarioRate;

  /** What a refresh would cost, once it has been said. */
  private List<String> losses = List.of();

  @PostConstruct
  void load() {
    study = Request.text("id");
    ModelVersion present = models.get(signedIn.caller(), study);
    PlanModel model = PlanModel.in(present.model());
    version = present.version();
    RegisterCopy copy = model.copy();
    if (copy == null) {
      return;
    }
    source =
        "%d from the register “%s”, as it stood on %s."
            .formatted(copy.assets().size(), copy.title(), new Show().day(copy.taken()));
    terms = new TermsForm(model.terms(), model.currency());
    facts =
        model.termsInWords().stream()
            .map(each -> new Option(each.key(), each.label(), each.value()))
            .toList();
    Map<Integer, Asset> assets = Maps.uniqueIndex(copy.assets(), Asset::id);
    steers =
        model.steers().stream()
            .map(
                each ->
                    new Steered(
                        each.asset(),
                        requireNonNull(assets.get(each.asset())).tag(),
                        each.inWords(),
                        each.notes()))
            .toList();
    scenarios = model.scenarios();
  }

  /** Another first year costs the answers on health, which the person must agree to. */
  public void saveTerms() {
    PlanTerms typed = terms.terms();
    ModelEdit edit = edit(Plans.changing(model -> model.with(typed).feasible()));
    try {
      follow(plans.change(signedIn.caller(), study, edit), "decision");
    } catch (UnconfirmedEdit costly) {
      edits.save(
          study,
          edit,
          "Saved. Compute the plan again to see it.",
          "/study/result.xhtml?id=" + study);
    }
  }

  /** Says first which answers it would cost; a second click agrees. */
  public void refresh() {
    List<String> told = losses;
    try {
      follow(
          plans.refresh(
              signedIn.caller(),
              study,
              change ->
                  edit(change)
                      .agreeing(
                          lost -> {
                            losses = lost.sentences();
                            return losses.equals(told);
                          })),
          "decision");
    } catch (UnconfirmedEdit costly) {
      throw Refusal.conflict(
          String.join(" ", losses) + " Nothing was changed. Refresh again to go ahead.");
    }
  }

  public void steer(Steer steer) {
    save(model -> model.with(steer).feasible(), "decision");
  }

  public void release(int asset) {
    save(model -> model.released(asset), "decision");
  }

  public void addScenario() {
    var added =
        new PlanScenario(
            budgetChange == null ? 0 : Numbers.timesPowerOfTen(budgetChange, -2),
            scenarioRate == null ? null : Numbers.timesPowerOfTen(scenarioRate, -2));
    save(
        model ->
            model.comparing(Stream.concat(model.scenarios().stream(), Stream.of(added)).toList()),
        "compare");
  }

  public void removeScenario(PlanScenario gone) {
    save(
        model ->
            model.comparing(model.scenarios().stream().filter(each -> !each.equals(gone)).toList()),
        "compare");
  }

  private void save(UnaryOperator<PlanModel> change, String view) {
    follow(plans.change(signedIn.caller(), study, edit(Plans.changing(change))), view);
  }

  private ModelEdit edit(UnaryOperator<Model<?>> change) {
    return ModelEdit.of(ModelEdit.Reach.PART, version, change);
  }

  private void follow(JobView job, String view) {
    Integer known = job.result();
    if (known != null) {
      Request.confirm("These are the inputs of result " + known + ", so that is the plan.");
    }
    Request.redirect(
        "/study/result.xhtml?id="
            + study
            + (known == null ? "" : "&result=" + known)
            + "&view="
            + view);
  }

  public String getSource() {
    return source;
  }

  public TermsForm getTerms() {
    return terms;
  }

  public List<Option> getFacts() {
    return facts;
  }

  public List<Steered> getSteers() {
    return steers;
  }

  public List<PlanScenario> getScenarios() {
    return scenarios;
  }

  public @Nullable Double getBudgetChange() {
    return budgetChange;
  }

  public void setBudgetChange(@Nullable Double budgetChange) {
    this.budgetChange = budgetChange;
  }

  public @Nullable Double getScenarioRate() {
    return scenarioRate;
  }

  public void setScenarioRate(@Nullable Double scenarioRate) {
    this.scenarioRate = scenarioRate;
  }
}
