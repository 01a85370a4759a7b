package org.gridpanel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.durability.Saver;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** How many saves a second the server takes, beside {@link BareInsert} on the same server. */
final class Saturation {
  private static final int CLIENTS = 32;
  private static final int TURNS = 3;
  private static final Duration WARM_UP = Duration.ofSeconds(20);
  private static final Duration TURN = Duration.ofSeconds(5);
  private static final String BODY =
      "{\"answers\":[{\"question\":\"q\",\"answer\":\"5\",\"version\":1}]}";

  private Saturation() {}

  /** Whether saves reach a third of the baseline. */
  static boolean measure(BusyPanel panel) throws IOException, InterruptedException {
    deployBaseline(Installation.get().node());
    ToIntFunction<Saver> bare = saver -> saver.send("/bare/insert", BODY);
    rate(panel, bare, WARM_UP.dividedBy(2));
    rate(panel, Saver::save, WARM_UP.multipliedBy(2));
    double[] ours = new double[TURNS];
    double[] theirs = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      theirs[turn] = rate(panel, bare, TURN);
      ours[turn] = rate(panel, Saver::save, TURN);
    }
    double saves = new Median().evaluate(ours);
    double inserts = new Median().evaluate(theirs);
    System.out.printf(
        Locale.ROOT,
        "saturated, %s clients: %.0f saves and %.0f bare inserts a second, ratio %.2f"
            + " (target 0.33)%n",
        CLIENTS,
        saves,
        inserts,
        saves / inserts);
    return 3 * saves >= inserts;
  }

  /** Each client takes its share of the experts in turn. */
  private static double rate(BusyPanel panel, ToIntFunction<Saver> call, Duration time)
      throws InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    var done = new AtomicLong();
    var failed = new AtomicLong();
    List<Thread> clients = new ArrayList<>();
    for (List<Saver> share :
        Lists.partition(panel.savers(), panel.savers().size() / CLIENTS).subList(0, CLIENTS)) {
      clients.add(
          new Thread(
              () -> {
                for (int i = 0; System.nanoTime() < end; i++) {
                  (call.applyAsInt(share.get(i % share.size())) == 200 ? done : failed)
                      .incrementAndGet();
                }
              }));
    }
    clients.forEach(Thread::start);
    for (Thread client : clients) {
      client.join();
    }
    assertThat(failed).as("failed calls").hasValue(0);
    return done.get() * 1000.0 / time.toMillis();
  }

  private static void deployBaseline(Node node) throws IOException {
    node.sql("create table bare_head as select 0::bigint as seq");
    node.sql("create table bare_row (seq bigint primary key, person varchar, body varchar)");
    Path war = node.data().deployment().resolveSibling("bare.war");
    ShrinkWrap.create(WebArchive.class)
        .addClass(BareInsert.class)
        .addAsWebInfResource(new File("webapp/WEB-INF/oidc.json"))
        .setWebXML(
            new StringAsset(
                "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0'>"
                    + "<login-config><auth-method>OIDC</auth-method></login-config></web-app>"))
        .as(ZipExporter.class)
        .exportTo(war.toFile());
    Files.createFile(Path.of(war + ".dodeploy"));
    Await.until(() -> Files.exists(Path.of(war + ".deployed")), deployed -> deployed);
  }
}
