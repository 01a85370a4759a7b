package org.gridpanel.app.api.register.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The totals of the example and of the six worked assets come from an independent program. */
@Tag("any-database")
class PortfolioApiIT {
  private static TestRegister whole;
  private final Api coordinator = Api.as("coordinator");

  @BeforeAll
  static void importTheExample() {
    whole = TestRegister.whole();
  }

  @Test
  void theTotalsAreThoseOfTheReference() {
    JsonNode totals = whole.get("/portfolio");
    assertThat(totals.at("/risk/recorded").asDouble()).isCloseTo(2_117_456, within(1.0));
    assertThat(totals.at("/risk/lower").asDouble()).isCloseTo(1_844_131, within(1.0));
    assertThat(totals.at("/risk/upper").asDouble()).isCloseTo(2_972_843, within(1.0));
    assertThat(IntStream.rangeClosed(1, 5).map(band -> listed("band=" + band)))
        .containsExactly(210, 103, 61, 28, 78);
  }

  @Test
  void everyStoredCountIsWhatTheDatabaseFinds() {
    JsonNode totals = whole.get("/portfolio");
    for (int cell = 0; cell < 20; cell++) {
      assertCount(
          "year=2037&band=%d&criticality=%d".formatted(cell / 4 + 1, cell % 4 + 1),
          totals.at("/years/10/matrix/" + cell / 4 + "/" + cell % 4));
    }
    assertCount("state=incomplete", totals.get("incomplete"));
    assertCount("state=out-of-date", totals.get("outOfDate"));
    assertCount(
        "class=" + totals.at("/classes/0/name").asText().replace(' ', '+'),
        totals.at("/classes/0/assets"));
    assertCount(
        "station=" + totals.at("/stations/0/name").asText().replace(' ', '+'),
        totals.at("/stations/0/assets"));
  }

  @Test
  void assetsWithoutAFigureComeLastEitherWayAndASearchTakesItsWordsAsTyped() {
    TestRegister register =
        TestRegister.empty()
            .assets(
                """
        asset,class,installed,station
        Old,33 kV breaker,1970,Łódź 50%
        Undated,33 kV breaker,,North
        New,33 kV breaker,2020,North
        """);
    assertThat(tags(register, "")).containsExactly("Old", "New", "Undated");
    assertThat(tags(register, "order=asc")).containsExactly("New", "Old", "Undated");
    assertThat(tags(register, "sort=asset&limit=1&cursor=1")).containsExactly("Old");
    assertThat(tags(register, "state=unscored")).containsExactly("Undated");
    assertThat(tags(register, "search=%25")).containsExactly("Old");
    assertThat(tags(register, "search=NORTH+ne")).containsExactly("New");
    assertThat(register.get("/assets/count?class=33+kV+breaker").get("assets").asInt())
        .isEqualTo(3);
    assertThat(coordinator.get(register.path("/assets?band=9")).expect(400).text())
        .contains("band");
    coordinator.get(register.path("/assets/4")).expect(404);
  }

  @Test
  void anAssetComesWithItsForecastAndHistory() {
    TestRegister six = TestRegister.six();
    JsonNode stale = six.get("/assets/2");
    assertThat(stale.at("/score/health/upper").asDouble()).isCloseTo(9.771858, within(1e-6));
    assertThat(stale.at("/forecast/10/health/recorded").asDouble())
        .isCloseTo(8.467164, within(1e-6));
    assertThat(stale.get("stale")).hasSize(6);

    six.assets("asset,class,installed\nCB2,33 kV breaker,1981");
    JsonNode history = six.get("/assets/2").get("history");
    assertThat(history.findValuesAsText("installed")).containsExactly("1981", "1979");
    assertThat(history.at("/0/changes").findValuesAsText("what")).containsExactly("Installed");
  }

  @Test
  void importingAnExportChangesNoAsset() {
    TestRegister six = TestRegister.six();
    JsonNode before = six.get("/assets");
    for (String format : List.of("csv", "xlsx")) {
      byte[] file =
          coordinator.get(six.path("/assets/file?year=2037&format=" + format)).ok().bytes();
      coordinator
          .send(
              "POST", six.path("/assets/file?name=six." + format), "application/octet-stream", file)
          .ok();
      assertThat(six.get("/assets")).isEqualTo(before);
    }
  }

  @Test
  void anExportKeepsTheOrderAndRunsNoFormula() {
    TestRegister register =
        TestRegister.empty()
            .assets(
                "asset,class,installed,Maker\nA,33 kV breaker,2020,=1+1\n"
                    + "B,33 kV breaker,1970,Works");
    Api.Reply file = coordinator.get(register.path("/assets/file")).ok();
    assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
        .contains("assets 2027.csv");
    List<String> lines = file.text().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(1)).startsWith("B,").endsWith(",Works");
    assertThat(lines.get(2)).startsWith("A,").endsWith(",'=1+1");
  }

  private static void assertCount(String query, JsonNode stored) {
    assertThat(listed(query))
        .as(query)
        .isEqualTo(stored.asInt(-1))
        .isEqualTo(whole.get("/assets/count?" + query).get("assets").asInt());
  }

  private static int listed(String query) {
    return whole.get("/assets?limit=1000&" + query).get("items").size();
  }

  private static List<String> tags(TestRegister register, String query) {
    return register.get("/assets?" + query).findValuesAsText("tag");
  }
}
