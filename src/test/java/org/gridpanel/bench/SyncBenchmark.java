package org.gridpanel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.gridpanel.app.launcher.database.H2;
import org.gridpanel.app.launcher.database.SyncedDriver;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.harness.Installation;

/** What it costs the embedded database to force commits to disk, and how its file grows. */
public final class SyncBenchmark {
  private static final int COMMITS = 4000;
  private static final int SAVES = 10_000;

  private SyncBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    for (int writers : new int[] {1, 20}) {
      List<Timings.Time> times =
          Timings.medians(
              1, 3, List.of(() -> commit(H2::url, writers), () -> commit(H2::syncedUrl, writers)));
      double plain = times.get(0).wall() / COMMITS;
      double synced = times.get(1).wall() / COMMITS;
      System.out.printf(
          Locale.ROOT,
          "%d writers: %.2f ms a commit, and %.2f ms forced to disk: %.1f times%n",
          writers,
          plain,
          synced,
          synced / plain);
    }
    growth();
    System.exit(0);
  }

  private static Void commit(Function<Path, String> kind, int writers)
      throws IOException, SQLException, InterruptedException, ExecutionException {
    String url = kind.apply(Installation.newDirectory().resolve("data"));
    ExecutorService threads = Executors.newFixedThreadPool(writers);
    try (Connection holder = new SyncedDriver().connect(url, new Properties())) {
      holder.createStatement().execute("create table answer (id uuid primary key, text varchar)");
      Callable<Void> writer = () -> write(url, COMMITS / writers);
      for (Future<Void> done : threads.invokeAll(Collections.nCopies(writers, writer))) {
        done.get();
      }
      return null;
    } finally {
      threads.shutdown();
    }
  }

  private static Void write(String url, int commits) throws SQLException {
    try (Connection connection = new SyncedDriver().connect(url, new Properties());
        PreparedStatement insert =
            connection.prepareStatement("insert into answer values (random_uuid(), space(500))")) {
      for (int i = 0; i < commits; i++) {
        insert.execute();
      }
    }
    return null;
  }

  private static void growth() throws IOException, InterruptedException {
    Path file =
        H2.file(
            Installation.replace(Installation.Setup.EMBEDDED, Map.of())
                .data()
                .root()
                .resolve("database/gridpanel"));
    BusyPanel panel = BusyPanel.of(20);
    for (int turn = 1; turn <= 4; turn++) {
      long before = Files.size(file);
      long start = System.nanoTime();
      panel.start();
      for (int saves = 0; saves < SAVES; saves += SAVES / 10) {
        panel.await(SAVES / 10);
      }
      panel.stop();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%,d saves at %.0f a second: the file had %.1f MB, and has %.1f%n",
          SAVES,
          SAVES / seconds,
          before / 1e6,
          Files.size(file) / 1e6);
    }
  }
}
