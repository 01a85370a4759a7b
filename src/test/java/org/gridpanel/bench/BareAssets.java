package org.gridpanel.bench;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.harness.Installation;

/**
 * The least that an import can be: the finished rows of a register, inserted by JDBC in batches and
 * one transaction, into a table with the same columns, keys and indexes.
 */
final class BareAssets implements AutoCloseable {
  private static final int BATCH = 1000;
  private static final double NANOS_PER_SECOND = 1e9;

  private final Connection connection;

  BareAssets() throws SQLException, IOException {
    connection = Database.of(Installation.get().node().settings()).connect();
    String migration =
        Resources.toString(
            Resources.getResource("db/migration/V6__registers.sql"), StandardCharsets.UTF_8);
    try (Statement statement = connection.createStatement()) {
      for (String sql :
          Pattern.compile("create (table|index \\w+ on) asset \\([^;]+")
              .matcher(migration)
              .results()
              .map(found -> found.group())
              .toList()) {
        statement.execute(
            sql.replaceFirst("index ", "index bare_").replaceFirst(" asset \\(", " bare_asset ("));
      }
    }
    connection.setAutoCommit(false);
  }

  /** The seconds that it takes to insert that register's rows, once they are in memory. */
  double insert(String register) throws SQLException {
    List<Object[]> rows = new ArrayList<>();
    int[] types;
    try (PreparedStatement select =
        connection.prepareStatement("select * from asset where study_id = ? order by asset_id")) {
      select.setString(1, register);
      select.setFetchSize(BATCH);
      ResultSet found = select.executeQuery();
      types = new int[found.getMetaData().getColumnCount()];
      for (int column = 0; column < types.length; column++) {
        types[column] = found.getMetaData().getColumnType(column + 1);
      }
      while (found.next()) {
        var row = new Object[types.length];
        for (int column = 0; column < row.length; column++) {
          row[column] = found.getObject(column + 1);
        }
        rows.add(row);
      }
    }
    connection.commit();
    System.gc();
    long start = System.nanoTime();
    try (PreparedStatement insert =
        connection.prepareStatement(
            "insert into bare_asset values (?" + ", ?".repeat(types.length - 1) + ")")) {
      for (List<Object[]> batch : Lists.partition(rows, BATCH)) {
        for (Object[] row : batch) {
          for (int column = 0; column < row.length; column++) {
            if (row[column] == null) {
              insert.setNull(column + 1, types[column]);
            } else {
              insert.setObject(column + 1, row[column]);
            }
          }
          insert.addBatch();
        }
        insert.executeBatch();
      }
    }
    connection.commit();
    return (System.nanoTime() - start) / NANOS_PER_SECOND;
  }

  @Override
  public void close() throws SQLException {
    try (connection;
        Statement statement = connection.createStatement()) {
      connection.rollback();
      statement.execute("drop table bare_asset");
      connection.commit();
    }
  }
}
