package org.gridpanel.assets.hindsight.failures;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.hindsight.failures.CostCount;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/** Holds what a register's finished jobs cost against their estimates. */
@ApplicationScoped
@Transactional
public class JobCosts {
  @Inject private AccessControl gate;
  @Inject private AssetStore assets;
  @Inject private JobFinder jobs;

  /**
   * Of those done between the two days; a null leaves that end open. Another currency counts as no
   * figure.
   */
  public Map<WorkKind, CostCount> of(
      Caller caller, String registerId, @Nullable LocalDate from, @Nullable LocalDate to) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    String currency = assets.basis(access).currency();
    Map<WorkKind, CostCount> costs = new EnumMap<>(WorkKind.class);
    for (JobSummary job : jobs.inRegister(access, JobFilter.ALL.in(Set.of(JobState.DONE)))) {
      JobStatus status = job.status();
      LocalDate day = status.doneOn();
      if ((from == null || (day != null && !day.isBefore(from)))
          && (to == null || (day != null && !day.isAfter(to)))) {
        Double estimate =
            status.currency().isEmpty() || status.currency().equals(currency)
                ? status.estimate()
                : null;
        costs.merge(
            job.kind(),
            CostCount.of(
                estimate == null ? null : new CaseRange(estimate, estimate, estimate),
                status.actualCost()),
            CostCount::plus);
      }
    }
    return costs;
  }
}
