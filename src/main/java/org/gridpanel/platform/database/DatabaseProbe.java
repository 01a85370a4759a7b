package org.gridpanel.platform.database;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Asks the database how it is, outside any transaction. */
@ApplicationScoped
public class DatabaseProbe {
  private static final int TIMEOUT_SECONDS = 5;
  private static final String TRIAL_WRITE =
      "create local temporary table room as select repeat('x', 1000) x"
          + " from generate_series(1, 4000); drop table room";

  @Resource(lookup = "java:jboss/datasources/GridPanel")
  private DataSource database;

  private volatile boolean foundFull;

  /** On the data directory's disk, and on the database's, which only a write can tell of. */
  public boolean hasRoom() {
    if (FullDisk.holdsData()) {
      return false;
    }
    if (foundFull) {
      try (Connection connection = database.getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute(TRIAL_WRITE);
        foundFull = false;
      } catch (SQLException e) {
        foundFull = FullDisk.caused(e);
      }
    }
    return !foundFull;
  }

  void noteFullDisk() {
    foundFull = true;
  }

  public boolean answers() {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(TIMEOUT_SECONDS);
    } catch (SQLException e) {
      return false;
    }
  }

  /** Not a number while the database is away. The rows are SQL, so never a user's text. */
  public double count(String rows) {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement();
        ResultSet counted = statement.executeQuery("select count(*) from " + rows)) {
      counted.next();
      return counted.getLong(1);
    } catch (SQLException e) {
      return Double.NaN;
    }
  }
}
