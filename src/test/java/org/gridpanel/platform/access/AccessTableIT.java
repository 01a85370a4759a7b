package org.gridpanel.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.ContentPolicy;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.PageSession;
import org.gridpanel.platform.access.AccessTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sends each row of access-table.txt as each kind of caller, and checks what came of it. */
class AccessTableIT {
  /** A way of calling: with a token to the API, and with a session to all else. */
  private record Client(String kind, String name, Api api, Api pages) {}

  @RegisterExtension final MailServer mail = new MailServer();

  private final List<String> faults = Collections.synchronizedList(new ArrayList<>());
  private Scene scene;

  @Test
  void everyCallerGetsWhatTheTableSaysAndNoMore() throws IOException {
    mail.adopt().start();
    scene = new Scene(mail);
    tryRows(row -> !row.study().equals(AccessTable.REGISTER));

    assertThat(scene.study("ranking").get("/trail/verification").path("sound").asBoolean())
        .isTrue();
  }

  @Test
  void soDoesEveryCallerOfARegister() throws IOException {
    scene = new Scene();

    tryRows(row -> row.study().equals(AccessTable.REGISTER));
  }

  private void tryRows(Predicate<Row> wanted) throws IOException {
    List<Client> clients = clients();
    for (Row row : AccessTable.rows().stream().filter(wanted).toList()) {
      refuse(row, clients.stream().filter(client -> outcome(row, client).matches("\\d+")).toList());
      for (Client client : clients) {
        if (outcome(row, client).equals(AccessTable.ALLOWED)) {
          allow(row, client);
        }
      }
    }

    assertThat(faults).isEmpty();
  }

  private static List<Client> clients() throws IOException {
    List<Client> clients = new ArrayList<>();
    clients.add(
        new Client(
            "anonymous", "anonymous", Api.anonymous(), new PageSession(Api.anonymous()).client()));
    Scene.ACCOUNTS.forEach(
        (kind, user) ->
            clients.add(new Client(kind, kind, Api.as(user), PageSession.of(user).client())));
    new OddTokens()
        .all()
        .forEach(
            (flaw, token) -> {
              Api api = Api.anonymous().with("Authorization", "Bearer " + token);
              clients.add(new Client("bad-token", flaw, api, new PageSession(api).client()));
            });
    return clients;
  }

  private static String outcome(Row row, Client client) {
    return row.outcomes().get(client.kind());
  }

  private void refuse(Row row, List<Client> clients) throws IOException {
    String study = row.study();
    Supplier<Object> state =
        row.verb().equals("GET") ? () -> head(study) : () -> scene.stored(study);
    Object before = state.get();
    byte[] file = row.body().startsWith("@") ? scene.file(row.body()) : null;
    Map<Client, Api.Reply> replies =
        clients.parallelStream()
            .collect(Collectors.toMap(client -> client, client -> send(row, client, file)));
    for (Client client : clients) {
      Api.Reply reply = replies.get(client);
      int expected = Integer.parseInt(outcome(row, client));
      boolean asExpected =
          expected == 401 && !row.isApi()
              ? PageSession.asksToSignIn(reply)
              : reply.status() == expected;
      check(asExpected, row, client, "should get " + expected, reply);
      check(
          !(Zips.text(reply.bytes()) + reply.headers().allValues("Content-Disposition"))
              .contains(scene.secret),
          row,
          client,
          "was told a secret",
          reply);
    }
    if (!state.get().equals(before)) {
      faults.add(row + ": a refused call changed the study");
    }
  }

  private void allow(Row row, Client client) throws IOException {
    String study = row.study();
    String[] effect = scene.filled(row.effect(), row.study(), client.kind(), false).split(" ", 2);
    long head = head(study);
    List<String> newest = effect[0].equals("creates") ? scene.newestStudies() : List.of();
    Api.Reply reply = send(row, client, row.body().startsWith("@") ? scene.file(row.body()) : null);
    if (reply.status() >= 300 && reply.status() != 303) {
      check(false, row, client, "should be allowed", reply);
      return;
    }
    String text = Zips.text(reply.bytes());
    boolean done =
        switch (effect[0]) {
          case "shows" -> text.contains(effect[1]) && head(study) == head;
          case "records" -> actionsSince(study, head).contains(effect[1]);
          case "computes" -> {
            Scene.settle(scene.study(study));
            yield actionsSince(study, head).contains("result.computed");
          }
          case "creates" ->
              !newest.contains(reply.json().path("id").asText())
                  && scene.newestStudies().contains(reply.json().path("id").asText());
          case "mails" ->
              !reply.json().path("items").isEmpty()
                  && mail.await("absent", effect[1]).body().contains(scene.secret);
          case "signs" -> PageSession.asksToSignIn(client.pages().get("/"));
          default -> throw new AssertionError("Unknown effect in " + row);
        };
    check(done, row, client, "should find that it " + row.effect(), reply);
    // Being let in is not being told everything.
    if (client.kind().equals("expert")) {
      check(
          !text.contains(scene.secret + "-name") && !text.contains(scene.secret + "-blind"),
          row,
          client,
          "saw a colleague's name or open answer",
          reply);
    } else if (!client.kind().matches("coordinator|auditor")
        && !row.effect().contains("{secret}")
        && !row.route().contains("invitation")) {
      check(!text.contains(scene.secret), row, client, "was told a secret", reply);
    }
  }

  private Api.Reply send(Row row, Client client, byte[] file) {
    String address = scene.filled(row.address(), row.study(), client.kind(), true);
    String body = scene.filled(row.body(), row.study(), client.kind(), false).replace("\\n", "\n");
    Api door = row.isApi() ? client.api() : client.pages();
    if (row.verb().equals("GET")) {
      return checkedHeaders(row, client, door.get(address));
    }
    return checkedHeaders(
        row,
        client,
        door.with("X-Requested-With", "XMLHttpRequest")
            .send(
                row.verb(),
                address,
                "application/json",
                file == null ? body.getBytes(UTF_8) : file));
  }

  private Api.Reply checkedHeaders(Row row, Client client, Api.Reply reply) {
    check(
        ContentPolicy.forbidsInlineScript(reply),
        row,
        client,
        "got no sound content security policy",
        reply);
    return reply;
  }

  private void check(boolean holds, Row row, Client client, String fault, Api.Reply reply) {
    if (!holds) {
      String words =
          reply.text().replaceFirst("(?s).*<main", "<").replaceAll("(<[^>]*>|\\s)+", " ");
      faults.add(
          "%s: %s %s, with %d %.200s".formatted(row, client.name(), fault, reply.status(), words));
    }
  }

  private long head(String study) {
    return scene.trail(study, 1).at("/0/sequence").asLong();
  }

  private List<String> actionsSince(String study, long head) {
    return scene
        .trail(study, 10)
        .valueStream()
        .filter(entry -> entry.path("sequence").asLong() > head)
        .map(entry -> entry.path("action").asText())
        .toList();
  }
}
