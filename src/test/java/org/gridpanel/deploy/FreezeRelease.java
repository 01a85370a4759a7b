package org.gridpanel.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.app.cli.Run;
import org.gridpanel.app.web.accessibility.SmallStudies;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Test;

/**
 * Writes the fixtures of a new release, for {@link ReleasesIT}. It is no part of a build: see
 * src/test/releases/README.md.
 */
class FreezeRelease {
  private static final List<String> OF_A_STUDY =
      List.of(
          "",
          "/members",
          "/rounds",
          "/results",
          "/attachments",
          "/trail/verification",
          "/results/1/decisions");
  private static final List<String> OF_A_REGISTER =
      List.of(
          "",
          "/members",
          "/classes",
          "/portfolio",
          "/assets",
          "/assets/1/photos",
          "/failures",
          "/judgements",
          "/trail/verification");

  private final Node node = Installation.get().awaitDemo().node();
  private final Api coordinator = Api.as("coordinator");

  @Test
  void freeze() throws IOException {
    Path release =
        Files.createDirectory(ReleasesIT.RELEASES.resolve(System.getProperty("gridpanel.version")));
    Methods.all().stream().map(Method::key).forEach(SmallStudies::solved);
    Files.write(release.resolve("bundle.zip"), study());
    Files.write(release.resolve("register.zip"), register());
    try (FileSystem zip = create(release.resolve("api.zip"))) {
      Files.writeString(zip.getPath("replies.json"), Json.write(replies()));
      Files.write(zip.getPath("openapi.json"), Api.anonymous().get("/api/openapi").ok().bytes());
    }
    command("backup", release.resolve("backup.zip"), "--data", node.data().root());
    node.close();
    try (FileSystem zip = create(release.resolve("data.zip"))) {
      for (String file :
          List.of("installation.properties", "database/gridpanel.mv.db", "keys/signing-key.json")) {
        Files.createDirectories(zip.getPath("/" + file).getParent());
        Files.copy(node.data().root().resolve(file), zip.getPath(file));
      }
    }
  }

  /** The bundle of an approved study, which is also imported again. */
  private byte[] study() {
    TestStudy decided = SmallStudies.solved("ranking");
    command("rotate-key", "--data", node.data().root());
    decided.post(
        "/posts",
        Map.of("question", decided.questions().get(0).id(), "text", "An invented remark."));
    decided.post(decided.memberPath("expert4") + "/erase", Map.of());
    decided.decide(1).submit().approve("coordinator").open().answer("expert1", "Low");
    String item = decided.get("/model/tables/items/rows").at("/items/0/id").asText();
    attach(decided.path("/attachments?name=plate.pdf&subject=" + item));
    byte[] bundle = coordinator.get(decided.path("/bundle")).ok().bytes();
    Api.as("coordinator2").send("POST", "/api/records", "application/zip", bundle).ok();
    return bundle;
  }

  /** The bundle of the demo's register. */
  private byte[] register() {
    String register =
        "/api/registers/"
            + coordinator.get("/api/registers").ok().json().at("/items/0/id").asText();
    // Its figures must be the same in whatever year they are opened.
    coordinator.patch(register, Map.of("followsCalendar", false)).ok();
    coordinator.post(register + "/tokens", Map.of("name", "An invented system")).ok();
    attach(register + "/assets/1/photos?name=plate.pdf");
    return coordinator.get(register + "/bundle").ok().bytes();
  }

  private void attach(String route) {
    byte[] file = "%PDF-1.4 and then an invented nameplate of a breaker".getBytes(UTF_8);
    coordinator.send("POST", route, "application/pdf", file).ok();
  }

  private Map<String, JsonNode> replies() {
    Map<String, JsonNode> replies = new TreeMap<>();
    List<String> routes = new ArrayList<>();
    for (List<String> scope : node.sql("select id from scope")) {
      OF_A_STUDY.forEach(route -> routes.add("/api/studies/" + scope.get(0) + route));
      OF_A_REGISTER.forEach(route -> routes.add("/api/registers/" + scope.get(0) + route));
    }
    routes.add("/api/work");
    for (String route : routes) {
      Api.Reply reply = Api.as("auditor").get(route);
      if (reply.status() == 200) {
        replies.put(route, reply.json());
      }
    }
    return replies;
  }

  private static void command(Object... words) {
    Run run = Run.of(words);
    assertThat(run.exit()).as(run.err()).isZero();
  }

  private static FileSystem create(Path zip) throws IOException {
    return FileSystems.newFileSystem(zip, Map.of("create", "true"));
  }
}
