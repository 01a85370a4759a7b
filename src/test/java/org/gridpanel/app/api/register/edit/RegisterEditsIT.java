package org.gridpanel.app.api.register.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Expected risks are the six worked assets', or follow from them by hand. */
@Tag("any-database")
class RegisterEditsIT {
  private static final String BREAKER = "/classes/33%20kV%20breaker";
  private static final double TOTAL = 1494.14 + 1010.15 + 815.31 + 16928.11 + 4363.34 + 108.43;

  private final TestRegister register = TestRegister.six();

  @AfterEach
  void theTrailStillVerifies() {
    JsonNode verdict = register.get("/trail/verification");
    assertThat(verdict.path("sound").asBoolean()).as("%s", verdict).isTrue();
  }

  @Test
  void aDryRunShowsWhatSavingDoesAndAStaleBasisIsRefused() {
    String basis = register.get("").path("basis").asText();
    String doubled = "{'cells': {'failure_cost': '£120 934'}}";

    JsonNode tried = send("PATCH", BREAKER + "?dryRun=true", doubled).ok().json();
    assertThat(tried.at("/after/risk/recorded").asDouble())
        .isCloseTo(TOTAL + 1494.14 + 1010.15 + 815.31, within(0.05));
    assertThat(tried.at("/after/bands")).hasToString("[1,0,3,1,1]");
    assertThat(risk()).isCloseTo(TOTAL, within(0.03));

    send("PATCH", BREAKER + "?basis=" + basis, doubled).ok();
    assertThat(risk()).isEqualTo(tried.at("/after/risk/recorded").asDouble());
    assertThat(register.get("/classes").at("/items/1/starters").toString())
        .contains("expected_life")
        .doesNotContain("failure_cost");
    send("PATCH", BREAKER + "?basis=" + basis, "{'cells': {'k': '0.1'}}").expect(409);
    assertThat(send("PATCH", BREAKER, "{'cells': {'failure_cost': '€5k'}}").expect(400).text())
        .contains("Cost of a failure", "never mixed");
    assertThat(send("PATCH", "", "{'currency': 'EUR'}").expect(409).text())
        .contains("33 kV breaker");
  }

  @Test
  void assetsFollowNewNamesAndLoseNoReadingUnasked() {
    send("PATCH", BREAKER, "{'cells': {'class': '33/11 kV'}}").ok();
    String renamed = "/classes/33%2F11%20kV";
    send(
            "PUT",
            renamed + "/inputs/trip_time",
            "{'input': {'name': 'timing', 'group': 'measured', 'readings':"
                + " [{'reading': 'Good', 'factor': 1}, {'reading': 'Fail', 'factor':"
                + " 1.4}]}, 'moved': {'Pass': 'Good'}}")
        .ok();

    assertThat(register.get("/assets/1").toString()).contains("33/11 kV", "timing", "Good");
    assertThat(risk()).isCloseTo(TOTAL, within(0.03));
    assertThat(send("DELETE", renamed, "").expect(409).text()).contains("3 assets");

    String before = register.get("/assets/1").toString();
    assertThat(send("DELETE", renamed + "/inputs/housing", "").expect(409).text())
        .contains("2 assets");
    assertThat(register.get("/assets/1")).hasToString(before);
    assertThat(
            send("DELETE", renamed + "/inputs/housing?confirm=true", "")
                .ok()
                .json()
                .at("/losses/0/assets")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void rememberedWordsFollowANewName() {
    String file = "asset,class,installed\nCB9,Air blast,1975\n";
    register.post("/assets/file?name=a.csv&value=class:Air%20blast%3D33%20kV%20breaker", file);
    send("PATCH", BREAKER, "{'cells': {'class': 'Outdoor'}}").ok();

    register.assets(file.replace("CB9", "CB10"));

    assertThat(register.get("/classes").at("/items/1/assets").asInt()).isEqualTo(5);
  }

  @Test
  void anAssetIsAddedCorrectedInspectedRetiredAndBroughtBack() {
    JsonNode twin =
        send(
                "POST",
                "/assets",
                "{'cells': {'asset': 'CB7', 'class': '33 kv breaker', 'installed': '1979'}}")
            .ok()
            .json();
    assertThat(twin.path("id").asInt()).isEqualTo(7);
    send("PATCH", "/assets/7", "{'cells': {'asset': 'cb1'}}").expect(409);
    send("PATCH", "/assets/7?reason=Typo", "{'cells': {'asset': 'CB-7'}}").ok();

    JsonNode likeCb1 =
        send(
                "POST",
                "/assets/7/inspections",
                "{'date': '2026-05-04', 'readings': {'housing': 'some', 'leaks':"
                    + " 'Slight', 'mechanism': 'Some', 'partial_discharge': 'Medium'}}")
            .ok()
            .json();
    assertThat(likeCb1.at("/after/health/recorded").asDouble()).isCloseTo(6.995762, within(1e-6));

    send("PATCH", "/assets/7", "{'cells': {'retired': '2026-12-01'}}").ok();
    assertThat(risk()).isCloseTo(TOTAL, within(0.03));
    send("PATCH", "/assets/7", "{'cells': {'retired': ''}}").ok();
    assertThat(risk()).isCloseTo(TOTAL + 1494.14, within(0.04));
    assertThat(register.get("/trail?limit=5").findValuesAsText("action"))
        .containsExactly(
            "asset.returned", "asset.retired", "asset.inspected", "asset.changed", "asset.added");
    send("PATCH", "/assets/7", "{'cells': {'class': '33 kV transformer'}}").expect(409);
  }

  @Test
  void theYearAndTitleChangeButNotToAYearBeforeAnAsset() {
    assertThat(send("PATCH", "", "{'year': 2010}").expect(409).text()).contains("CB6");
    send("PATCH", "", "{'title': 'North'}").ok();
    send("PATCH", "", "{'year': 2030, 'rate': 0.05}").ok();

    JsonNode now = register.get("");
    assertThat(List.of("title", "year", "rate"))
        .map(key -> now.path(key).asText())
        .containsExactly("North", "2030", "0.05");
    assertThat(risk()).isGreaterThan(TOTAL);
    assertThat(now.path("warnings")).isEmpty();
    TestRegister euros = TestRegister.empty();
    Api.as("coordinator").patch(euros.path(""), Map.of("currency", "EUR")).ok();
    assertThat(euros.get("/portfolio").at("/warnings/0").asText()).contains("pounds, shown as EUR");
  }

  private double risk() {
    return register.get("").at("/risk/recorded").asDouble();
  }

  private Api.Reply send(String verb, String rest, String json) {
    return Api.as("coordinator")
        .send(
            verb,
            register.path(rest),
            "application/json",
            json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }
}
