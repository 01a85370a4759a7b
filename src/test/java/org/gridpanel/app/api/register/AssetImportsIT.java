package org.gridpanel.app.api.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("any-database")
class AssetImportsIT {
  private final Api api = Api.as("coordinator");
  private final TestRegister register = TestRegister.six();

  @Test
  void aPreviewSavesNothingAndAnImportIsRefusedOnceItIsOutOfDate() {
    String file =
        "asset,class,trip_time,inspected\nCB1,33 kV breaker,Fail,"
            + "2027-01-05\nCB9,33 kV breaker,,\nCB2,33 kV breaker,,";
    JsonNode preview = send("preview=true", file).ok().json();
    assertThat(counts(preview)).containsExactly(1, 1, 1, 1);
    assertThat(preview.path("missingAssets").toString()).isEqualTo("[\"CB3\"]");
    assertThat(preview.path("changes").toString()).contains("Pass", "Fail");
    assertThat(register.get("/assets/count").path("assets").asInt()).isEqualTo(6);

    String state = "state=" + preview.path("state").asText();
    JsonNode done = send(state, file).ok().json();
    assertThat(done.at("/riskAfter/recorded").asDouble())
        .isCloseTo(preview.at("/riskAfter/recorded").asDouble(), within(1e-6));
    send(state, file).expect(409);
    JsonNode again = send("", file).ok().json();
    assertThat(counts(again)).containsExactly(0, 0, 3, 1);
    assertThat(again.path("state")).isEqualTo(done.path("state"));

    // CB3's risk is 815.31 in the worked example.
    JsonNode retired = send("retireMissing=true", file).ok().json();
    assertThat(
            done.at("/riskAfter/recorded").asDouble()
                - retired.at("/riskAfter/recorded").asDouble())
        .isCloseTo(815.31, within(0.01));
  }

  @Test
  void aFaultFarDownTheFileSavesNothingUnlessItsRowIsLeftOut() {
    String file =
        IntStream.range(0, 2100)
            .mapToObj(at -> "N" + at + ",33 kV breaker,1990")
            .collect(
                Collectors.joining(
                    "\n",
                    "asset,class,installed\n",
                    "\nN5000,33 kV breaker,2050\nN1,33 kV breaker,1991"));
    assertThat(send("", file).expect(400).text()).contains("row 2102", "row 2103");
    assertThat(send("", file.replace("\nN1,33 kV breaker,1991", "")).expect(400).text())
        .contains("row 2102");
    assertThat(register.get("/assets/count").path("assets").asInt()).isEqualTo(6);
    assertThat(send("skipFaulty=true", file).ok().json().path("added").asInt()).isEqualTo(2100);
  }

  @Test
  void columnsValuesAndTheScaleAreRememberedUntilTheyAreForgotten() {
    String file = "Nr X,class,installed,Health index\nA,Air blast,1990,20\nB,Recloser,1990,";
    String said = "column=asset%3DNr+X&health-scale=100..0";
    assertThat(
            send(said + "&preview=true", file)
                .ok()
                .json()
                .path("unknownValues")
                .findValuesAsText("value"))
        .containsExactly("Air blast", "Recloser");
    send(
            said
                + "&value=class:Air+blast%3D33+kV+breaker"
                + "&value=class:Recloser%3D(copy+of)+11+kV+breaker",
            file)
        .ok();
    String moved = "class,Health index,Nr X\nAir blast,20,A\nRecloser,,B";
    assertThat(counts(send("", moved).ok().json()).subList(0, 3)).containsExactly(0, 0, 2);
    api.delete(register.path("/import-mapping?key=value:class::Air+blast")).ok();
    assertThat(send("", moved).expect(400).text()).contains("Air blast");
  }

  @Test
  void inspectionsComeWideLongOrAsJsonAndTheExportImportsAgainUnchanged() {
    JsonNode wide =
        register
            .post(
                "/inspections/file",
                "ASSETNUM,Date,leaks\nCB3,2027-02-01,Some\nCB3,2026-02-01,None\nCB1,"
                    + "2020-01-01,None")
            .json();
    assertThat(wide.path("changed").asInt()).isEqualTo(1);
    assertThat(wide.path("changes").toString()).contains("Some").doesNotContain("None");
    assertThat(
            register
                .post(
                    "/inspections/file",
                    "asset,inspected,METERNAME,value\nCB2,2027-03-01,Trip time,Fail")
                .text())
        .contains("Fail");
    var reading =
        Map.of("asset", "CB6", "inspected", "2027-04-01", "input", "housing", "reading", "Some");
    assertThat(
            register
                .post("/inspections", Map.of("readings", List.of(reading)))
                .json()
                .path("changed")
                .asInt())
        .isEqualTo(1);
    assertThat(
            api.post(
                    register.path("/inspections/file"), "asset,inspected,leaks\nZZ,2027-01-01,Some")
                .expect(400)
                .text())
        .contains("no asset “ZZ”");

    for (String format : List.of("csv", "xlsx")) {
      byte[] export = api.get(register.path("/assets/file?format=" + format)).ok().bytes();
      JsonNode again =
          api.send("POST", register.path("/assets/file"), "application/octet-stream", export)
              .ok()
              .json();
      assertThat(counts(again)).as(again.toString()).containsExactly(0, 0, 6, 0);
    }
  }

  private Api.Reply send(String query, String file) {
    return api.post(register.path("/assets/file?" + query), file);
  }

  private static List<Integer> counts(JsonNode reply) {
    return Stream.of("added", "changed", "unchanged", "missing")
        .map(key -> reply.path(key).asInt())
        .toList();
  }
}
