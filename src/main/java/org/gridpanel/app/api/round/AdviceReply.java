package org.gridpanel.app.api.round;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.method.convergence.Advice;

@Schema(name = "Advice")
record AdviceReply(
    boolean stop,
    String verdict,
    String reason,
    List<String> proposed,
    int runs,
    @Schema(description = "What the advice goes by, such as the cut line.") String protects) {
  static AdviceReply of(Advice advice) {
    return new AdviceReply(
        advice.stop(),
        advice.verdict(),
        advice.reason(),
        advice.proposed(),
        advice.runs(),
        advice.protects());
  }
}
