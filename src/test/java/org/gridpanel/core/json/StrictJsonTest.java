package org.gridpanel.core.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictJsonTest {
  record Body(JsonNode model) {}

  @Test
  void tokensAreCountedBeforeAnythingIsBuilt() {
    // Two braces, a name, two brackets, and three empty objects.
    String json = "{\"model\": [{}, {}, {}]}";

    assertThat(StrictJson.read("The body", json, Body.class, 11).model()).hasSize(3);
    assertThatThrownBy(() -> StrictJson.read("The body", json, Body.class, 10))
        .hasMessageContaining("over 10 names, values and brackets");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"model": [1,            | not valid JSON
          {"model": 1} {}          | not valid JSON
          {"title": "A",           | line 1, column 15: This is not valid JSON
          {"model": 1, "model": 2} | given twice
          3                        | must be a JSON object
          ''                       | must be a JSON object
          {"modle": 1}             | at modle: There is no such field
          """)
  void aFaultIsNamed(String json, String cause) {
    assertThatThrownBy(() -> StrictJson.read("The body", json, Body.class))
        .hasMessageContaining(cause);
  }
}
