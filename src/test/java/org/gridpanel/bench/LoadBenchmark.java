package org.gridpanel.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.durability.Fleets;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Installation.Setup;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestStudy;

/** Many experts at once, on PostgreSQL. The arguments choose among pages, saves and nodes. */
public final class LoadBenchmark {
  private static final int EXPERTS = 200;

  private LoadBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 0 ? List.of(arguments) : List.of("pages", "saves", "nodes");
    boolean met = true;
    if (parts.contains("pages") || parts.contains("saves")) {
      Installation.replace(Setup.POSTGRESQL, Map.of());
    }
    if (parts.contains("pages")) {
      met &= FullDatabase.measure();
    }
    if (parts.contains("saves")) {
      List<String> users = Installation.get().experts(EXPERTS);
      met &= Saturation.measure(BusyPanel.of(EXPERTS));
      met &= SteadyLoad.measure("30 items", inSecondRound(users, 30));
      met &= SteadyLoad.measure("hard, 250 items", inSecondRound(users, 250));
    }
    if (parts.contains("nodes")) {
      killOneOfTwo();
    }
    System.out.println(met ? "Every target is met." : "MISSED: see above.");
    System.exit(met ? 0 : 1);
  }

  /** Every expert has answered every item of the first, which is what the analyses work on. */
  private static BusyPanel inSecondRound(List<String> users, int items) {
    TestStudy study = Fleets.ranking(items).experts(users.toArray(String[]::new)).open();
    return new BusyPanel(Fleets.importAnswers(study, items, users.size()).close().open(), users);
  }

  private static void killOneOfTwo() throws IOException, InterruptedException {
    Node first = Installation.replace(Setup.CLUSTER, Map.of()).node();
    try (Node second = Installation.get().secondNode()) {
      BusyPanel panel = BusyPanel.of(EXPERTS).spreadOver(first.address(), second.address());
      panel.start().await(2000);
      first.kill("WildFly");
      panel.await(2000);
      panel.stop();
      Fleets.requireSound(Api.as("coordinator").at(second.address()), panel.study().id());
      System.out.printf(
          "two nodes, the first killed: all %s acknowledged answers are there once;"
              + " retried saves by status: %s%n",
          panel.requireNothingLost(second), panel.failures());
    }
  }
}
