package org.gridpanel.app.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.gridpanel.harness.Await;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SyncedDriverTest {
  /** O_DSYNC, on Linux. */
  private static final int WAITS_FOR_THE_DISK = 010000;

  private static final String CHANGE = "insert into answer values (1)";

  @TempDir Path directory;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDatabasesWritesWaitForTheDisk() throws Exception {
    try (Connection connection = connect();
        Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      Path file = H2.file(directory.resolve("data")).toRealPath();
      Path handle =
          open.filter(each -> file.toFile().equals(target(each))).findFirst().orElseThrow();
      String flags =
          Files.readAllLines(Path.of("/proc/self/fdinfo").resolve(handle.getFileName())).get(1);

      assertThat(Integer.parseInt(flags.replaceAll("\\D", ""), 8) & WAITS_FOR_THE_DISK).isNotZero();
    }
  }

  @Test
  void deadSpaceIsReclaimedWhileTheDatabaseIsOpen() throws Exception {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "set retention_time 0; create table answer (id uuid primary key, text varchar)");
      for (int i = 0; i < 1000; i++) {
        statement.execute("insert into answer values (random_uuid(), space(200))");
      }

      Await.until(
          () -> store(connection).getFileStore().getChunksFillRate(), percent -> percent >= 50);
    }
  }

  @Test
  void afterAFailedWriteOldConnectionsCannotLockNewOnesOut() throws SQLException {
    List<Connection> old = List.of(connect(), connect(), connect());
    old.get(0).createStatement().execute("create table answer (id int)");
    store(old.get(0)).closeImmediately();
    assertThatExceptionOfType(SQLException.class)
        .isThrownBy(() -> old.get(0).createStatement().execute(CHANGE));

    try (Connection first = connect()) {
      assertThatExceptionOfType(SQLException.class)
          .isThrownBy(() -> old.get(1).createStatement().execute(CHANGE));
      try (Connection second = connect()) {
        assertThat(store(second)).isSameAs(store(first));
      }
    }
  }

  private Connection connect() throws SQLException {
    return new SyncedDriver().connect(H2.syncedUrl(directory.resolve("data")), new Properties());
  }

  private static MVStore store(Connection connection) {
    var session = (SessionLocal) ((JdbcConnection) connection).getSession();
    return session.getDatabase().getStore().getMvStore();
  }

  private static File target(Path link) {
    try {
      return link.toRealPath().toFile();
    } catch (IOException noFile) {
      return null;
    }
  }
}
