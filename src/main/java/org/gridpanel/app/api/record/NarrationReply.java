package org.gridpanel.app.api.record;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.ChangeReply;
import org.gridpanel.record.chain.Narration;

@Schema(name = "Narration")
public record NarrationReply(
    long sequence,
    Instant at,
    String actor,
    String action,
    String sentence,
    List<ChangeReply> changes,
    String reason,
    String hash) {
  public static NarrationReply of(Narration narration) {
    return new NarrationReply(
        narration.sequence(),
        narration.at(),
        narration.actor(),
        narration.action(),
        narration.sentence(),
        narration.changes().stream().map(ChangeReply::of).toList(),
        narration.reason(),
        narration.hash());
  }
}
