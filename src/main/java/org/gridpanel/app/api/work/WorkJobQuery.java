package org.gridpanel.app.api.work;

import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow a list of jobs. */
public class WorkJobQuery {
  @QueryParam("register")
  @Parameter(description = "Only jobs on this register’s assets.")
  private @Nullable String register;

  @QueryParam("asset")
  @Parameter(description = "Only jobs on the asset with this id. It needs `register`.")
  private @Nullable Integer asset;

  @QueryParam("owner")
  @Parameter(description = "Only jobs with this owner, in any case.")
  private @Nullable String owner;

  @QueryParam("mine")
  @Parameter(description = "Only jobs whose owner names you.")
  private @Nullable Boolean mine;

  @QueryParam("state")
  @Parameter(description = "Only jobs in this state. Repeat it for several.")
  private List<WorkJobReply.State> states = List.of();

  @QueryParam("dueFrom")
  @Parameter(description = "Only jobs due on this day or later.")
  private @Nullable LocalDate dueFrom;

  @QueryParam("dueUntil")
  @Parameter(description = "Only jobs due on this day or earlier.")
  private @Nullable LocalDate dueUntil;

  public JobFilter filter() {
    String registerId = Objects.requireNonNullElse(register, "");
    if (asset != null && registerId.isBlank()) {
      throw Refusal.invalidAt("The query, at asset", "Name the asset’s register too.");
    }
    return new JobFilter(
        "",
        registerId,
        asset,
        Objects.requireNonNullElse(owner, ""),
        Boolean.TRUE.equals(mine),
        states.stream().map(WorkJobReply.State::ofJob).collect(Collectors.toSet()),
        dueFrom,
        dueUntil);
  }
}
