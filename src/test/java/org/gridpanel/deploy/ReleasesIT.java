package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.app.launcher.FileTrees;
import org.gridpanel.app.launcher.Restore;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored still opens whole, and gives the replies that it gave then. */
class ReleasesIT {
  static final Path RELEASES = Path.of("src/test/releases");

  /** Sentences for people, which a later release may word better. */
  private static final Set<String> WORDING = Set.of("description", "summary", "notes");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      return folders.filter(Files::isDirectory).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDatabaseOpens(Path release) throws IOException {
    Path data = Installation.newDirectory();
    FileTrees.unzip(release.resolve("data.zip"), data);
    // Its demo accounts have the same ids in the Keycloak that is running already.
    Files.writeString(
        data.resolve("installation.properties"), "keycloak=outside\n", StandardOpenOption.APPEND);
    try (var node = new Node(data, Installation.get().asOutsideKeycloak())) {
      givesItsOldReplies(release, node.up());
    }
  }

  @Test
  @Tag("postgresql")
  void theFirstReleasesBackupOpensOnPostgresAndIsNotRestoredOverItself() throws IOException {
    Node restored = Installation.get().node();
    givesItsOldReplies(Installation.FIRST_RELEASE, restored);

    Map<String, String> settings = new HashMap<>(restored.variables());
    settings.keySet().removeIf(name -> !name.startsWith("GRIDPANEL_DB_"));
    var rival = new Node(Installation.newDirectory(), settings);
    assertThatThrownBy(
            () ->
                new Restore(rival.data(), rival.environment())
                    .from(Installation.FIRST_RELEASE.resolve("backup.zip")))
        .hasMessageContaining("is in use");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsBackupIsRestored(Path release) throws IOException {
    var node = new Node(Installation.newDirectory(), Map.of());
    new Restore(node.data(), node.environment()).from(release.resolve("backup.zip"));
    JsonNode replies = recorded(release, "replies.json");
    assertThat(node.sql("select study_id, hash from trail_head"))
        .containsExactlyInAnyOrderElementsOf(
            replies
                .propertyStream()
                .filter(reply -> reply.getKey().endsWith("/trail/verification"))
                .map(
                    reply ->
                        List.of(
                            reply.getKey().split("/")[3], reply.getValue().path("head").asText()))
                .toList());
  }

  private static void givesItsOldReplies(Path release, Node node) throws IOException {
    JsonNode replies = recorded(release, "replies.json");
    assertThat(replies.size()).isGreaterThan(50);
    Api auditor = Api.as("auditor").at(node.address());
    replies.forEachEntry((route, old) -> requireWithin(old, auditor.get(route).ok().json(), route));
  }

  /** A later release may add fields and elements, and may take none away. */
  private static void requireWithin(JsonNode old, JsonNode now, String place) {
    assertThat(lost(old, now, place)).isEmpty();
  }

  private static Optional<String> lost(JsonNode old, JsonNode now, String place) {
    if (old.isObject()) {
      return old.propertyStream()
          .filter(field -> !WORDING.contains(field.getKey()))
          .flatMap(
              field ->
                  lost(field.getValue(), now.path(field.getKey()), place + "/" + field.getKey())
                      .stream())
          .findFirst();
    }
    if (old.isArray()) {
      return old.valueStream()
          .filter(
              element ->
                  now.valueStream().allMatch(other -> lost(element, other, place).isPresent()))
          .map(element -> place + " has lost " + element)
          .findFirst();
    }
    return old.equals(now)
        ? Optional.empty()
        : Optional.of(place + " was " + old + " and is " + now);
  }

  private static JsonNode recorded(Path release, String name) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(release.resolve("api.zip"))) {
      return Json.read(Files.readString(zip.getPath(name)), JsonNode.class);
    }
  }
}
