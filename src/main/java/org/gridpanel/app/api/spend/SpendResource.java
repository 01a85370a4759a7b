package org.gridpanel.app.api.spend;

import static com.google.common.base.Strings.nullToEmpty;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.work.overview.Spend;
import org.gridpanel.assets.work.overview.WorkOverview;
import org.gridpanel.assets.work.overview.WorkQuery;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** What the caller's jobs were to cost, and have cost. */
@Path("/work/spend")
@Tag(name = "Work")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SpendResource {
  record SpendYear(
      @Schema(description = "Left out for jobs without a due date.") @Nullable Integer year,
      @Schema(description = "The estimates of jobs approved for it, unless cancelled.")
          double planned,
      @Schema(description = "The costs of jobs done in it, and of unfinished ones due in it.")
          double spent,
      @Schema(description = "What is left of the estimates of the open jobs due in it.")
          double open) {}

  record SpendInCurrency(
      @Schema(description = "An ISO 4217 code, or empty where none is named.") String currency,
      @Schema(description = "The one study, where no currency is named; else empty.") String study,
      List<SpendYear> years,
      @Schema(description = "How many jobs, not cancelled, have no estimate.") int withoutEstimate,
      @Schema(description = "How many jobs are done without an actual cost.") int withoutCost) {
    static SpendInCurrency of(Spend spend) {
      return new SpendInCurrency(
          spend.currency(),
          spend.studyId(),
          spend.years().stream()
              .map(line -> new SpendYear(line.year(), line.planned(), line.spent(), line.open()))
              .toList(),
          spend.unpriced(),
          spend.uncosted());
    }
  }

  @Inject private SignedIn signedIn;
  @Inject private WorkOverview overview;

  @GET
  @Operation(
      summary = "Add up planned, spent and open money by year",
      description = "Over the jobs that you may see, with one item for each currency.")
  public PageReply<SpendInCurrency> listSpend(
      @QueryParam("study") @Parameter(description = "A study’s id.") @Nullable String study,
      @QueryParam("register") @Parameter(description = "A register’s id.")
          @Nullable String register,
      @QueryParam("owner") @Parameter(description = "An owner’s name.") @Nullable String owner,
      @QueryParam("state") @Parameter(description = "One state, such as `done`.")
          @Nullable String state,
      @QueryParam("year") @Parameter(description = "The year in which the jobs are due.")
          @Nullable String year,
      @BeanParam PageQuery page) {
    WorkQuery query =
        WorkQuery.of(
            nullToEmpty(study),
            nullToEmpty(register),
            nullToEmpty(owner),
            nullToEmpty(state),
            nullToEmpty(year));
    return page.of(overview.spend(signedIn.caller(), query.filter())).map(SpendInCurrency::of);
  }
}
