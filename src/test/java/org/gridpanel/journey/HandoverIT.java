package org.gridpanel.journey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An approved plan goes to another system and comes back, by token and through the pages. */
@Tag("any-database")
class HandoverIT {
  private static final Set<String> OPEN_TO_TOKENS =
      Set.of(
          "get handover/file",
          "post handover/file",
          "get handover/changes",
          "post handover/results",
          "get handover/terms",
          "post inspections",
          "post inspections/file",
          "post failures/file",
          "post assets/{asset}/failures");

  /** Sound enough to reach the gate, by the last part of the route. */
  private static final Map<String, String> BODIES =
      Map.of(
          "results",
          "{\"results\": [{\"job\": \"J\"}]}",
          "inspections",
          "{\"readings\": []}",
          "failures",
          "{\"date\": \"2026-01-05\"}");

  @RegisterExtension final Browser browser = new Browser();
  private final TestRegister register = TestRegister.six();

  @Test
  void anotherSystemFollowsJobsAndReportsOnThemUnderItsOwnName() {
    TestStudy plan = approvedPlan();
    JsonNode made = register.post("/tokens", Map.of("name", "Maximo")).json();
    Api system = with(made.path("secret").asText());
    List<JsonNode> jobs = new ArrayList<>();
    String cursor = follow(system, "", jobs);
    assertThat(jobs).extracting(job -> job.path("job").asText()).hasSize(3).doesNotHaveDuplicates();

    String export = system.get(register.path("/handover/file?system=sap")).ok().text();
    assertThat(
            system
                .post(register.path("/handover/file"), export)
                .ok()
                .json()
                .path("unchanged")
                .asInt())
        .isEqualTo(3);
    String id = jobs.get(0).path("job").asText();
    Object results =
        Map.of(
            "results",
            List.of(
                Map.of(
                    "job",
                    id,
                    "workOrder",
                    "4000",
                    "state",
                    "COMP",
                    "doneOn",
                    "2027-05-14",
                    "actualCost",
                    61250.5)));
    system.post(register.path("/handover/results"), results).ok();
    List<JsonNode> heads = List.of(plan.get("/trail?limit=1"), register.get("/trail?limit=1"));
    assertThat(system.post(register.path("/handover/results"), results).ok().json().path("changes"))
        .isEmpty();
    assertThat(List.of(plan.get("/trail?limit=1"), register.get("/trail?limit=1")))
        .isEqualTo(heads);
    assertThat(heads)
        .allSatisfy(
            head -> assertThat(head.at("/items/0/sentence").asText()).startsWith("Maximo (Token "));

    jobs.clear();
    follow(system, cursor, jobs);
    assertThat(jobs)
        .singleElement()
        .satisfies(job -> assertThat(job.path("actualCost").asDouble()).isEqualTo(61250.5));
    system
        .post(
            register.path("/inspections/file"), "asset,inspected,housing\nCB1,2026-06-01,Slight\n")
        .ok();
    assertThat(register.get("/tokens").at("/items/0/lastUsed").isTextual()).isTrue();
    Api.as("coordinator")
        .delete(
            register.path("/tokens/" + made.at("/token/pseudonym").asText().replace(" ", "%20")))
        .expect(204);
    system.get(register.path("/handover/changes")).expect(401);
    assertThat(List.of(plan.get("/trail/verification"), register.get("/trail/verification")))
        .allSatisfy(
            verdict ->
                assertThat(verdict.path("sound").asBoolean()).as(verdict.toString()).isTrue());
  }

  @Test
  void aTokenGetsNowhereElse() {
    Api system =
        with(register.post("/tokens", Map.of("name", "SAP")).json().path("secret").asText());
    String other = TestRegister.empty().id();
    Set<String> marked = new TreeSet<>();
    for (var path : Api.anonymous().get("/api/openapi").ok().json().path("paths").properties()) {
      for (var route : path.getValue().properties()) {
        if (!route.getValue().has("operationId")) {
          continue;
        }
        boolean open = route.getValue().path("security").toString().contains("systemToken");
        String address =
            path.getKey()
                .replace("{id}", open ? other : register.id())
                .replaceAll("\\{[^}]*}", "1");
        String verb = route.getKey().toUpperCase(Locale.ROOT);
        String body = BODIES.getOrDefault(address.substring(address.lastIndexOf('/') + 1), "{}");
        Api.Reply reply =
            verb.equals("GET")
                ? system.get(address)
                : system.send(verb, address, "application/json", body.getBytes(UTF_8));
        assertThat(reply.status()).as(verb + " " + address).isEqualTo(open ? 404 : 403);
        if (open) {
          marked.add(route.getKey() + " " + path.getKey().replace("/api/registers/{id}/", ""));
        }
      }
    }
    assertThat(marked).isEqualTo(OPEN_TO_TOKENS);
    assertThat(system.get(register.page("handover")).status()).isIn(302, 401, 403);
    with("gridpanel_madeUp").get(register.path("/handover/changes")).expect(401);
  }

  @Test
  void aCoordinatorExportsImportsAndConnectsASystemInTheBrowser() throws IOException {
    TestStudy plan = approvedPlan();
    Page page = browser.signIn("coordinator");
    page.navigate("/study/result.xhtml?id=" + plan.id());
    page.click("#export-jobs");
    page.getByLabel("Use the set Maximo").click();
    page.getByText("Exports now use").waitFor();
    page.getByText("Change each name").click();
    page.getByLabel("Station", new Page.GetByLabelOptions().setExact(true)).fill("SITEID");
    page.getByText("Save the names").click();
    page.getByText("The names are saved").waitFor();
    Browser.screenshot(page, "handover-export");
    List<String> lines =
        Files.readAllLines(
            page.waitForDownload(() -> page.getByText("Download CSV").click()).path());
    assertThat(lines).hasSize(4).first().asString().contains("EXTERNALREFID,WONUM,ASSETNUM,SITEID");
    page.getByText("Mark 3 planned jobs as issued").click();
    page.getByText("3 jobs are marked as issued").waitFor();

    page.getByText("Import results").click();
    page.locator("textarea")
        .fill(
            "EXTERNALREFID,WONUM,STATUS\n"
                + lines.get(1).substring(0, 12)
                + ",4000,WPARTS\n,9000,COMP\n");
    page.getByText("Read the cells").click();
    page.getByLabel("WPARTS", new Page.GetByLabelOptions().setExact(true)).selectOption("deferred");
    assertThat(page.innerText("#summary")).contains("1 job would change", "1 row about other work");
    Browser.screenshot(page, "handover-import");
    page.click("[id='import:finish']");
    page.getByText("1 job was updated").waitFor();
    assertThat(register.get("/handover/terms").at("/meanings/wparts").asText())
        .isEqualTo("deferred");

    page.getByText("Connect a system").click();
    page.getByLabel("System", new Page.GetByLabelOptions().setExact(true)).fill("Maximo");
    page.getByText("Make the token").click();
    String secret = page.innerText("#secret");
    Browser.screenshot(page, "handover-token");
    with(secret).get(register.path("/handover/changes")).ok();
    page.reload();
    assertThat(page.content()).doesNotContain(secret);
    page.locator("summary:has-text('Revoke')").click();
    page.getByText("Shut it out for good").click();
    page.getByText("no longer works").waitFor();
    with(secret).get(register.path("/handover/changes")).expect(401);
  }

  /** The worked plan, which replaces three assets. */
  private TestStudy approvedPlan() {
    Object body =
        Map.of("title", "Plan", "terms", Map.of("budgets", List.of(200_000, 60_000, 60_000)));
    return TestStudy.existing(register.post("/plans", body).json().path("id").asText())
        .awaitResult()
        .submit()
        .approve("coordinator");
  }

  private static Api with(String secret) {
    return Api.anonymous().with("Authorization", "Bearer " + secret);
  }

  private String follow(Api system, String from, List<JsonNode> jobs) {
    JsonNode page =
        system.get(register.path("/handover/changes?limit=2&cursor=" + from)).ok().json();
    page.path("items").forEach(jobs::add);
    String cursor = page.path("cursor").asText();
    return page.path("more").asBoolean() ? follow(system, cursor, jobs) : cursor;
  }
}
