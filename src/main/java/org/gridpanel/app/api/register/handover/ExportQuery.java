package org.gridpanel.app.api.register.handover;

import com.google.common.base.Strings;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.handover.ExportFilter;
import org.gridpanel.assets.work.handover.WorkSystem;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Which jobs a file holds, and in what form. */
public class ExportQuery {
  @Parameter(description = "Only the jobs of the study with this id.")
  @QueryParam("study")
  private @Nullable String study;

  @Parameter(description = "A state, `open` or `all`. All if left out.")
  @QueryParam("state")
  private @Nullable String state;

  @Parameter(description = "Only the jobs that are due in this year.")
  @QueryParam("year")
  private @Nullable Integer year;

  @Parameter(description = "`plain`, `maximo` or `sap`, in place of the register’s own names.")
  @QueryParam("system")
  private @Nullable String system;

  @Parameter(description = "`csv`, as when left out, or `xlsx`.")
  @QueryParam("format")
  private @Nullable String format;

  JobFilter filter() {
    return ExportFilter.of(
        Strings.nullToEmpty(study), Objects.requireNonNullElse(state, ExportFilter.ALL), year);
  }

  @Nullable WorkSystem system() {
    return system == null ? null : WorkSystem.named(system);
  }

  boolean isWorkbook() {
    if (format != null && !format.matches("csv|xlsx")) {
      throw Refusal.invalid("The format must be csv or xlsx.");
    }
    return "xlsx".equals(format);
  }
}
