package org.gridpanel.app.api.plan;

import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.method.plan.model.PlanTerms;
import org.jspecify.annotations.Nullable;

@Schema(name = "PlanTerms", description = "What is left out stays as it is, or as suggested.")
record TermsBody(
    @Nullable Integer firstYear,
    @Schema(description = "One amount for each year, 1 to 15.") @Nullable List<Double> budgets,
    @Schema(description = "In any one year; 0 for no limit.") @Nullable Integer mostJobs,
    @Schema(description = "Of discount, as a share a year, such as 0.035.") @Nullable Double rate) {
  static TermsBody of(PlanTerms terms) {
    return new TermsBody(
        terms.firstYear(),
        terms.budgets(),
        Objects.requireNonNullElse(terms.mostJobs(), 0),
        terms.rate());
  }

  PlanTerms over(PlanTerms terms) {
    Integer jobs = mostJobs == null ? terms.mostJobs() : mostJobs;
    return new PlanTerms(
        Objects.requireNonNullElse(firstYear, terms.firstYear()),
        Objects.requireNonNullElse(budgets, terms.budgets()),
        Objects.equals(jobs, 0) ? null : jobs,
        Objects.requireNonNullElse(rate, terms.rate()));
  }
}
