package org.gridpanel.app.api.plan;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.result.JobReply;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.rolling.NextPlans;
import org.gridpanel.assets.rolling.PlanAccounts;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.rolling.PlanMoves;
import org.jspecify.annotations.Nullable;

/** From an approved plan to next year's. */
@Path(OfStudy.PATH)
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class NextPlanResource extends OfStudy {
  record CarriedJob(
      int asset,
      String tag,
      String job,
      @Schema(
              description =
                  "issued, slipped, deferred_to, pinned, banned, cancelled, replaced, deferred,"
                      + " planned, done or finishing.")
          String ground,
      @Schema(description = "Whether it becomes a pin or a ban, unless it is released.")
          boolean kept,
      @Schema(description = "Why it cannot be kept; or empty.") String misfit) {
    static CarriedJob of(Commitment each) {
      return new CarriedJob(
          each.asset(),
          each.tag(),
          each.inWords(),
          key(each.ground()),
          each.ground().binds()
              && each.misfit().isEmpty()
              && each.ground() != Commitment.Ground.REPLACED,
          each.misfit());
    }
  }

  record ProposedPlan(
      int assets,
      String currency,
      TermsBody terms,
      List<CarriedJob> commitments,
      @Schema(description = "Why these budgets cannot hold the commitments.") List<String> unmet,
      @Schema(description = "The plan that it has already been rolled into.")
          @Nullable String rolled) {}

  record NextCapitalPlan(
      @Nullable String title,
      @Nullable TermsBody terms,
      @Schema(description = "Assets that are left to the new plan, whatever was committed.")
          @Nullable List<Integer> release,
      @Schema(description = "Assets whose jobs will be done before the new plan starts.")
          @Nullable List<Integer> finishing) {}

  record CauseOfMove(String kind, String text) {}

  record ShiftedJob(
      int asset,
      String tag,
      @Schema(description = "dropped, moved or new.") String outcome,
      String before,
      String after,
      List<CauseOfMove> causes) {
    static ShiftedJob of(PlanMoves.Shift shift) {
      return new ShiftedJob(
          shift.assetId(),
          shift.asset(),
          key(shift.outcome()),
          shift.before(),
          shift.after(),
          shift.causes().stream()
              .map(cause -> new CauseOfMove(key(cause.kind()), cause.text()))
              .toList());
    }
  }

  record WhatMoved(
      String answer,
      String settled,
      int remaining,
      int standing,
      List<ShiftedJob> jobs,
      List<CarriedJob> misfits,
      @Schema(description = "Its id, if you may open it.") @Nullable String lastPlan,
      @Schema(description = "What you may not see.") List<String> withheld) {}

  @Inject private NextPlans nextPlans;
  @Inject private PlanAccounts accounts;

  @GET
  @Path("plan/next")
  @Operation(summary = "See what next year’s plan would start from")
  public ProposedPlan getNextPlan() {
    NextPlans.Proposal proposal = nextPlans.propose(caller(), study());
    return new ProposedPlan(
        proposal.assets(),
        proposal.currency(),
        TermsBody.of(proposal.terms()),
        proposal.commitments().stream().map(CarriedJob::of).toList(),
        proposal.unmet().stream().map(Problem::toString).toList(),
        proposal.rolled());
  }

  @POST
  @Created
  @Path("plan/next")
  @Operation(
      summary = "Roll an approved plan forward to the next year",
      description = "A plan is rolled once. Asking again gives that same plan, unchanged.")
  public NewPlansResource.StartedPlan rollPlan(NextCapitalPlan body) {
    TermsBody terms = body.terms();
    Plans.Started started =
        nextPlans.roll(
            caller(),
            study(),
            new NextPlans.Wishes(
                Objects.requireNonNullElse(body.title(), ""),
                proposed -> terms == null ? proposed : terms.over(proposed),
                ids(body.release()),
                ids(body.finishing())));
    return new NewPlansResource.StartedPlan(
        started.study().id(), started.study().settings().title(), JobReply.of(started.job()));
  }

  @GET
  @Path("results/{result}/plan/moves")
  @Operation(summary = "Read what moved since last year’s plan, and why")
  public WhatMoved getPlanMoves(@PathParam("result") int result) {
    PlanAccounts.Told told =
        accounts
            .of(caller(), study(), result)
            .orElseThrow(() -> Refusal.conflict("This plan was not rolled forward from another."));
    PlanMoves.Account account = told.account();
    return new WhatMoved(
        account.answer(),
        account.settled(),
        account.remaining(),
        account.standing(),
        account.shifts().stream().map(ShiftedJob::of).toList(),
        account.misfits().stream().map(CarriedJob::of).toList(),
        told.lastPlan(),
        told.withheld());
  }

  private static Set<Integer> ids(@Nullable List<Integer> ids) {
    return ids == null ? Set.of() : Set.copyOf(ids);
  }

  private static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
