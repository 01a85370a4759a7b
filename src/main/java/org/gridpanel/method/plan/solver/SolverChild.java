package org.gridpanel.method.plan.solver;

import com.google.common.base.Ascii;
import com.google.common.collect.EvictingQueue;
import com.google.common.collect.Queues;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.gridpanel.core.json.Json;

/**
 * One running JVM with the solver in it. It ends by itself when its input closes, as it does if
 * this JVM dies.
 */
final class SolverChild implements AutoCloseable {
  /** By name, since the server cannot load the libraries that it uses. */
  private static final String MAIN = "org.gridpanel.method.plan.search.SolverMain";

  private static final int LINES_KEPT = 12;

  private final Path folder;
  private final Process process;
  private final BlockingQueue<Optional<String>> reports = new LinkedBlockingQueue<>();
  private final Queue<String> lastWords =
      Queues.synchronizedQueue(EvictingQueue.create(LINES_KEPT));

  SolverChild() throws IOException {
    // The libraries are unpacked here. The server's own folder serves where /tmp forbids programs.
    folder =
        Files.createTempDirectory(
            Path.of(
                System.getProperty("jboss.server.temp.dir", System.getProperty("java.io.tmpdir"))),
            "gridpanel-solver");
    var java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + folder.resolve("crash.log"),
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("gridpanel.classpath", System.getProperty("java.class.path")),
            MAIN);
    // It needs no secret, and options meant for this JVM could open ports or change its heap.
    java.environment()
        .keySet()
        .removeIf(name -> name.startsWith("GRIDPANEL_") || name.matches(".*JAVA.*_OPTIONS"));
    try {
      process = java.redirectErrorStream(true).start();
    } catch (IOException e) {
      Files.delete(folder);
      throw e;
    }
    inBackground(this::listen);
  }

  /** Returns at once, since a process that hangs reads nothing. */
  void ask(SearchRequest request) {
    inBackground(
        () -> {
          try {
            var out = new ObjectOutputStream(process.getOutputStream());
            out.writeObject(request);
            out.flush();
          } catch (IOException e) {
            lastWords.add(e.toString());
            process.destroyForcibly();
          }
        });
  }

  /** Empty if nothing came in time. */
  Optional<SearchReport> next(Duration wait) throws IOException, InterruptedException {
    Optional<String> line = reports.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
    if (line == null) {
      return Optional.empty();
    }
    if (line.isEmpty()) {
      throw new IOException("The solver's process ended. Its last output: " + lastWords);
    }
    return Optional.of(Json.read(line.get(), SearchReport.class));
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    FileUtils.deleteQuietly(folder.toFile());
  }

  private void listen() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        // A process that is killed may leave half a report.
        if (line.startsWith(SearchReport.MARK) && line.endsWith("\"}")) {
          reports.add(Optional.of(line.substring(SearchReport.MARK.length())));
        } else if (!line.isBlank()) {
          lastWords.add(Ascii.truncate(line, 300, "..."));
        }
      }
    } catch (IOException e) {
      lastWords.add(e.toString());
    }
    reports.add(Optional.empty());
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(work, "plan solver");
    thread.setDaemon(true);
    thread.start();
  }
}
