package org.gridpanel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.durability.Fleets;
import org.gridpanel.harness.TestStudy;

/**
 * No page may need more SQL statements for 1,000 items and 50 experts than for 10 items and 3. Two
 * such studies go through the same stages, and at each their pages are found by following links.
 */
public final class PagesBenchmark {
  private static final int RUNS = 3;
  private static final Set<String> BROKEN = new TreeSet<>();

  private record Cost(long statements, double millis, int kilobytes) {}

  private final Statements statements;
  private final int items;
  private final int experts;
  private final TestStudy study;
  private final Visitor coordinator = new Visitor("coordinator", BROKEN);
  private final Visitor expert = new Visitor("expert1", BROKEN);
  private final Map<String, Cost> costs = new LinkedHashMap<>();

  private PagesBenchmark(Statements statements, int items, int experts) {
    this.statements = statements;
    this.items = items;
    this.experts = experts;
    study = Fleets.ranking(items).experts("expert1");
    IntStream.rangeClosed(2, experts).forEach(n -> study.seat("expert", "expert" + n));
  }

  public static void main(String[] arguments) throws IOException {
    int items = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    int experts = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 50;
    Map<String, Cost> small;
    Map<String, Cost> large;
    try (var statements = new Statements()) {
      small = new PagesBenchmark(statements, 10, 3).run();
      large = new PagesBenchmark(statements, items, experts).run();
    }
    System.exit(report(small, large) ? 0 : 1);
  }

  private Map<String, Cost> run() throws IOException {
    study.open();
    timed(
        "import of " + items * experts + " answers",
        () -> Fleets.importAnswers(study, items, experts));
    study.submitAnswers("expert1");
    timed("close and analysis", study::close);
    study.decide(3);
    measure("result", coordinator, "/study/overview.xhtml?id=" + study.id());
    study.submit();
    timed("opening of round 2", study::open);
    study.answer("expert1", "5").submitAnswers("expert1");
    measure("round 2", coordinator, "/index.xhtml", "/study/overview.xhtml?id=" + study.id());
    measure(
        "expert",
        expert,
        "/expert/answer.xhtml?round=2&id=" + study.id(),
        "/expert/receipt.xhtml?round=1&id=" + study.id(),
        "/index.xhtml");
    study.close();
    return costs;
  }

  private void measure(String stage, Visitor visitor, String... starts) throws IOException {
    for (Map.Entry<String, String> view : visitor.views(study.id(), starts).entrySet()) {
      costs.put(stage + ": " + view.getKey(), cost(visitor, view.getValue()));
    }
  }

  /** Medians, after the visit that found the page. */
  private Cost cost(Visitor visitor, String address) throws IOException {
    long[] counts = new long[RUNS];
    double[] millis = new double[RUNS];
    int bytes = 0;
    long before = statements.count();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      bytes = visitor.get(address).expect(200).bytes().length;
      millis[run] = (System.nanoTime() - start) / 1e6;
      long after = statements.count();
      counts[run] = after - before;
      before = after;
    }
    Arrays.sort(counts);
    Arrays.sort(millis);
    return new Cost(counts[RUNS / 2], millis[RUNS / 2], bytes / 1024);
  }

  private static boolean report(Map<String, Cost> small, Map<String, Cost> large)
      throws IOException {
    System.out.printf(
        "%-58s %15s %15s %8s%n", "stage and page: small, then large", "statements", "ms", "kB");
    List<String> grown = new ArrayList<>();
    large.forEach(
        (page, big) -> {
          Cost base = small.getOrDefault(page, new Cost(-1, Double.NaN, 0));
          System.out.printf(
              Locale.ROOT,
              "%-58s %7d %7d %7.0f %7.0f %8d%n",
              page,
              base.statements(),
              big.statements(),
              base.millis(),
              big.millis(),
              big.kilobytes());
          if (big.statements() > base.statements()) {
            grown.add(page);
          }
        });
    List<String> missed = unvisited(large.keySet());
    boolean counted = large.values().stream().anyMatch(cost -> cost.statements() > 0);
    System.out.println("No link of a ranking study leads to: " + missed);
    System.out.println(
        grown.isEmpty() && counted
            ? "No count grows, over " + large.size() + " views."
            : "MISSED. Counts grow on: " + grown);
    BROKEN.forEach(link -> System.out.println("MISSED. The link to " + link + "."));
    return grown.isEmpty() && counted && BROKEN.isEmpty();
  }

  private static List<String> unvisited(Set<String> visited) throws IOException {
    Path root = Path.of(System.getProperty("gridpanel.home", "."), "webapp");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> "/" + root.relativize(file).toString().replace('\\', '/'))
          .filter(page -> page.endsWith(".xhtml") && !page.startsWith("/WEB-INF"))
          .map(page -> page.replace(".xhtml", ""))
          .filter(
              page -> visited.stream().noneMatch(view -> (view + " ").contains(" " + page + " ")))
          .sorted()
          .toList();
    }
  }

  private static void timed(String step, Runnable action) {
    long start = System.nanoTime();
    action.run();
    System.out.printf(Locale.ROOT, "%s: %.1f s%n", step, (System.nanoTime() - start) / 1e9);
  }
}
