package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.junit.jupiter.api.Test;

class DocumentTextsTest {
  @Test
  void aFurtherColumnOfACopiedAssetCanBeErasedAndItsNumberCannot() {
    Asset asset = Asset.builder("CB1", "33 kV breaker").attributes(Map.of("name", "CB1")).build();
    String json = Json.write(Map.of("assets", List.of(asset)));
    List<String> found = new ArrayList<>();
    DocumentTexts.each(json, (label, text) -> found.add(label + ":" + text));
    assertThat(found).containsExactlyInAnyOrder(":CB1", ":33 kV breaker", "Attribute:CB1");
    assertThat(DocumentTexts.without(json, Set.of("CB1")))
        .contains("\"tag\":\"CB1\"", "\"attributes\":{\"name\":\"[erased]\"}");
  }
}
