package org.gridpanel.method.plan.search;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.commons.io.FileUtils;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.plan.solver.SearchReport;
import org.gridpanel.method.plan.solver.SearchRequest;

/** The solver's process: requests come on standard input, and reports go out as lines of JSON. */
public final class SolverMain {
  private SolverMain() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    BlockingQueue<SearchRequest> requests = new LinkedBlockingQueue<>();
    File folder = FileUtils.getTempDirectory();
    Loader.loadNativeLibraries();
    // Once they are loaded their files can go, so that not even a kill leaves them behind.
    for (File unpacked :
        requireNonNull(
            folder.listFiles((parent, name) -> name.startsWith("ortools-java") && isOwn(parent)))) {
      FileUtils.deleteQuietly(unpacked);
    }
    var listener = new Thread(() -> listen(requests, folder));
    listener.setDaemon(true);
    listener.start();
    while (true) {
      report(PlanSearch.run(requests.take(), SolverMain::report));
    }
  }

  /** The input ends when the parent does, and a search in native code cannot be interrupted. */
  private static void listen(BlockingQueue<SearchRequest> requests, File folder) {
    try {
      while (true) {
        requests.add((SearchRequest) new ObjectInputStream(System.in).readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      System.err.println(e);
    } finally {
      if (isOwn(folder)) {
        FileUtils.deleteQuietly(folder);
      }
      Runtime.getRuntime().halt(0);
    }
  }

  /** Started by hand, this would have the whole system's folder. */
  private static boolean isOwn(File folder) {
    return folder.getName().startsWith("gridpanel-solver");
  }

  private static void report(SearchReport report) {
    System.out.println("\n" + SearchReport.MARK + Json.write(report));
  }
}
