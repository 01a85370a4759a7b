package org.gridpanel.assets.work.overview;

import java.time.LocalDate;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/**
 * The sums over jobs that agree in study, state, due date, year done and currency.
 *
 * @param yearPlanned for which they were approved; null stands for the year in which they are due
 * @param priced how many have an estimate
 * @param costed how many have an actual cost
 * @param unspent their estimates, each less what was spent on it, and none below 0
 */
record JobTotal(
    String studyId,
    JobState state,
    @Nullable LocalDate due,
    @Nullable Integer yearPlanned,
    @Nullable Integer yearDone,
    String currency,
    int jobs,
    int priced,
    double estimate,
    int costed,
    double spent,
    double unspent) {}
