package org.gridpanel.app.api.register.hindsight;

import java.time.LocalDate;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.hindsight.failures.FailureView;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.jspecify.annotations.Nullable;

@Schema(name = "AssetFailure")
public record FailureReply(
    int id,
    @Schema(description = "The id of the asset that stood there on that day.") int asset,
    String tag,
    LocalDate date,
    @Nullable Double cost,
    String note,
    @Schema(description = "`recorded`, `corrected` or `withdrawn`.") String state,
    @Schema(description = "Why it was corrected or withdrawn.") String reason,
    @Schema(description = "Grows with every change.") long version) {
  static FailureReply of(FailureView view) {
    AssetFailure failure = view.failure();
    return new FailureReply(
        failure.id(),
        view.asset(),
        view.tag(),
        failure.day(),
        failure.cost(),
        view.note(),
        failure.state().name().toLowerCase(Locale.ROOT),
        view.reason(),
        failure.version());
  }
}
