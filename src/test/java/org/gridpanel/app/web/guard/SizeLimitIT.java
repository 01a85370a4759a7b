package org.gridpanel.app.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.PageSession;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SizeLimitIT {
  private static final int MB = 1 << 20;

  private final TestStudy study = TestStudy.ranking("CB1").experts("expert1").open();
  private final String trail = study.get("/trail").toString();

  @AfterEach
  void nothingWasSaved() {
    assertThat(study.get("/trail")).hasToString(trail);
  }

  /** Only the headers are sent, so a server that waited for the body would never answer. */
  @Test
  void aBodyThatIsSaidToBeTooLargeIsRefusedUnread() throws IOException {
    Map<String, String> types =
        Map.of(
            study.path("/members"),
            "application/json",
            study.path("/model/tables/items/file"),
            "text/csv",
            "/study/settings.xhtml",
            "application/x-www-form-urlencoded",
            "/study/import.xhtml",
            "multipart/form-data; boundary=b");
    for (var target : types.entrySet()) {
      try (var socket = new Socket("localhost", Installation.get().ports().web())) {
        socket.setSoTimeout(20_000);
        socket
            .getOutputStream()
            .write(
                ("POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n"
                        + "Content-Type: %s\r\nContent-Length: %d\r\n\r\n")
                    .formatted(
                        target.getKey(),
                        Installation.get().token("coordinator"),
                        target.getValue(),
                        27 * MB)
                    .getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
            .as(target.getKey())
            .isEqualTo("HTTP/1.1 413");
      }
    }
  }

  @Test
  void aLargeBodyIsRefusedUnreadWithoutTheRight() throws IOException {
    Map<String, Integer> statuses =
        Map.of(
            "/api/studies",
            403,
            "/api/records",
            403,
            "/api/registers/none/assets/file",
            404,
            study.path("/model/tables/items/file"),
            403);
    for (var target : statuses.entrySet()) {
      try (Socket socket = begin("expert1", target.getKey(), 20 * MB)) {
        assertThat(head(socket)).as(target.getKey()).startsWith("HTTP/1.1 " + target.getValue());
      }
    }
  }

  @Test
  void aRouteThatIsNamedLikeAPageIsGuardedToo() throws IOException {
    String request =
        ("PATCH /api/studies/x.xhtml HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n"
                + "Content-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n%x\r\n%s")
            .formatted(Installation.get().token("expert1"), 20 * MB, " ".repeat(MB / 7));
    try (var socket = new Socket("localhost", Installation.get().ports().web())) {
      socket.setSoTimeout(20_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));

      assertThat(head(socket)).startsWith("HTTP/1.1 404");
    }
  }

  /** None is ever sent to its end. */
  @Test
  void ofThreeLargeBodiesAtOnceOneIsToldToComeBack() throws IOException {
    try (Socket first = begin("coordinator", study.path("/members"), 25 * MB);
        Socket second = begin("coordinator", study.path("/members"), 25 * MB);
        Socket third = begin("coordinator", study.path("/members"), 25 * MB)) {
      List<CompletableFuture<String>> replies =
          Stream.of(first, second, third)
              .map(
                  socket ->
                      CompletableFuture.supplyAsync(
                          () -> head(socket), work -> new Thread(work).start()))
              .toList();

      assertThat(CompletableFuture.anyOf(replies.toArray(CompletableFuture[]::new)).join())
          .asString()
          .contains("HTTP/1.1 503", "Retry-After: 5");
    }
  }

  @Test
  void millionsOfEmptyObjectsAreRefusedUnbuilt() {
    String body = "{\"model\": [" + "{},".repeat(1_500_000) + "{}]}";

    assertThat(Api.as("coordinator").post("/api/studies", body).expect(413).text())
        .contains("3,000,000");
  }

  /** Sends the headers of a request, and no body. */
  private static Socket begin(String user, String path, int length) throws IOException {
    var socket = new Socket("localhost", Installation.get().ports().web());
    socket.setSoTimeout(20_000);
    socket
        .getOutputStream()
        .write(
            ("POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n"
                    + "Content-Type: application/json\r\nContent-Length: %d\r\n\r\n")
                .formatted(path, Installation.get().token(user), length)
                .getBytes(UTF_8));
    return socket;
  }

  private static String head(Socket socket) {
    try {
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aBodyInChunksIsCutOffAtTheLimit() {
    assertThat(chunked(study.path("/members"), "application/json", 25 * MB + 1).expect(413).text())
        .contains("25 MB");
    assertThat(
            chunked(study.path("/model/tables/items/file"), "text/csv", 25 * MB + 1)
                .expect(413)
                .text())
        .contains("25 MB");
    assertThat(chunked("/expert/answers", "application/json", 4 * MB + 1).text())
        .contains("Send less at once");
    assertThat(
            chunked("/study/settings.xhtml", "application/x-www-form-urlencoded", MB)
                .expect(411)
                .text())
        .contains("Content-Length");
  }

  @Test
  void aFileJustPastTheLimitOrAFormFarPastItIsRefusedInWords() {
    var session = new PageSession(Api.as("coordinator"));
    String address = "/study/import.xhtml";
    Api.Reply page = session.get(address + "?table=items&id=" + study.id());
    String button = page.text().replaceFirst("(?s).*<button id=\"(upload:[^\"]+).*", "$1");
    String fields =
        Stream.of(PageSession.click(page, button, Map.of()).split("&"))
            .map(field -> URLDecoder.decode(field, UTF_8).split("=", 2))
            .map(field -> part(field[0] + "\"", field[1]))
            .collect(Collectors.joining());

    for (int size : List.of(25 * MB + 1, 27 * MB)) {
      String body =
          fields + part("upload:file\"; filename=\"big.zip\"", "x".repeat(size)) + "--b--\r\n";
      assertThat(
              session
                  .client()
                  .send("POST", address, "multipart/form-data; boundary=b", body.getBytes(UTF_8))
                  .text())
          .contains("limit of 25 MB");
    }
  }

  @Test
  void aLongTextIsRefusedWithItsLimit() {
    String text = "x".repeat(30_000);
    Api lead = Api.as("coordinator");
    Object answer =
        Map.of("question", study.questions().get(0).id(), "answer", "5", "reason", text);

    assertThat(
            List.of(
                lead.patch(study.path(""), Map.of("title", text)),
                lead.patch(study.path(""), Map.of("question", text)),
                lead.post(study.path("/members"), Map.of("role", "expert", "name", text)),
                lead.post(
                    study.path(study.memberPath("expert1") + "/remove"), Map.of("reason", text)),
                lead.post(
                    study.path("/model/tables/items/rows"), Map.of("cells", Map.of("item", text))),
                lead.post(
                    study.path("/model/tables/items/rows"),
                    Map.of("cells", Map.of("item", "CB2", "notes", text))),
                Api.as("expert1")
                    .post(study.path("/rounds/1/answers"), Map.of("answers", List.of(answer)))))
        .allSatisfy(
            reply ->
                assertThat(reply.expect(400).text())
                    .containsPattern("has 30000 characters.*(limit is|Shorten it to) \\d+")
                    .hasSizeLessThan(1000));
  }

  @Test
  void aStrangersFileIsNotEvenOpened() {
    byte[] broken = "PK\003\004 is how a workbook starts".getBytes(UTF_8);

    Api.as("coordinator")
        .send("POST", study.path("/rounds/1/answers/file"), "text/csv", broken)
        .expect(400);
    Api.as("expert1")
        .send("POST", study.path("/rounds/1/workbook"), "text/csv", broken)
        .expect(400);
    for (String route : List.of("/rounds/1/answers/file", "/rounds/1/workbook")) {
      Api.as("expert2").send("POST", study.path(route), "text/csv", broken).expect(404);
    }
  }

  private static String part(String name, String value) {
    return "--b\r\nContent-Disposition: form-data; name=\"" + name + "\r\n\r\n" + value + "\r\n";
  }

  /** The body before it may hold its share of memory for a moment after its reply. */
  private static Api.Reply chunked(String path, String type, int size) {
    return Await.until(() -> sendChunked(path, type, size), reply -> reply.status() != 503);
  }

  private static Api.Reply sendChunked(String path, String type, int size) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(Installation.get().address() + path))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(Duration.ofSeconds(30))
            .headers(
                "Authorization",
                "Bearer " + Installation.get().token("coordinator"),
                "Content-Type",
                type,
                "X-Requested-With",
                "XMLHttpRequest")
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(new byte[size])))
            .build();
    return new Api.Reply(
        HttpClient.newHttpClient()
            .sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
            .join());
  }
}
