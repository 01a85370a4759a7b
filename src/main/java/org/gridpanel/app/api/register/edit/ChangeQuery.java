package org.gridpanel.app.api.register.edit;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.classes.Consent;
import org.jspecify.annotations.Nullable;

/** The query parameters of every change that is made by hand. */
public class ChangeQuery {
  @QueryParam("dryRun")
  @Parameter(description = "True gives the change’s effect, and saves nothing.")
  private @Nullable Boolean dryRun;

  @QueryParam("basis")
  @Parameter(description = "The `basis` that you last read. If it has changed since, you get 409.")
  private @Nullable String basis;

  @QueryParam("confirm")
  @Parameter(description = "True lets assets lose readings. Without it, such a change gets 409.")
  private @Nullable Boolean confirm;

  @QueryParam("reason")
  @Parameter(description = "Why; the trail records it.")
  private @Nullable String reason;

  public boolean isDryRun() {
    return Boolean.TRUE.equals(dryRun);
  }

  public Consent consent() {
    return new Consent(
        basis,
        Boolean.TRUE.equals(confirm) ? Integer.MAX_VALUE : 0,
        requireNonNullElse(reason, ""));
  }
}
