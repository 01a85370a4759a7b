package org.gridpanel.app.api.plan;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.result.JobReply;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.jspecify.annotations.Nullable;

/** The way from a register to a plan. */
@Path(OfRegister.PATH)
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class NewPlansResource extends OfRegister {
  record NewCapitalPlan(
      @Nullable String title,
      @Schema(description = "The parameters of the list of assets, such as `class`.")
          @Nullable Map<String, String> filter,
      @Nullable TermsBody terms) {}

  record StartedPlan(
      @Schema(description = "The new study’s.") String id, String title, JobReply job) {}

  @Inject private Plans plans;

  @POST
  @Created
  @Path("plans")
  @Operation(
      summary = "Start a capital plan on the register’s assets, or some of them",
      description = "Poll the study’s job for the first plan. It needs no experts.")
  public StartedPlan createPlan(NewCapitalPlan body) {
    TermsBody terms = body.terms();
    Plans.Started started =
        plans.create(
            caller(),
            register(),
            AssetFilter.parse(Objects.requireNonNullElse(body.filter(), Map.of())),
            Objects.requireNonNullElse(body.title(), ""),
            suggested -> terms == null ? suggested : terms.over(suggested));
    return new StartedPlan(
        started.study().id(), started.study().settings().title(), JobReply.of(started.job()));
  }

  @GET
  @Path("assets/{asset}/options")
  @Operation(summary = "Compare maintaining, refurbishing and replacing an asset")
  public OptionsReply getAssetOptions(
      @PathParam("asset") int asset,
      @Parameter(description = "true treats its whole family alike.") @QueryParam("wholeFamily")
          @Nullable Boolean family) {
    return plans
        .options(caller(), register(), asset, Boolean.TRUE.equals(family))
        .map(OptionsReply::of)
        .orElseThrow(OptionsReply::unscored);
  }
}
