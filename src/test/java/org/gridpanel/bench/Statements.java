package org.gridpanel.bench;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.gridpanel.harness.Installation;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** Counts the SQL statements that the running application prepares, by Hibernate's statistics. */
final class Statements implements AutoCloseable {
  /** The columns by which the sweeps find due jobs, deadlines, reminders and mail. */
  private static final Duration SWEEPS_SEEN = Duration.ofSeconds(4);

  private final ModelControllerClient management;
  private final ModelNode unit = new ModelNode();
  private final List<String> sweeps;

  Statements() throws IOException {
    management =
        ModelControllerClient.Factory.create("127.0.0.1", Installation.get().ports().management());
    unit.add("deployment", "gridpanel.war")
        .add("subsystem", "jpa")
        .add("hibernate-persistence-unit", "gridpanel.war#gridpanel");
    execute(operation("clear"));
    enable(true);
    sweeps = idleQueries();
  }

  /** So far, without those of the sweeps that run every second. */
  long count() throws IOException {
    // The counters are read one by one, so a sweep in between makes a reading wrong.
    long before;
    long now = reading();
    do {
      before = now;
      now = reading();
    } while (now != before);
    return now;
  }

  private long reading() throws IOException {
    long count = attribute(unit, "prepared-statement-count");
    for (String query : sweeps) {
      count -= attribute(unit.clone().add("query-cache", query), "query-execution-count");
    }
    return count;
  }

  /** The queries that run while nothing else does. */
  private List<String> idleQueries() throws IOException {
    Uninterruptibles.sleepUninterruptibly(SWEEPS_SEEN);
    ModelNode read = operation("read-children-names");
    read.get("child-type").set("query-cache");
    return execute(read).asList().stream().map(ModelNode::asString).toList();
  }

  private long attribute(ModelNode address, String name) throws IOException {
    return execute(Operations.createReadAttributeOperation(address, name)).asLong();
  }

  @Override
  public void close() throws IOException {
    try (management) {
      enable(false);
    }
  }

  private void enable(boolean on) throws IOException {
    ModelNode write = operation("write-attribute");
    write.get("name").set("statistics-enabled");
    write.get("value").set(on);
    execute(write);
  }

  private ModelNode operation(String name) {
    ModelNode operation = new ModelNode();
    operation.get("operation").set(name);
    operation.get("address").set(unit);
    return operation;
  }

  private ModelNode execute(ModelNode operation) throws IOException {
    ModelNode reply = management.execute(operation);
    if (!reply.get("outcome").asString().equals("success")) {
      throw new IOException("WildFly refused: " + reply);
    }
    return reply.get("result");
  }
}
