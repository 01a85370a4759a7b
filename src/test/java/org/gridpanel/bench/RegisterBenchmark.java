package org.gridpanel.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.TestRegister;

/**
 * A register's import and pages at three sizes, on PostgreSQL with a server heap of 1 GB. The
 * arguments are those sizes, or else "limit" and perhaps a number of assets.
 */
public final class RegisterBenchmark {
  private static final int TURNS = 3;
  private static final int FILE = 100_000;
  private static final int VISITS = 5;
  private static final int PAGE_RUNS = 7;
  private static final int PER_STATION = 40;
  private static final Set<String> BROKEN = new TreeSet<>();

  private final List<String> example = Files.readAllLines(Path.of("examples/register.csv"));
  private final Visitor visitor = new Visitor("coordinator", BROKEN);
  private boolean met = true;

  private RegisterBenchmark() throws IOException {}

  public static void main(String[] arguments) throws Exception {
    if (System.getProperty("gridpanel.data") == null) {
      Installation.replace(
          Installation.Setup.POSTGRESQL, Map.of("GRIDPANEL_SERVER_OPTS", "-Xmx1g"));
    }
    var benchmark = new RegisterBenchmark();
    if (arguments.length > 0 && arguments[0].equals("limit")) {
      benchmark.limit(size(arguments, 1, AssetLedger.MOST_ASSETS));
    } else {
      benchmark.sizes(
          size(arguments, 0, 1000), size(arguments, 1, 10_000), size(arguments, 2, 100_000));
    }
    System.out.println(benchmark.met ? "Every target is met." : "MISSED: see above.");
    System.exit(benchmark.met ? 0 : 1);
  }

  private static int size(String[] arguments, int place, int usual) {
    return place < arguments.length ? Integer.parseInt(arguments[place]) : usual;
  }

  private void sizes(int few, int some, int many) throws Exception {
    TestRegister small = TestRegister.empty().assets(file(0, few, 0));
    TestRegister large = small;
    double[][] seconds = new double[3][TURNS];
    try (var bare = new BareAssets()) {
      for (int warmUp = 0; warmUp < 2; warmUp++) {
        bare.insert(TestRegister.empty().assets(file(0, some, 0)).id());
      }
      for (int turn = 0; turn < TURNS; turn++) {
        seconds[0][turn] = importing(TestRegister.empty(), 0, some, 0);
        large = TestRegister.empty();
        seconds[1][turn] = importing(large, 0, many, 0);
        seconds[2][turn] = bare.insert(large.id());
        System.out.printf(
            "turn %d: %,d assets in %.2f s, %,d in %.2f s, bare in %.2f s%n",
            turn + 1, some, seconds[0][turn], many, seconds[1][turn], seconds[2][turn]);
      }
    }
    double first = median(seconds[1]);
    compare(
        "import, against %,d assets".formatted(some),
        first,
        median(seconds[0]),
        "s",
        1.2 * many / some);
    compare("import, against bare JDBC", first, median(seconds[2]), "s", 5);
    pages(small, few, large, many);
    compare(
        "hard: the same file again, against the first",
        importing(large, 0, many, 0),
        first,
        "s",
        0);
    compare(
        "hard: every asset changed, against the first",
        importing(large, 0, many, 1),
        first,
        "s",
        0);
    export(large, many);
  }

  /** Fills one register from several files, since one upload has a limit of its own. */
  private void limit(int assets) throws Exception {
    TestRegister small = TestRegister.empty().assets(file(0, 1000, 0));
    TestRegister full = TestRegister.empty();
    for (int from = 0; from < assets; from += FILE) {
      int to = Math.min(assets, from + FILE);
      System.out.printf("assets %,d to %,d: %.1f s%n", from + 1, to, importing(full, from, to, 0));
    }
    pages(small, 1000, full, assets);
    export(full, assets);
    if (assets == AssetLedger.MOST_ASSETS) {
      Api.Reply more =
          Api.as("coordinator")
              .post(full.path("/assets/file?name=more.csv"), file(assets, assets + 1, 0));
      System.out.println("one more: " + more.status() + " " + more.json().path("detail").asText());
      met &= more.status() / 100 == 4;
    }
  }

  private void pages(TestRegister small, int few, TestRegister large, int many) throws Exception {
    System.out.printf("pages at %,d assets, against %,d:%n", many, few);
    List<String> views =
        List.of(
            "portfolio",
            "assets",
            "asset&asset=#",
            "assets&sort=health",
            "assets&sort=asset",
            "assets&band=5");
    List<String> hard =
        List.of(
            "assets&band=1&criticality=4&year=2037",
            "assets&search=a-#",
            "assets&sort=station",
            "assets&page=999999");
    for (String view : Iterables.concat(views, hard)) {
      List<Timings.Time> times =
          Timings.medians(
              2, PAGE_RUNS, List.of(visits(large, view, many), visits(small, view, few)));
      compare(
          (hard.contains(view) ? "hard: " : "") + view,
          times.get(0).wall() / VISITS,
          times.get(1).wall() / VISITS,
          "ms",
          hard.contains(view) ? 0 : 3);
    }
  }

  /** In the view, # stands for an asset in the middle of the register. */
  private Callable<?> visits(TestRegister register, String view, int assets) {
    String name = view.replaceFirst("&.*", "");
    String address =
        register.page(name)
            + view.substring(name.length()).replace("#", String.valueOf(assets / 2));
    return () -> {
      for (int visit = 0; visit < VISITS; visit++) {
        Api.Reply page = visitor.get(address).expect(200);
        if (!page.text().contains("</html>")) {
          throw new IllegalStateException(address + " broke off.");
        }
      }
      return null;
    };
  }

  private void export(TestRegister register, int assets) {
    for (String format : List.of("csv", "xlsx")) {
      long start = System.nanoTime();
      Api.Reply file =
          Api.as("coordinator").get(register.path("/assets/file?format=" + format)).ok();
      System.out.printf(
          "export as %s: %.1f MB in %.1f s%n", format, file.bytes().length / 1e6, since(start));
      if (format.equals("csv") && file.text().lines().count() != assets + 1) {
        throw new IllegalStateException("The export lacks rows.");
      }
    }
  }

  /** The seconds from the upload's start until its assets are scored, stored and signed. */
  private double importing(TestRegister register, int from, int to, int edition) {
    String file = file(from, to, edition);
    long start = System.nanoTime();
    register.assets(file);
    double seconds = since(start);
    JsonNode totals = register.get("");
    if (totals.get("scored").asInt() != to) {
      throw new IllegalStateException("Expected " + to + " scored assets: " + totals);
    }
    return seconds;
  }

  /** The example's rows in turn, with numbers, stations and life factors of their own. */
  private String file(int from, int to, int edition) {
    List<String> header = List.of(example.get(0).split(",", -1));
    var file = new StringBuilder(example.get(0)).append('\n');
    for (int asset = from; asset < to; asset++) {
      String[] cells = example.get(1 + asset % (example.size() - 1)).split(",", -1);
      int scattered = (int) (asset * 7919L % 4999);
      cells[header.indexOf("asset")] = "A-" + (asset + 1);
      cells[header.indexOf("station")] = "Station " + asset / PER_STATION;
      cells[header.indexOf("life_factor")] =
          String.valueOf((8000 + scattered + 100 * edition) / 1e4);
      file.append(String.join(",", cells)).append('\n');
    }
    return file.toString();
  }

  /** A target of 0 is none. */
  private void compare(String what, double time, double other, String unit, double target) {
    boolean missed = target > 0 && time > target * other;
    System.out.printf(
        "%-46s %8.2f %-2s against %8.2f: %6.2f times%s%s%n",
        what,
        time,
        unit,
        other,
        time / other,
        target > 0 ? " (target %.0f)".formatted(target) : "",
        missed ? " MISSED" : "");
    met &= !missed;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
