package org.gridpanel.assets.work.overview;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/**
 * What the address of the Work page asks for. An empty text or a null asks for any.
 *
 * @param year in which the jobs are due
 */
public record WorkQuery(
    String study, String register, String owner, @Nullable JobState state, @Nullable Integer year)
    implements Serializable {
  /** The lists that the page offers, and the sums. */
  public enum View {
    MINE,
    OVERDUE,
    DUE,
    ALL,
    SPEND;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return name().charAt(0) + key().substring(1);
    }
  }

  /** From the parameters as they were typed. */
  public static WorkQuery of(
      String study, String register, String owner, String state, String year) {
    if (!year.matches("(\\d{4})?")) {
      throw Refusal.invalid("The year must have four digits, such as 2027.");
    }
    return new WorkQuery(
        study,
        register,
        owner,
        state.isEmpty()
            ? null
            : Stream.of(JobState.values())
                .filter(each -> each.key().equals(state))
                .findFirst()
                .orElseThrow(
                    () ->
                        Refusal.invalid(
                            "The state must be planned, issued, done, deferred or cancelled.")),
        year.isEmpty() ? null : Integer.valueOf(year));
  }

  /** Those that are set, by their names in the address. */
  public Map<String, String> parameters() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("study", study);
    all.put("register", register);
    all.put("state", state == null ? "" : state.key());
    all.put("owner", owner);
    all.put("year", year == null ? "" : String.format(Locale.ROOT, "%04d", year));
    all.values().removeIf(String::isEmpty);
    return all;
  }

  public JobFilter filter() {
    JobFilter filter =
        JobFilter.ALL
            .ofStudy(study)
            .ofRegister(register)
            .ownedBy(owner)
            .in(state == null ? Set.of() : Set.of(state));
    return year == null ? filter : filter.due(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
  }

  /** One's own jobs are the open ones, unless a state is asked for. */
  public JobFilter filter(View view, LocalDate today) {
    JobFilter all = filter();
    JobFilter open = state == null ? all.in(JobState.OPEN) : all;
    return switch (view) {
      case MINE -> open.onlyMine();
      case OVERDUE -> within(open, null, today.minusDays(1));
      case DUE -> within(open, today, WorkStanding.horizon(today));
      case ALL, SPEND -> all;
    };
  }

  private JobFilter within(JobFilter filter, @Nullable LocalDate from, LocalDate until) {
    if (state != null && !state.open()) {
      // A job that is done or cancelled is due on no day.
      return filter.due(until.plusDays(1), until);
    }
    return filter.due(
        Stream.of(from, filter.dueFrom())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null),
        filter.dueUntil() != null && filter.dueUntil().isBefore(until) ? filter.dueUntil() : until);
  }
}
