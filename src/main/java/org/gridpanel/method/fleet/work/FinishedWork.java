package org.gridpanel.method.fleet.work;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.jspecify.annotations.Nullable;

/**
 * What one job asks of its asset now.
 *
 * @param job names it for good
 * @param day on which it was done; null while it is not, which takes back what it did
 * @param newTag the successor's; if empty, the successor takes the asset's
 */
public record FinishedWork(
    String job, int asset, Kind kind, @Nullable LocalDate day, String newTag) {
  /** What is taken back comes first, and then the rest as it was done. */
  public static final Comparator<FinishedWork> IN_TURN =
      Comparator.comparing(each -> requireNonNullElse(each.day, LocalDate.MIN));

  /** The work that a register follows. */
  public enum Kind {
    REPLACE,
    REFURBISH
  }

  public FinishedWork undone() {
    return new FinishedWork(job, asset, kind, null, "");
  }

  /** Whether nothing is left to follow, as where another job has replaced the asset already. */
  public boolean isShownBy(Asset facts) {
    AssetWork work = AssetWork.of(facts);
    if (kind == Kind.REFURBISH) {
      return work.refurbishments().stream()
          .filter(each -> each.job().equals(job))
          .map(AssetWork.Refurbishment::day)
          .findFirst()
          .equals(Optional.ofNullable(day));
    }
    AssetWork.End end = work.end();
    return end == null
        ? day == null
        : !end.job().equals(job) || (end.day().equals(day) && end.newTag().equals(newTag));
  }

  public String inWords(String tag) {
    return day == null
        ? tag + " was not " + done() + " after all"
        : tag + " was " + done() + " on " + day + (newTag.isEmpty() ? "" : " by " + newTag);
  }

  /** Such as “2 replaced, 1 taken back”. */
  public static String summary(List<FinishedWork> all) {
    return all.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.day == null ? "taken back" : each.done(),
                TreeMap::new,
                Collectors.counting()))
        .entrySet()
        .stream()
        .map(each -> each.getValue() + " " + each.getKey())
        .collect(Collectors.joining(", "));
  }

  private String done() {
    return kind == Kind.REPLACE ? "replaced" : "refurbished";
  }
}
