package org.gridpanel.app.api.register;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.method.fleet.CaseRange;

@Schema(
    name = "CaseRange",
    description = "A figure as recorded, and the least and the greatest of its three cases.")
public record RangeReply(double recorded, double lower, double upper) {
  public static RangeReply of(CaseRange range) {
    return new RangeReply(range.recorded(), range.lower(), range.upper());
  }
}
