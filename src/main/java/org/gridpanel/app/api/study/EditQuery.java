package org.gridpanel.app.api.study;

import jakarta.ws.rs.QueryParam;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.panel.study.EditLosses;
import org.gridpanel.panel.study.ModelEdit;
import org.jspecify.annotations.Nullable;

/** What every call that changes a model may say in its query. */
public class EditQuery {
  @QueryParam("version")
  private @Nullable Integer version;

  @Parameter(
      description =
          "true agrees that answers stop counting and typed figures are wiped. Without it, such a"
              + " change gives 409 and lists them under `problems`.")
  @QueryParam("confirm")
  private @Nullable Boolean confirm;

  public ModelEdit of(ModelEdit.Reach reach, UnaryOperator<Model<?>> change) {
    return ModelEdit.of(reach, version, change).agreeing(this::agree);
  }

  private boolean agree(EditLosses losses) {
    if (Boolean.TRUE.equals(confirm)) {
      return true;
    }
    throw Refusal.conflict(
        String.join(" ", losses.sentences())
            + " Nothing was changed. To go ahead, send the same request with confirm=true in its"
            + " query.",
        losses.list());
  }
}
