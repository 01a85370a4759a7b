package org.gridpanel.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A PostgreSQL server of the tests' own, on the loopback address and with its usual settings. */
public final class Postgres {
  private static final String USER = "gridpanel";

  private final Path programs =
      initdb().orElseThrow(() -> new AssertionError("PostgreSQL is not installed.")).getParent();
  private final Path home = Files.createTempDirectory("gridpanel-postgresql-");
  private final int port = Installation.freePorts().web();
  private final TestCertificate certificate = TestCertificate.makeIn(home);
  private final String password = UUID.randomUUID().toString();

  public Postgres() throws IOException {
    Path secret = Files.writeString(home.resolve("password"), password);
    Programs.handOver(home);
    run(
        "initdb",
        "-D",
        data(),
        "-U",
        USER,
        "--pwfile",
        secret,
        "-A",
        "scram-sha-256",
        "-E",
        "UTF8",
        "--locale=C.UTF-8",
        "--no-sync");
    Files.writeString(
        data().resolve("postgresql.auto.conf"),
        "ssl = on\nssl_cert_file = '%s'\nssl_key_file = '%s'\n"
            .formatted(certificate.file(), certificate.key()));
    start();
  }

  public static boolean isExcused() {
    return Programs.isExcused(initdb());
  }

  static Optional<Path> initdb() {
    File[] debian =
        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Programs.find(
        "initdb",
        Stream.of(debian).map(version -> version.toPath().resolve("bin")).toArray(Path[]::new));
  }

  /** The settings that name a new, empty database. */
  public Map<String, String> newDatabase() {
    String name = "gridpanel_" + UUID.randomUUID().toString().substring(0, 8);
    try (Connection connection = DriverManager.getConnection(url("postgres"), USER, password);
        Statement statement = connection.createStatement()) {
      statement.execute("create database " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return Map.of(
        "GRIDPANEL_DB_URL",
        url(name),
        "GRIDPANEL_DB_USER",
        USER,
        "GRIDPANEL_DB_PASSWORD",
        password);
  }

  /** What it shows to a client that asks for TLS. */
  public TestCertificate certificate() {
    return certificate;
  }

  public void start() {
    String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
    run("pg_ctl", "start", "-w", "-D", data(), "-l", home.resolve("log"), "-o", options);
  }

  /** Without a checkpoint, so that the next start has to recover. */
  public void crash() {
    run("pg_ctl", "stop", "-m", "immediate", "-D", data());
  }

  public void discard() {
    crash();
    Programs.run("rm", "-r", home);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?sslmode=disable";
  }

  private Path data() {
    return home.resolve("data");
  }

  private void run(String program, Object... arguments) {
    List<Object> command = new ArrayList<>(Programs.withoutRoot(programs.resolve(program)));
    command.addAll(List.of(arguments));
    Programs.run(command.toArray());
  }
}
