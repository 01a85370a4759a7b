package org.gridpanel.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

class BackupRowsTest {
  @Test
  void aRegistersDaysFractionsAndNullsComeBackAsTheyWere() throws Exception {
    try (Connection from = migrated();
        Connection to = migrated();
        Statement sql = from.createStatement()) {
      sql.execute("insert into scope (id, kind, read_only) values ('r', 'register', false)");
      sql.execute(
          """
          insert into asset_register (id, title, follows_calendar, figures_year, basis, summary,
            last_asset, created_at)
          values ('r', 'Prekidači', true, 2027, 'b', '{}', 2, current_timestamp)""");
      sql.execute(
          """
          insert into asset (id, study_id, asset_id, since, facts, tag, tag_key, name,
            asset_class, station, family, words, retired, incomplete, out_of_date,
            installed, inspected, health, failures, risk)
          values
            (1, 'r', 1, 2, '{}', 'A', 'a', '', 'c', '', '', 'a', false, false, true,
              1979, date '2026-03-29', 0.30000000000000004, 1.25e-12, 3e15),
            (2, 'r', 2, 2, '{}', 'B', 'b', '', 'c', '', '', 'b', true, false, false,
              null, null, null, null, null)""");
      Map<String, String> written = new HashMap<>();
      for (DatabaseTable table : DatabaseTable.all(from)) {
        written.put(table.name(), rows(from, table));
        BackupRows.read(
            to,
            table,
            new ByteArrayInputStream(rows(from, table).getBytes(StandardCharsets.UTF_8)));
        assertThat(rows(to, table)).as(table.name()).isEqualTo(written.get(table.name()));
      }
      assertThat(written)
          .containsKeys("asset_register", "asset_version", "asset_link", "asset_photo");
      assertThat(written.get("asset"))
          .contains(
              "\"inspected\":\"2026-03-29\"",
              "\"inspected\":null",
              "\"health\":0.30000000000000004",
              "\"failures\":1.25E-12",
              "\"risk\":3.0E15",
              "\"installed\":null");
    }
  }

  private static String rows(Connection connection, DatabaseTable table) throws Exception {
    var out = new ByteArrayOutputStream();
    BackupRows.write(connection, table, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** It lasts as long as its connection. */
  private static Connection migrated() throws Exception {
    String url = "jdbc:h2:mem:" + UUID.randomUUID();
    Connection connection = DriverManager.getConnection(url, "sa", "");
    Flyway.configure().dataSource(url, "sa", "").load().migrate();
    return connection;
  }
}
