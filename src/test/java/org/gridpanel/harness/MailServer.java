package org.gridpanel.harness;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * GreenMail on the loopback address, held in a field with {@code @RegisterExtension}. The running
 * installation sends through it from {@link #adopt} to the end of the test.
 */
public final class MailServer implements AfterEachCallback {

  /** A mail as its reader sees it. */
  public record Received(
      String name, String address, String subject, String body, MimeMessage message) {}

  private final int port = Installation.freePorts().web();
  private final String domain = UUID.randomUUID().toString().substring(0, 8) + ".example.org";
  private GreenMail server;
  private final List<Node> senders = new ArrayList<>();

  public int port() {
    return port;
  }

  /** An address that no other test uses. */
  public String address(String user) {
    return user + "@" + domain;
  }

  /** Has the installation use this server, whether or not it runs yet. */
  public MailServer adopt() throws IOException {
    return adopt(Installation.get().node());
  }

  public MailServer adopt(Node node) throws IOException {
    node.configure("add", MailVariables.at(port));
    senders.add(node);
    return this;
  }

  /** Starts it with empty mailboxes. */
  public GreenMail start() {
    var setup = new ServerSetup(port, MailVariables.HOST, ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(60_000);
    server = new GreenMail(setup);
    server.start();
    return server;
  }

  public void stop() {
    if (server != null) {
      server.stop();
      server = null;
    }
  }

  /** What has arrived for this test's addresses. */
  public List<Received> received() {
    return Stream.of(server.getReceivedMessages())
        .map(MailServer::read)
        .filter(mail -> mail.address().endsWith(domain))
        .toList();
  }

  /** Waits for a mail to this user whose subject starts so. */
  public Received await(String user, String subject) {
    return Await.until(
            () ->
                received().stream()
                    .filter(
                        mail ->
                            mail.address().equals(address(user))
                                && mail.subject().startsWith(subject))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  @Override
  public void afterEach(ExtensionContext test) throws IOException {
    try {
      for (Node node : senders) {
        node.configure("remove", MailVariables.at(port));
      }
    } finally {
      stop();
    }
  }

  private static Received read(MimeMessage message) {
    try {
      var to = (InternetAddress) message.getAllRecipients()[0];
      return new Received(
          to.getPersonal(),
          to.getAddress(),
          message.getSubject(),
          message.getContent().toString(),
          message);
    } catch (MessagingException | IOException e) {
      throw new AssertionError(e);
    }
  }
}
