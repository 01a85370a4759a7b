package org.gridpanel.app.web.model;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.app.web.model.Coordinator.MARKUP;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AttachmentsIT {
  private static final byte[] PDF =
      "%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\n%%EOF\n".getBytes(StandardCharsets.US_ASCII);

  @RegisterExtension final Browser browser = new Browser();

  private final TestStudy study =
      TestStudy.ranking().table("items", "item,group\nCB1,North\nCB2,South\n");

  @Test
  void aPhotoIsAttachedOpenedAndRemovedButAPageInDisguiseIsNot() {
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("model", study.id());
    me.follow("CB1");
    attach(me, "plate.png", ("<html>" + MARKUP).getBytes(StandardCharsets.UTF_8));
    me.sees("This is not a photo");
    me.field("File")
        .setInputFiles(new FilePayload("big.png", "image/png", new byte[(10 << 20) + 1]));
    me.sees("big.png: This is over the limit of 10 MB.");
    byte[] photo = me.page().screenshot();
    attach(me, "Ćuprija plate.jpg", photo);
    me.sees("Attached Ćuprija plate.png.");
    me.looksRight("attachments");

    String address = me.page().locator(".attached a").getAttribute("href");
    var opened = me.page().request().get(address);
    assertThat(opened.body()).isEqualTo(photo);
    assertThat(opened.headers()).containsEntry("content-type", "image/png");
    me.click("Remove Ćuprija");
    me.sees("Removed Ćuprija plate.png.");
    assertThat(me.page().request().get(address).status()).isEqualTo(404);
    assertThat(study.get("/trail").toString()).contains("attached “Ćuprija plate.png” to CB1");
  }

  @Test
  void theFileOfADeletedItemCanStillBeFoundAndRemoved() {
    String item = study.get("/model").findPath("items").get(0).path("id").asText();
    Api coordinator = Api.as("coordinator");
    coordinator
        .send(
            "POST",
            study.path("/attachments?name=test.pdf&subject=" + item),
            "application/pdf",
            PDF)
        .ok();
    coordinator.delete(study.path("/model/tables/items/rows/" + item + "?confirm=true")).ok();

    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("model", study.id());
    me.click("Remove test.pdf");
    me.sees("Removed test.pdf.");

    assertThat(study.list("/attachments")).isEmpty();
  }

  @Test
  void ofTheExpertsOnlyThoseAskedAboutTheItemOpenIt() {
    study.member("expert", "expert1", "North").member("expert", "expert2", "South");
    String item = study.get("/model").findPath("items").get(0).path("id").asText();
    String upload = study.path("/attachments?name=test.pdf&subject=" + item);
    Api coordinator = Api.as("coordinator");
    JsonNode added = coordinator.send("POST", upload, "application/pdf", PDF).expect(201).json();
    assertThat(coordinator.send("POST", upload, "application/pdf", PDF).json()).isEqualTo(added);
    String file = "/attachments/" + added.path("id").asText();

    Api.as("expert1").get(study.path(file)).expect(404);
    study.open();
    assertThat(Api.as("expert1").get(study.path(file)).ok().bytes()).isEqualTo(PDF);
    assertThat(Api.as("expert1").get(study.path("/attachments")).json().path("items")).hasSize(1);
    Api.as("auditor").get(study.path(file)).ok();
    Api.as("expert2").get(study.path(file)).expect(404);
    assertThat(Api.as("expert2").get(study.path("/attachments")).ok().json().path("items"))
        .isEmpty();
    Api.as("coordinator2").get(study.path(file)).expect(404);
    Api.as("expert1").send("POST", upload, "application/pdf", PDF).expect(403);
    Api.as("expert1").delete(study.path(file)).expect(403);

    Api.as("expert1").post(study.path("/copies"), Map.of("title", "Mine")).expect(403);
    String copy =
        study.post("/copies", Map.of("title", "Next")).expect(201).json().path("id").asText();
    coordinator.get("/api/studies/" + copy + file).expect(404);
  }

  private static void attach(Coordinator me, String name, byte[] bytes) {
    me.field("File").setInputFiles(new FilePayload(name, "image/png", bytes));
    me.click("Attach");
  }
}
