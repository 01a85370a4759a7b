package org.gridpanel.record.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release computed still verifies. This needs no server. */
class ReleasedResultsTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
      return folders.filter(Files::isDirectory).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsBundleVerifies(Path release) {
    assertThat(Run.of("verify", release.resolve("bundle.zip")).out())
        .containsPattern("(?m)^Sound\\.")
        .contains("Result 1");
  }

  @Test
  void everyRegistersBundleVerifies() throws IOException {
    assertThat(
            releases().stream()
                .map(release -> release.resolve("register.zip"))
                .filter(Files::exists))
        .isNotEmpty()
        .allSatisfy(
            zip -> assertThat(Run.of("verify", zip).out()).containsPattern("(?m)^Sound\\."));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyResultInItsBackupComesOutAgainButForNamedCorrections(Path release) throws IOException {
    Map<String, String> documents = documents(release);
    List<Snapshot> snapshots =
        rows(release, "study_result").stream()
            .map(row -> Json.read(row.path("snapshot").asText(), Snapshot.class))
            .toList();
    assertThat(snapshots.stream().map(each -> each.inputs().method()).distinct())
        .hasSizeGreaterThanOrEqualTo(8);
    for (Snapshot snapshot : snapshots) {
      Replay replay =
          Replay.of(
              snapshot,
              hash -> Objects.requireNonNull(documents.get(hash)),
              snapshot.inputs().model());
      assertThat(replay.verdict())
          .as("%s: %s", snapshot.inputs().method(), replay.message())
          .isNotEqualTo(Replay.Verdict.DIFFERENT);
    }
  }

  /** Other words on a built-in scale would stop every stored answer on it from counting. */
  @ParameterizedTest
  @MethodSource("releases")
  void everyQuestionThatItAskedMeansTheSameToday(Path release) throws IOException {
    Map<String, String> documents = documents(release);
    Map<String, String> methods = new HashMap<>();
    rows(release, "study")
        .forEach(row -> methods.put(row.path("id").asText(), row.path("method").asText()));
    List<JsonNode> rounds = rows(release, "study_round");
    assertThat(rounds).hasSizeGreaterThanOrEqualTo(8);
    for (JsonNode round : rounds) {
      String method = methods.get(round.path("study_id").asText());
      var today =
          new QuestionList(
              Model.parse(method, documents.get(round.path("model").asText())).questions());
      QuestionList asked =
          Json.read(documents.get(round.path("questions").asText()), QuestionList.class);
      assertThat(asked.withMeanings(() -> today).all())
          .as(method)
          .allSatisfy(question -> assertThat(today.lapse(question)).isEmpty());
    }
  }

  private static Map<String, String> documents(Path release) throws IOException {
    Map<String, String> documents = new HashMap<>();
    for (JsonNode row : rows(release, "document")) {
      byte[] packed = row.path("content").binaryValue();
      try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(packed))) {
        documents.put(
            row.path("hash").asText(), new String(text.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return documents;
  }

  private static List<JsonNode> rows(Path release, String table) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(release.resolve("backup.zip"))) {
      return Files.readAllLines(zip.getPath("tables", table + ".jsonl")).stream()
          .map(line -> Json.read(line, JsonNode.class))
          .toList();
    }
  }
}
