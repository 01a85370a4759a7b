package org.gridpanel.method.plan.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** What a plan uses of each year's limits. Money is added as decimals, so no penny is lost. */
public final class LimitUse {
  private final OptionTable table;
  private final BigDecimal[] left;
  private final int[] jobs;
  private final int mostJobs;

  public LimitUse(OptionTable table, int[] plan) {
    this.table = table;
    left = table.limits().budgets().stream().map(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    jobs = new int[table.years()];
    mostJobs = Objects.requireNonNullElse(table.limits().jobs(), Integer.MAX_VALUE);
    for (int place = 0; place < plan.length; place++) {
      add(place, plan[place]);
    }
  }

  public void add(int place, int option) {
    if (option != OptionTable.NONE) {
      int year = table.year(option);
      left[year] = left[year].subtract(BigDecimal.valueOf(table.cost(place, option)));
      jobs[year]++;
    }
  }

  public boolean hasRoom(int place, int option) {
    return option == OptionTable.NONE
        || (jobsLeft(table.year(option)) > 0
            && left[table.year(option)].compareTo(BigDecimal.valueOf(table.cost(place, option)))
                >= 0);
  }

  public double spend(int year) {
    return BigDecimal.valueOf(table.limits().budgets().get(year))
        .subtract(left[year])
        .doubleValue();
  }

  /** Negative in a year that is overspent. */
  public double moneyLeft(int year) {
    return left[year].doubleValue();
  }

  public int jobs(int year) {
    return jobs[year];
  }

  public int jobsLeft(int year) {
    return mostJobs - jobs[year];
  }

  /** The years, from 0, in which a limit is broken. */
  public List<Integer> broken() {
    return IntStream.range(0, jobs.length)
        .filter(year -> left[year].signum() < 0 || jobsLeft(year) < 0)
        .boxed()
        .toList();
  }
}
