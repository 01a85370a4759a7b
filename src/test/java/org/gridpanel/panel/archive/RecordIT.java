package org.gridpanel.panel.archive;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.record.study.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A study that took every kind of step leaves as a bundle and comes back as a record. */
class RecordIT {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir static Path folder;

  private static final Map<String, String> REASON = Map.of("reason", "For the test.");
  private static TestStudy study;
  private static byte[] zip;
  private static Path receipt;

  @BeforeAll
  static void runAStudy() throws IOException {
    study =
        TestStudy.ranking("CB1", "CB2", "CB3")
            .experts("expert1", "expert2")
            .seat("expert", "Dragana Petrović")
            .open();
    study.answer("expert1", "7-9", "2", "5").answer("expert2", "6", "cannot judge", "4-5").close();
    study.post("/rounds/1/reopen", REASON);
    study.answer("expert2", "8").close().weight("expert2", 2.5).open().answer("expert1", "9");
    study.post(
        "/rounds/2/withdraw-question",
        Map.of("question", study.questions().get(2).id(), "reason", "Sold."));
    receipt =
        Files.write(
            folder.resolve("receipt.json"),
            Api.as("expert1").post(study.path("/rounds/2/submit")).ok().bytes());
    study
        .close()
        .weight("expert1", 3)
        .analyse(Map.of("pool", "mean"))
        .decide(1)
        .submit()
        .approve("coordinator");
    zip = Api.as("coordinator").get(study.path("/bundle")).ok().bytes();
  }

  @Test
  void theStoredStudyAndItsBundleVerifyUnderTheSameKey() throws IOException {
    JsonNode stored = study.get("/trail/verification");
    assertThat(stored.path("sound").asBoolean()).as("%s", stored).isTrue();
    Run run =
        Run.of("verify", saved(), "--key", stored.at("/keys/0").asText(), "--receipt", receipt);
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.out())
        .contains("weights: 4.", "the ones that were counted", stored.path("head").asText());
  }

  @Test
  void theBundleNamesNobodyAndIsNotForExperts() {
    assertThat(Zips.unpack(zip).toString())
        .contains(study.pseudonym("expert1"))
        .doesNotContain("expert1", "expert2", "Dragana");
    for (String route : List.of("/bundle", "/trail/verification")) {
      Api.as("auditor").get(study.path(route)).ok();
      Api.as("expert1").get(study.path(route)).expect(403);
      Api.as("coordinator2").get(study.path(route)).expect(404);
    }
  }

  @Test
  void anImportedRecordReadsLikeItsOriginalAndCannotBeChanged() {
    Api importer = Api.as("coordinator2");
    String id = take(importer, zip, "").ok().json().path("id").asText();
    String record = "/api/studies/" + id;
    assertThat(id).isNotEqualTo(study.id());
    for (String route :
        List.of(
            "/results/4/output",
            "/model",
            "/rounds/1/answers",
            "/trail/signatures",
            "/rounds/2/questions")) {
      assertThat(importer.get(record + route).ok().json()).isEqualTo(study.get(route));
    }
    assertThat(importer.get(record + "/results/4").json().path("state").asText())
        .isEqualTo("approved");
    assertThat(importer.get(record + "/trail/verification").text()).contains("\"sound\":true");
    assertThat(importer.get(record + "/results/4/report").ok().text()).startsWith("%PDF");
    assertThat(importer.get(record + "/bundle").bytes()).isEqualTo(zip);

    importer.post(record + "/rounds", Map.of()).expect(409);
    importer.post(record + "/jobs", Map.of("settings", Map.of())).expect(409);
    importer.post(record + "/members", Map.of("role", "coordinator", "name", "Me")).expect(409);
    assertThat(importer.patch(record, Map.of("title", "Mine")).expect(409).text())
        .contains("imported record");
    Api.as("coordinator").get(record).expect(404);
    Api.as("expert1").get(record).expect(404);

    JsonNode again = take(importer, Zips.pack(Zips.unpack(zip)), "").ok().json();
    assertThat(again.path("id").asText()).isEqualTo(id);
    assertThat(again.path("fresh").asBoolean()).isFalse();
  }

  /** Its zip is past the limit of other uploads, and its trail longer than one batch. */
  @Test
  void aLargeRecordComesBackWithItsAttachments() {
    TestStudy large =
        TestStudy.ranking(IntStream.range(0, 1050).mapToObj(n -> "CB" + n).toArray(String[]::new))
            .experts("expert1")
            .open();
    large.answer("expert1", question -> "3").answer("expert1", question -> "4");
    String subject = large.questions().get(0).subjectId();
    List<byte[]> files = IntStream.range(0, 4).mapToObj(RecordIT::pdf).toList();
    List<String> ids = new ArrayList<>();
    for (byte[] file : files) {
      String route = large.path("/attachments?name=Report.pdf&subject=" + subject);
      ids.add(
          Api.as("coordinator")
              .send("POST", route, "application/pdf", file)
              .ok()
              .json()
              .path("id")
              .asText());
    }
    Api.as("coordinator").delete(large.path("/attachments/" + ids.get(3))).ok();
    assertThat(large.get("/trail/verification").path("summary").asText()).contains("unbroken");
    byte[] bundle = Api.as("coordinator").get(large.path("/bundle")).ok().bytes();
    assertThat(bundle.length).isBetween(27 << 20, 30 << 20);

    Api importer = Api.as("coordinator2");
    String record = "/api/studies/" + take(importer, bundle, "").ok().json().path("id").asText();
    JsonNode attached = importer.get(record + "/attachments").ok().json().path("items");
    assertThat(attached.findValuesAsText("name"))
        .containsExactly("Report.pdf", "Report.pdf", "Report.pdf");
    assertThat(
            Sha256.of(
                importer.get(record + "/attachments/" + attached.at("/2/id").asText()).bytes()))
        .isEqualTo(Sha256.of(files.get(2)));
    assertThat(importer.get(record + "/trail/verification").text()).contains("\"sound\":true");
    assertThat(Sha256.of(importer.get(record + "/bundle").bytes())).isEqualTo(Sha256.of(bundle));
  }

  @Test
  void aBundleThatIsChangedOrOfAnotherKeyIsNotImported() {
    byte[] changed = Zips.edit(zip, "trail.jsonl", text -> text.replace("7-9", "7-8"));
    assertThat(take(Api.as("coordinator"), changed, "").expect(400).text()).contains("Trail entry");
    assertThat(take(Api.as("coordinator"), zip, "?key=" + "0".repeat(64)).expect(400).text())
        .contains("pinned key");
    take(Api.as("expert1"), zip, "").expect(403);
  }

  @Test
  void aCoordinatorImportsInTheBrowserAndReadsItsPages() throws IOException {
    Page page = browser.signIn("coordinator");
    page.getByText("Import a record").click();
    page.getByLabel("Bundle").setInputFiles(receipt);
    page.getByText("Verify and import").click();
    assertThat(page.locator("main")).containsText("This is not a zip file");
    Browser.screenshot(page, "import-record");

    page.getByLabel("Bundle").setInputFiles(saved());
    page.getByText("Verify and import").click();
    assertThat(page.locator("main")).containsText("The record is sound");
    Browser.screenshot(page, "imported-record");
    String overview = page.url();
    for (String name : List.of("model", "people", "rounds", "decide", "result", "trail")) {
      assertThat(page.navigate(overview.replace("overview", name) + "&result=4").status())
          .as(name)
          .isEqualTo(200);
    }
  }

  private static Path saved() throws IOException {
    return Files.write(folder.resolve("record.zip"), zip);
  }

  private static Api.Reply take(Api caller, byte[] bundle, String query) {
    return caller.send("POST", "/api/records" + query, "application/zip", bundle);
  }

  private static byte[] pdf(int seed) {
    byte[] bytes = new byte[9 << 20];
    new Random(seed).nextBytes(bytes);
    return ByteBuffer.wrap(bytes).put("%PDF-1.7".getBytes(StandardCharsets.US_ASCII)).array();
  }
}
