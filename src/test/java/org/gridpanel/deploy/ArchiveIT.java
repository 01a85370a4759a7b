package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.gridpanel.core.json.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release archive says of itself. */
@Tag("postgresql")
class ArchiveIT {
  @Test
  void itNamesItsVersionAndAllThatItHolds(@TempDir Path directory) throws IOException {
    var release = new Release(directory);
    JsonNode bill = Json.mapper().readTree(release.file("bom.json").toFile());
    String version = bill.at("/metadata/component/version").asText();
    List<JsonNode> components = Lists.newArrayList(bill.required("components"));
    List<String> named =
        components.stream()
            .map(each -> each.get("name").asText() + "-" + each.get("version").asText())
            .toList();

    assertThat(release.ok("--version")).isEqualTo("GridPanel " + version);
    assertThat(System.getProperty("gridpanel.release")).endsWith("-" + version + ".tar");
    assertThat(bill.required("bomFormat").asText()).isEqualTo("CycloneDX");
    assertThat(shipped(release))
        .hasSizeGreaterThan(20)
        .allMatch(file -> named.stream().anyMatch(file::startsWith));
    assertThat(Files.readString(release.file("THIRD-PARTY.txt")))
        .contains(components.stream().map(each -> ":" + each.get("name").asText() + ":").toList())
        .doesNotContain("weka", "junit");
    assertThat(release.file("config/gridpanel.service")).content().contains("Restart=always");
  }

  private static List<String> shipped(Release release) throws IOException {
    try (var war = new ZipFile(release.file("gridpanel.war").toFile())) {
      return Stream.of(
              Stream.of(release.file("lib").toFile().list()),
              Stream.of(release.file("servers").toFile().list()),
              war.stream().map(entry -> entry.getName().replace("WEB-INF/lib/", "")))
          .flatMap(names -> names)
          .filter(name -> name.matches("(?!gridpanel-).*\\.(jar|zip)"))
          .toList();
    }
  }
}
