package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The shipped nginx configuration as compose uses it, before servers that are known by name. */
@DisabledIf(
    value = "org.gridpanel.deploy.TlsProxy#isExcused",
    disabledReason = "They need nginx and openssl on the PATH (Debian: apt install nginx openssl).")
class ProxyTest {
  private final int port = Installation.freePorts().web();
  private final List<HttpServer> servers = new ArrayList<>();

  /** The last part of the loopback address that every name has, or 0 while none is known. */
  private volatile int host;

  private DatagramSocket names;
  private TlsProxy proxy;
  private HttpClient client;

  @BeforeEach
  void start(@TempDir Path directory) throws Exception {
    names = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    new Thread(this::answerNames).start();
    String resolver =
        Files.readString(Path.of("docker/resolver.conf"))
            .replace("127.0.0.11", "127.0.0.1:" + names.getLocalPort());
    proxy =
        new TlsProxy(
            directory,
            resolver + Files.readString(Path.of("docker/nginx.conf.template")),
            "gridpanel:" + port,
            "keycloak:" + port);
    client = HttpClient.newBuilder().sslContext(proxy.certificate().trusted()).build();
  }

  @AfterEach
  void stop() {
    proxy.close();
    names.close();
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void itStartsBeforeTheServersSaysWhatIsAwayAndFollowsThemToNewAddresses() throws IOException {
    Await.until(() -> get("/join/?token=sesame"), text -> text.contains("from GridPanel"));
    assertThat(get("/auth/realms/gridpanel/account")).contains("502", "from the sign-in service");
    assertThat(get("/health/ready")).startsWith("502");
    assertThat(get("/auth/realms/gridpanel-7k2/.well-known/openid-configuration"))
        .startsWith("502");
    assertThat(Files.readString(proxy.errors()) + Files.readString(proxy.log()))
        .contains("gridpanel could not be resolved", "keycloak could not be resolved")
        .doesNotContain("sesame");

    for (int next : List.of(2, 3)) {
      serveAt(next);
      Await.until(() -> get("/api/a%2Fb?c=%26"), ("200 " + next + " /api/a%2Fb?c=%26")::equals);
      Await.until(
          () -> get("/auth/realms/gridpanel/a%20b?c=%26"),
          ("200 " + next + " /realms/gridpanel/a%20b?c=%26")::equals);
    }
    assertThat(get("/auth/realms/master")).isEqualTo("200 3 /auth/realms/master");
  }

  private String get(String path) {
    HttpRequest request = HttpRequest.newBuilder(URI.create(proxy.address() + path)).build();
    return client
        .sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .thenApply(reply -> reply.statusCode() + " " + reply.body())
        .exceptionally(Throwable::toString)
        .join();
  }

  private void serveAt(int address) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0." + address, port), 0);
    server.createContext(
        "/",
        call -> {
          call.sendResponseHeaders(200, 0);
          call.getResponseBody()
              .write((address + " " + call.getRequestURI()).getBytes(StandardCharsets.UTF_8));
          call.close();
        });
    server.start();
    servers.add(server);
    host = address;
  }

  /** Sends each question back with one address record, or with "no such name" (RFC 1035, 4.1). */
  private void answerNames() {
    while (!names.isClosed()) {
      var packet = new DatagramPacket(new byte[512], 512);
      try {
        names.receive(packet);
        int known = host;
        ByteBuffer reply = ByteBuffer.wrap(packet.getData()).position(packet.getLength());
        reply.putShort(2, (short) (known == 0 ? 0x8183 : 0x8180));
        if (known != 0) {
          reply
              .putShort(6, (short) 1)
              .put(HexFormat.of().parseHex("c00c000100010000025800047f0000"))
              .put((byte) known);
        }
        packet.setLength(reply.position());
        names.send(packet);
      } catch (IOException closed) {
        return;
      }
    }
  }
}
