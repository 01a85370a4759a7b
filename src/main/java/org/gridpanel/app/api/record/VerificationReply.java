package org.gridpanel.app.api.record;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.platform.http.ProblemReply;
import org.gridpanel.record.bundle.Verification;
import org.jspecify.annotations.Nullable;

@Schema(name = "Verification")
public record VerificationReply(
    boolean sound,
    String summary,
    @Nullable ProblemReply fault,
    String head,
    long entries,
    int signatures,
    List<String> keys,
    List<String> notes) {
  public static VerificationReply of(Verification verification) {
    return new VerificationReply(
        verification.sound(),
        verification.summary(),
        verification.fault() == null ? null : ProblemReply.of(verification.fault()),
        verification.head(),
        verification.entries(),
        verification.signatures(),
        verification.keys(),
        verification.notes());
  }
}
