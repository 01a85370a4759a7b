package org.gridpanel.assets.work.overview;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Display;
import org.gridpanel.record.job.JobState;

/**
 * How some jobs stand on a day.
 *
 * @param due open, and due from that day to the {@code horizon}
 */
public record WorkStanding(Map<JobState, Integer> byState, int overdue, int due, LocalDate horizon)
    implements Serializable {
  private static final int MONTHS_AHEAD = 3;

  static WorkStanding of(List<JobTotal> totals, LocalDate today) {
    LocalDate horizon = horizon(today);
    Map<JobState, Integer> byState = new EnumMap<>(JobState.class);
    int overdue = 0;
    int due = 0;
    for (JobTotal total : totals) {
      byState.merge(total.state(), total.jobs(), Integer::sum);
      LocalDate day = total.due();
      if (total.state().open() && day != null && !day.isAfter(horizon)) {
        if (day.isBefore(today)) {
          overdue += total.jobs();
        } else {
          due += total.jobs();
        }
      }
    }
    return new WorkStanding(byState, overdue, due, horizon);
  }

  /** The last day that counts as soon: the end of the third month from now. */
  static LocalDate horizon(LocalDate today) {
    return YearMonth.from(today).plusMonths(MONTHS_AHEAD).atEndOfMonth();
  }

  public int all() {
    return byState.values().stream().mapToInt(jobs -> jobs).sum();
  }

  public int open() {
    return JobState.OPEN.stream().mapToInt(state -> byState.getOrDefault(state, 0)).sum();
  }

  public String month() {
    return horizon.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  /** What needs attention, as in “3 jobs are overdue, and 12 are due by March.” */
  public String headline() {
    String soon = " due by " + month() + ".";
    if (overdue > 0) {
      String more = due == 0 ? "no other is" : count(due) + (due == 1 ? " is" : " are");
      return jobsAre(overdue) + " overdue, and " + more + soon;
    }
    if (due > 0) {
      return "Nothing is overdue, and " + jobsAre(due) + soon;
    }
    if (open() > 0) {
      return jobsAre(open()) + " open, and none is overdue or" + soon;
    }
    return all() == 0 ? "There are no jobs." : "No job is open any more.";
  }

  /** As in “2 planned, 1 done”. */
  public String states() {
    return byState.entrySet().stream()
        .map(each -> count(each.getValue()) + " " + each.getKey().key())
        .collect(Collectors.joining(", "));
  }

  private static String jobsAre(int jobs) {
    return count(jobs) + (jobs == 1 ? " job is" : " jobs are");
  }

  private static String count(int jobs) {
    return Display.EN.count(jobs);
  }
}
