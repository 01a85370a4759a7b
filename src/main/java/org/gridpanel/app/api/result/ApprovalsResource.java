package org.gridpanel.app.api.result;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.Reason;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.assets.studies.DoubleDecisions;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.RankedDecision;
import org.jspecify.annotations.Nullable;

/** From a ranking to decisions, and their sign-off. */
@Path(OfStudy.PATH)
@Tag(name = "Decisions")
@Produces(APPLICATION_JSON)
@RequestScoped
public class ApprovalsResource extends OfStudy {
  record NewPlan(
      @Schema(description = "Sets the cut line: how many items there is room for.")
          @Nullable Integer count,
      @Schema(description = "Sets the cut line, in place of a count.") @Nullable Double budget,
      @Nullable List<NewPlanItem> items,
      @Schema(description = "Of the budget and costs. It must be the result’s, if that has one.")
          @Nullable String currency) {}

  record NewPlanItem(
      String subjectId,
      @Nullable String action,
      @Nullable String owner,
      @Nullable LocalDate due,
      @Schema(description = "Needed where the action, or its lack, goes against the ranking.")
          @Nullable String reason,
      @Schema(description = "In place of the model’s.") @Nullable Double cost) {
    Decision.Item item() {
      return new Decision.Item(
          subjectId,
          requireNonNullElse(action, ""),
          requireNonNullElse(owner, ""),
          due,
          requireNonNullElse(reason, ""),
          cost);
    }
  }

  record Submission(@Schema(description = "For whoever approves.") @Nullable String note) {}

  record Approval(
      @Schema(description = "Needed if the result is overtaken.") @Nullable String reason) {}

  @Inject private Results results;
  @Inject private Decisions decisions;
  @Inject private Approvals approvals;
  @Inject private DoubleDecisions doubleDecisions;

  @GET
  @Path("results/{result}/decisions")
  @Operation(summary = "Read the decisions, and which items are surely in, borderline or out")
  public DecisionReply getDecisions(@PathParam("result") int result) {
    return reply(result, decisions.get(caller(), study(), result));
  }

  @PUT
  @Path("results/{result}/decisions")
  @Operation(
      summary = "Replace the cut line and the actions",
      description =
          "Reasons and costs may still be missing; `obstacles` lists what submitting will insist"
              + " on.")
  public DecisionReply replaceDecisions(
      @PathParam("result") int result,
      @QueryParam("version") @Nullable Integer version,
      NewPlan body) {
    List<NewPlanItem> items = requireNonNullElse(body.items(), List.of());
    Decision plan =
        new Decision(
            body.count(),
            body.budget(),
            items.stream().map(NewPlanItem::item).toList(),
            requireNonNullElse(body.currency(), ""));
    return reply(result, decisions.save(caller(), study(), result, plan, version));
  }

  private DecisionReply reply(int result, RankedDecision decision) {
    FirstView first = FirstView.of(results.output(caller(), study(), result), decision);
    return DecisionReply.of(decision, first, warnings(result));
  }

  @POST
  @Path("results/{result}/submit")
  @Operation(summary = "Freeze the decisions and ask for approval")
  public ResultReply submitResult(
      @PathParam("result") int result,
      @QueryParam("version") @Nullable Integer version,
      Submission body) {
    return ResultReply.of(
        approvals.submit(caller(), study(), result, requireNonNullElse(body.note(), ""), version),
        warnings(result));
  }

  @POST
  @Path("results/{result}/approve")
  @Operation(summary = "Approve a submitted result, which then never changes")
  public ResultReply approveResult(
      @PathParam("result") int result,
      @QueryParam("version") @Nullable Integer version,
      Approval body) {
    return ResultReply.of(
        approvals.approve(
            caller(), study(), result, requireNonNullElse(body.reason(), ""), version),
        warnings(result));
  }

  @POST
  @Path("results/{result}/reject")
  @Operation(summary = "Reject a submitted result, or take your own submission back")
  public ResultReply rejectResult(@PathParam("result") int result, Reason body) {
    return ResultReply.of(approvals.reject(caller(), study(), result, body.reason()));
  }

  @POST
  @Created
  @Path("results/{result}/rework")
  @Operation(summary = "Copy a result with its decisions, for a new sign-off")
  public ResultReply reworkResult(@PathParam("result") int result) {
    return ResultReply.of(decisions.rework(caller(), study(), result));
  }

  private List<OverlapReply> warnings(int result) {
    return doubleDecisions.of(caller(), study(), result).stream().map(OverlapReply::of).toList();
  }
}
