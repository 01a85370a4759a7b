package org.gridpanel.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.launcher.Ports;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Programs;
import org.gridpanel.harness.TestCertificate;

/** nginx with the shipped configuration and a certificate of its own making, on loopback. */
final class TlsProxy implements AutoCloseable {
  private final Path home;
  private final int port = Installation.freePorts().web();
  private final Process nginx;
  private final TestCertificate certificate;

  TlsProxy(Path home, Path template, Ports behind) throws IOException {
    this(
        home,
        Files.readString(template),
        "127.0.0.1:" + behind.web(),
        "127.0.0.1:" + behind.keycloak());
  }

  TlsProxy(Path home, String template, String gridPanel, String keycloak) throws IOException {
    this.home = Files.createDirectories(home);
    certificate = TestCertificate.makeIn(home);
    String site =
        template
            .replace("${PROXY_LISTEN}", "127.0.0.1:" + port)
            .replace("${PROXY_TLS}", home.toString())
            .replace("${PROXY_LOG}", log().toString())
            .replace("${PROXY_GRIDPANEL}", gridPanel)
            .replace("${PROXY_KEYCLOAK}", keycloak);
    String scratch =
        Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            .map(kind -> kind + "_temp_path " + kind + ";")
            .collect(Collectors.joining());
    Path configuration =
        Files.writeString(
            home.resolve("nginx.conf"),
            "daemon off; master_process off; pid pid; events {} http { access_log off; "
                + scratch
                + "\n"
                + site
                + "}");
    nginx =
        new ProcessBuilder(
                program().orElseThrow().toString(),
                "-p",
                home.toString(),
                "-c",
                configuration.toString(),
                "-e",
                "stderr")
            .redirectErrorStream(true)
            .redirectOutput(errors().toFile())
            .start();
  }

  static boolean isExcused() {
    return Programs.isExcused(program()) || Programs.isExcused(Programs.find("openssl"));
  }

  private static Optional<Path> program() {
    return Programs.find("nginx", Path.of("/usr/sbin"));
  }

  String address() {
    return "https://localhost:" + port;
  }

  TestCertificate certificate() {
    return certificate;
  }

  Path errors() {
    return home.resolve("errors.log");
  }

  Path log() {
    return home.resolve("access.log");
  }

  @Override
  public void close() {
    nginx.destroy();
  }
}
