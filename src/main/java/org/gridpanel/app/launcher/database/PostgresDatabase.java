package org.gridpanel.app.launcher.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.net.ssl.SSLException;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.EnvironmentVariable;
import org.gridpanel.core.refusal.Refusal;

/** The PostgreSQL database that the environment names. */
public final class PostgresDatabase extends Database {
  /** Unless the URL says otherwise. An error's details quote rows, which must stay out of logs. */
  private static final List<String> USUAL_OPTIONS =
      List.of(
          "connectTimeout=5",
          "socketTimeout=300",
          "tcpKeepAlive=true",
          "reWriteBatchedInserts=true",
          "logServerErrorDetail=false",
          "ApplicationName=GridPanel");

  private final Environment environment;

  public PostgresDatabase(Environment environment) {
    if (!environment.has(EnvironmentVariable.DB_URL)) {
      throw Refusal.invalid(
          "This installation keeps its data in PostgreSQL. Set %s, %s and %s as for gridpanel up."
              .formatted(
                  EnvironmentVariable.DB_URL,
                  EnvironmentVariable.DB_USER,
                  EnvironmentVariable.DB_PASSWORD));
    }
    this.environment = environment;
  }

  @Override
  public String url() {
    String url = environment.get(EnvironmentVariable.DB_URL);
    for (String option : USUAL_OPTIONS) {
      if (!url.contains(option.substring(0, option.indexOf('=') + 1))) {
        url += (url.contains("?") ? "&" : "?") + option;
      }
    }
    return url + authorities(url);
  }

  /** By itself the driver trusts only a file in the user's home, which few have. */
  private String authorities(String url) {
    if (!url.contains("sslmode=verify-")
        || url.matches(".*[?&](sslrootcert|sslfactory)=.*")
        || Files.exists(Path.of(System.getProperty("user.home"), ".postgresql", "root.crt"))) {
      return "";
    }
    if (environment.has(EnvironmentVariable.CA_FILE)) {
      Path file = Path.of(environment.get(EnvironmentVariable.CA_FILE)).toAbsolutePath();
      return "&sslrootcert=" + URLEncoder.encode(file.toString(), UTF_8);
    }
    // Public authorities sign for anybody, so they prove something only with the host's name.
    return url.contains("sslmode=verify-full")
        ? "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory"
        : "";
  }

  @Override
  public String user() {
    return environment.get(EnvironmentVariable.DB_USER);
  }

  @Override
  public String password() {
    return environment.get(EnvironmentVariable.DB_PASSWORD);
  }

  @Override
  public String driver() {
    return "postgresql";
  }

  @Override
  public Connection connect() {
    try {
      return super.connect();
    } catch (SQLException e) {
      String advice =
          e.getCause() instanceof SSLException
              ? " If your own authority signed its certificate, name that in "
                  + EnvironmentVariable.CA_FILE
                  + "."
              : "";
      throw Refusal.conflict(
          "PostgreSQL at " + name() + " cannot be used. " + e.getMessage() + advice);
    }
  }

  /** All pending migrations are one transaction, under a lock that a second node waits for. */
  @Override
  public void migrate(String location, MigrationVersion target) {
    try {
      flyway(url(), location, target).migrate();
    } catch (FlywayException e) {
      throw notMigrated(name(), e);
    }
  }

  /** Refuses a server that would mangle names or, in production, lose what it has acknowledged. */
  public void requireFit() throws SQLException {
    try (Connection connection = connect()) {
      if (!setting(connection, "server_encoding").equals("UTF8")) {
        throw Refusal.conflict("The database " + name() + " must have the encoding UTF8.");
      }
      for (String safeguard : List.of("fsync", "synchronous_commit")) {
        if (environment.isProduction() && setting(connection, safeguard).equals("off")) {
          throw Refusal.conflict(
              "PostgreSQL at %s has %s off, so a crash could lose acknowledged answers. Turn it on."
                  .formatted(name(), safeguard));
        }
      }
    }
  }

  private static String setting(Connection connection, String name) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("show " + name)) {
      row.next();
      return row.getString(1);
    }
  }

  private String name() {
    return environment.get(EnvironmentVariable.DB_URL).replaceAll("^jdbc:postgresql://|\\?.*", "");
  }
}
