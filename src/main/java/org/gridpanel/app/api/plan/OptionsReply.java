package org.gridpanel.app.api.plan;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.engine.OwnershipCosts;
import org.gridpanel.method.plan.result.OwningOptions;
import org.jspecify.annotations.Nullable;

@Schema(name = "OwningOptions", description = "Each option’s discounted cost to own over 30 years.")
record OptionsReply(
    String verdict,
    String currency,
    int assets,
    int firstYear,
    CostToOwn maintain,
    @Schema(description = "By the year of the job; empty where it is not possible.")
        List<CostToOwn> refurbish,
    List<CostToOwn> replace,
    @Schema(description = "Null if replacing does not pay within 30 years.")
        @Nullable Integer paysFrom,
    @Nullable Integer paysFromLow,
    @Nullable Integer paysFromHigh) {
  record CostToOwn(double lower, double upper) {
    static CostToOwn of(Interval range) {
      return new CostToOwn(range.lower(), range.upper());
    }
  }

  static Refusal unscored() {
    return Refusal.notFound("There is no such asset in service that can be scored.");
  }

  static OptionsReply of(OwningOptions options) {
    OwnershipCosts costs = options.costs();
    return new OptionsReply(
        options.verdict(),
        options.currency(),
        costs.assets(),
        options.firstYear(),
        CostToOwn.of(costs.noJob()),
        costs.refurbish().stream().map(CostToOwn::of).toList(),
        costs.replace().stream().map(CostToOwn::of).toList(),
        costs.paysFrom(),
        costs.paysFromLow(),
        costs.paysFromHigh());
  }
}
