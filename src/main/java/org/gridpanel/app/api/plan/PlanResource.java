package org.gridpanel.app.api.plan;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.RoundReply;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.result.JobReply;
import org.gridpanel.app.api.study.EditQuery;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanScenario;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.method.plan.result.OwningOptions;
import org.gridpanel.method.plan.result.PlanChange;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanWords;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.jspecify.annotations.Nullable;

/** A plan's inputs, and what its results say. Their figures are the results' tables. */
@Path(OfStudy.PATH)
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PlanResource extends OfStudy {
  @Schema(
      description = "With an action and a year it pins that job. With neither it bans all jobs.")
  record Steering(
      @Schema(description = "replace or refurbish.") @Nullable String action,
      @Nullable Integer year,
      String reason) {}

  record SteeredAsset(int asset, String demand, String reason) {}

  record OtherTerms(
      @Schema(description = "As a share: -0.2 is a fifth less.") @Nullable Double budgetChange,
      @Nullable Double rate) {}

  record PlanScenarios(List<OtherTerms> scenarios) {}

  record PlanInputs(
      int version,
      String currency,
      TermsBody terms,
      List<SteeredAsset> steers,
      List<OtherTerms> scenarios) {}

  record MovedJob(int asset, String tag, String before, String after) {}

  record PlanAdvice(
      String decision,
      String saving,
      String proof,
      String steering,
      String regret,
      String advice,
      boolean worthAsking,
      @Schema(description = "Since the other result; empty without one.") String change,
      List<MovedJob> moves) {}

  @Inject private Plans plans;
  @Inject private Models models;
  @Inject private Results results;

  @GET
  @Path("plan")
  @Operation(summary = "Read a plan’s terms, pins, bans and scenarios")
  public PlanInputs getPlan() {
    ModelVersion present = models.get(caller(), study());
    PlanModel model = PlanModel.in(present.model());
    return new PlanInputs(
        present.version(),
        model.currency(),
        TermsBody.of(model.terms()),
        model.steers().stream()
            .map(each -> new SteeredAsset(each.asset(), each.inWords(), each.notes()))
            .toList(),
        model.scenarios().stream()
            .map(each -> new OtherTerms(each.budgetChange(), each.rate()))
            .toList());
  }

  @PUT
  @Path("plan/terms")
  @Operation(summary = "Change the years, budgets, limit on jobs or rate, and plan again")
  public JobReply setPlanTerms(@BeanParam EditQuery query, TermsBody body) {
    return change(query, model -> model.with(body.over(model.terms())).feasible());
  }

  @PUT
  @Path("plan/steers/{asset}")
  @Operation(summary = "Pin, move or ban an asset’s job, and plan again")
  public JobReply steerAsset(
      @PathParam("asset") int asset, @BeanParam EditQuery query, Steering body) {
    return change(
        query,
        model ->
            model
                .with(new Steer(asset, action(body.action()), body.year(), body.reason()))
                .feasible());
  }

  @DELETE
  @Path("plan/steers/{asset}")
  @Operation(summary = "Undo an asset’s pin or ban, and plan again")
  public JobReply releaseAsset(@PathParam("asset") int asset, @BeanParam EditQuery query) {
    return change(query, model -> model.released(asset));
  }

  @PUT
  @Path("plan/scenarios")
  @Operation(summary = "Set the scenarios that the plan is compared with, and plan again")
  public JobReply setPlanScenarios(@BeanParam EditQuery query, PlanScenarios body) {
    return change(
        query,
        model ->
            model.comparing(
                body.scenarios().stream()
                    .map(
                        each ->
                            new PlanScenario(
                                Objects.requireNonNullElse(each.budgetChange(), 0.0), each.rate()))
                    .toList()));
  }

  @POST
  @Path("plan/refresh")
  @Operation(summary = "Take the assets from the register again, and plan again")
  public JobReply refreshPlan(@BeanParam EditQuery query) {
    return JobReply.of(
        plans.refresh(caller(), study(), change -> query.of(ModelEdit.Reach.PART, change)));
  }

  @GET
  @Path("results/{result}/plan")
  @Operation(summary = "Read a plan in words, with the advice on asking and what changed")
  public PlanAdvice getPlanAdvice(
      @PathParam("result") int result,
      @Parameter(description = "The result to compare with; else the one before.")
          @QueryParam("against")
          @Nullable Integer against) {
    PlanFigures figures = figures(result);
    PlanWords words = figures.words();
    int other = against == null ? result - 1 : against;
    PlanChange change =
        other == 0 ? new PlanChange(List.of(), "") : PlanChange.between(figures(other), figures);
    return new PlanAdvice(
        figures.result().headline(),
        words.saving(),
        words.proof(),
        words.steering(),
        words.regret(),
        words.advice(),
        words.summary().worthAsking(),
        change.inWords(),
        change.moves().stream()
            .map(each -> new MovedJob(each.assetId(), each.asset(), each.before(), each.after()))
            .toList());
  }

  @GET
  @Path("results/{result}/plan/options/{asset}")
  @Operation(
      summary = "Compare maintaining, refurbishing and replacing an asset, as a result took it")
  public OptionsReply getPlanOptions(
      @PathParam("result") int result,
      @PathParam("asset") int asset,
      @Parameter(description = "true treats its whole family alike.") @QueryParam("wholeFamily")
          @Nullable Boolean family) {
    RegisterCopy fleet = plans.fleet(caller(), study(), result);
    Asset found =
        fleet.assets().stream()
            .filter(each -> each.id() == asset)
            .findFirst()
            .orElseThrow(OptionsReply::unscored);
    List<Asset> assets =
        Boolean.TRUE.equals(family)
            ? fleet.families().getOrDefault(found.family(), List.of(found))
            : List.of(found);
    return OwningOptions.of(fleet.basis(), assets, figures(result).years().size())
        .map(OptionsReply::of)
        .orElseThrow(OptionsReply::unscored);
  }

  @POST
  @Created
  @Path("results/{result}/plan/round")
  @Operation(summary = "Open a round on the assets that hold most of a plan’s doubt")
  public RoundReply askAboutDoubt(@PathParam("result") int result) {
    return RoundReply.of(plans.ask(caller(), study(), result));
  }

  private PlanFigures figures(int result) {
    return new PlanFigures(results.output(caller(), study(), result));
  }

  private JobReply change(EditQuery query, UnaryOperator<PlanModel> change) {
    return JobReply.of(
        plans.change(caller(), study(), query.of(ModelEdit.Reach.PART, Plans.changing(change))));
  }

  private static @Nullable JobAction action(@Nullable String word) {
    return word == null
        ? null
        : Arrays.stream(JobAction.values())
            .filter(each -> each.name().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(() -> Refusal.invalid("The action must be replace or refurbish."));
  }
}
