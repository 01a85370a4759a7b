package org.gridpanel.assets.work.overview;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/**
 * Spend against plan in one currency. Amounts in no named currency are added up only within a
 * study.
 *
 * @param studyId empty unless the currency is
 * @param years those that have a job or a cost, in order, and last that of the undated jobs
 * @param unpriced how many jobs, not cancelled, have no estimate
 * @param uncosted how many are done without an actual cost
 */
public record Spend(String currency, String studyId, List<Line> years, int unpriced, int uncosted)
    implements Serializable {
  /**
   * One year's money.
   *
   * @param year null for jobs without a due date
   * @param planned the estimates of the jobs approved for it, unless cancelled
   * @param spent the actual costs of the jobs done in it, and of the others due in it
   * @param open what is left of the estimates of the open jobs due in it
   */
  public record Line(@Nullable Integer year, double planned, double spent, double open)
      implements Serializable {
    Line plus(Line other) {
      return new Line(year, planned + other.planned, spent + other.spent, open + other.open);
    }
  }

  /** Leaves out a currency, or a study without one, in which no job has an amount. */
  static List<Spend> of(List<JobTotal> totals) {
    Map<String, List<JobTotal>> byCurrency =
        totals.stream()
            .collect(
                Collectors.groupingBy(
                    total -> total.currency().isEmpty() ? "~" + total.studyId() : total.currency(),
                    TreeMap::new,
                    Collectors.toList()));
    return byCurrency.values().stream()
        .filter(
            alike ->
                alike.stream()
                    .anyMatch(
                        total ->
                            total.costed() > 0
                                || (total.priced() > 0 && total.state() != JobState.CANCELLED)))
        .map(Spend::inOneCurrency)
        .toList();
  }

  private static Spend inOneCurrency(List<JobTotal> totals) {
    Map<Optional<Integer>, Line> years =
        new TreeMap<>(Comparator.comparing(year -> year.orElse(Integer.MAX_VALUE)));
    Consumer<Line> add = line -> years.merge(Optional.ofNullable(line.year()), line, Line::plus);
    int unpriced = 0;
    int uncosted = 0;
    for (JobTotal total : totals) {
      Integer due = total.due() == null ? null : total.due().getYear();
      if (total.state() != JobState.CANCELLED) {
        add.accept(
            new Line(
                total.yearPlanned() == null ? due : total.yearPlanned(), total.estimate(), 0, 0));
        unpriced += total.jobs() - total.priced();
      }
      if (total.state().open()) {
        add.accept(new Line(due, 0, 0, total.unspent()));
      }
      if (total.costed() > 0) {
        add.accept(
            new Line(total.yearDone() == null ? due : total.yearDone(), 0, total.spent(), 0));
      }
      if (total.state() == JobState.DONE) {
        uncosted += total.jobs() - total.costed();
      }
    }
    JobTotal any = totals.get(0);
    return new Spend(
        any.currency(),
        any.currency().isEmpty() ? any.studyId() : "",
        List.copyOf(years.values()),
        unpriced,
        uncosted);
  }

  public Line total() {
    return years.stream().reduce(new Line(null, 0, 0, 0), Line::plus);
  }
}
