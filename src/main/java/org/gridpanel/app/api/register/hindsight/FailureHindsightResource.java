package org.gridpanel.app.api.register.hindsight;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.register.edit.BasisEffectReply;
import org.gridpanel.app.api.register.edit.ChangeQuery;
import org.gridpanel.assets.classes.BasisEdits;
import org.gridpanel.assets.hindsight.failures.FailureHindsights;
import org.gridpanel.assets.hindsight.failures.JobCosts;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.BasisDraft;

/** Failures and costs, held against what was expected. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FailureHindsightResource extends OfRegister {
  /** The costs of one kind of job. */
  @Schema(name = "JobCostComparison")
  record OfKind(
      @Schema(description = "`replace`, `refurbish` or `other`.") String kind,
      FailureHindsightReply.Costs costs) {}

  /** One for each kind of which a job is done. */
  @Schema(name = "JobCostHindsight")
  public record JobCostsReply(List<OfKind> items) {}

  @Inject private JobCosts costs;
  @Inject private FailureHindsights hindsights;
  @Inject private BasisEdits edits;

  @GET
  @Path("hindsight/failures")
  @Operation(summary = "Compare expected and observed failures, in all, by class and by band")
  public FailureHindsightReply getFailureHindsight(@BeanParam PeriodQuery period) {
    return hindsights
        .of(caller(), register(), period.from(), period.to())
        .map(FailureHindsightReply::of)
        .orElse(FailureHindsightReply.NONE);
  }

  @POST
  @Path("classes/{class}/refit")
  @Operation(
      summary = "Give a class the k that its failures offer",
      description = "Where none is on offer, as after taking it, you get 409.")
  public BasisEffectReply takeRefittedK(
      @PathParam("class") String name,
      @BeanParam PeriodQuery period,
      @BeanParam ChangeQuery query) {
    Function<RiskBasis, BasisDraft> edit =
        hindsights.refit(caller(), register(), name, period.from(), period.to());
    return BasisEffectReply.of(
        query.isDryRun()
            ? edits.preview(caller(), register(), edit)
            : edits.save(caller(), register(), edit, query.consent()),
        query);
  }

  @GET
  @Path("hindsight/costs")
  @Operation(
      summary = "Compare the estimated and actual costs of finished jobs",
      description = "An end of the period that is left out is open.")
  public JobCostsReply getCostHindsight(@BeanParam PeriodQuery period) {
    return new JobCostsReply(
        costs.of(caller(), register(), period.from(), period.to()).entrySet().stream()
            .map(
                each ->
                    new OfKind(
                        each.getKey().key(), FailureHindsightReply.Costs.of(each.getValue())))
            .toList());
  }
}
