package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;

/**
 * A real mail server on the loopback address. It takes mail only over TLS, after a greeting with a
 * full name and a sign-in, and delivers none of it.
 */
public final class Exim implements AutoCloseable {
  public static final String USER = "panel@example.org";
  public static final String PASSWORD = "the-password-for-mail";
  public static final String TOKEN = "the-token-for-mail";

  private static final String CONFIGURATION =
      """
      primary_hostname = mail.example.org
      spool_directory = HOME/spool
      log_file_path = HOME/%slog
      exim_user = USER_ID
      exim_group = GROUP_ID
      keep_environment =
      queue_only
      disable_ipv6
      local_interfaces = 127.0.0.1
      tls_certificate = HOME/certificate.pem
      tls_privatekey = HOME/key.pem
      auth_advertise_hosts = ${if def:tls_in_cipher {*}{}}
      acl_smtp_rcpt = recipients
      begin acl
      recipients:
        deny condition = ${if !match{$sender_helo_name}{[.]}}
             message = Greet with a full name
        accept authenticated = *
      begin authenticators
      PLAIN:
        driver = plaintext
        server_prompts = :
        server_condition = ${if eq{$auth2 $auth3}{MAILBOX SECRET}}
      XOAUTH2:
        driver = plaintext
        server_prompts = :
        server_condition = ${if eq{$auth1}{user=MAILBOX\\001auth=Bearer TICKET\\001\\001}}
      """;

  private final Path home = Files.createTempDirectory("gridpanel-exim-");
  private final int port = Installation.freePorts().web();
  private final TestCertificate certificate = TestCertificate.makeIn(home);
  private final Process daemon;

  public Exim() throws IOException {
    Programs.handOver(home);
    Path configuration =
        Files.writeString(
            home.resolve("exim.conf"),
            CONFIGURATION
                .replace("USER_ID", Files.getAttribute(home, "unix:uid").toString())
                .replace("GROUP_ID", Files.getAttribute(home, "unix:gid").toString())
                .replace("MAILBOX", USER)
                .replace("SECRET", PASSWORD)
                .replace("TICKET", TOKEN)
                .replace("HOME", home.toString()));
    daemon =
        new ProcessBuilder(
                Programs.withoutRoot(
                    program().orElseThrow(), "-C", configuration, "-bdf", "-oX", port))
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("output").toFile())
            .start();
    Await.until(this::isListening, ready -> ready || !daemon.isAlive());
    assertThat(daemon.isAlive()).as(Files.readString(home.resolve("output"))).isTrue();
  }

  public static boolean isExcused() {
    return Programs.isExcused(program()) || Programs.isExcused(Programs.find("openssl"));
  }

  private static Optional<Path> program() {
    return Programs.find("exim", Path.of("/usr/sbin"));
  }

  public TestCertificate certificate() {
    return certificate;
  }

  /** The settings that name this server and the mailbox, without a password. */
  public Map<String, String> variables() {
    return Map.of(
        "GRIDPANEL_MAIL_HOST",
        "localhost",
        "GRIDPANEL_MAIL_PORT",
        Integer.toString(port),
        "GRIDPANEL_MAIL_USER",
        USER,
        "GRIDPANEL_MAIL_FROM",
        USER);
  }

  /** The envelope and headers of each mail that it took, in Exim's own form. */
  public List<String> taken() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(file -> file.toString().endsWith("-H"))
          .map(file -> Assertions.contentOf(file.toFile()))
          .toList();
    }
  }

  @Override
  public void close() {
    daemon.destroy();
    daemon.onExit().join();
    Programs.run("rm", "-r", home);
  }

  private boolean isListening() {
    try (var socket = new Socket(MailVariables.HOST, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
