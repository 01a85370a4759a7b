package org.gridpanel.assets.work.handover;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** Reads the choice of jobs for an export, in the terms that the page and the API share. */
public final class ExportFilter {
  public static final String ALL = "all";
  public static final String OPEN = "open";

  private ExportFilter() {}

  /** An empty study or no year asks for any. */
  public static JobFilter of(String study, String state, @Nullable Integer year) {
    Set<JobState> states =
        Stream.of(JobState.values())
            .filter(
                each ->
                    state.equals(ALL)
                        || state.equals(each.key())
                        || (state.equals(OPEN) && each.open()))
            .collect(Collectors.toSet());
    if (states.isEmpty()) {
      throw Refusal.invalid(
          "The state must be planned, issued, done, deferred, cancelled, open or all.");
    }
    JobFilter filter = JobFilter.ALL.ofStudy(study).in(states);
    if (year == null) {
      return filter;
    }
    if (year < 1900 || year > 9999) {
      throw Refusal.invalid("The year must be from 1900 to 9999.");
    }
    return filter.due(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
  }
}
