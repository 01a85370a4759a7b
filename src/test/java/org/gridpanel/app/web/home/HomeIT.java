package org.gridpanel.app.web.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HomeIT {
  @RegisterExtension final Browser browser = new Browser();

  private final String word = "h" + UUID.randomUUID().toString().substring(0, 8);
  private final Api lead = Api.as("coordinator");

  @Test
  void aStudyNeedsMeStepByStepUntilItIsArchived() {
    TestStudy study =
        TestStudy.ranking("CB1", "CB2").set("title", word + " 5% oil").experts("expert1").open();
    lead.put(study.path("/archived"), Map.of()).expect(409);
    lead.delete(study.path("")).expect(409);
    assertThat(needs(study)).isEmpty();
    study.answer("expert1", "2", "8").submitAnswers("expert1");
    assertThat(needs(study)).containsExactly("close_round");
    study.close();
    assertThat(needs(study)).containsExactly("decide");
    assertThat(study.get("/results/1").path("headline").asText()).startsWith("Put CB2 first.");
    study.decide(1).submit();
    assertThat(needs(study)).containsExactly("sign_off");
    assertThat(lead.with("Accept", "text/html").get("/index.xhtml?q=" + word).ok().text())
        .contains("Act on 1 of 2 items: CB2.");
    study.post("/results/1/reject", Map.of("reason", "Too dear.")).ok();
    assertThat(needs(study)).containsExactly("rework");

    String copy =
        study.post("/copies", Map.of("title", word + " again")).ok().json().path("id").asText();
    assertThat(TestStudy.existing(copy).get("/rejection").at("/rejection/reason").asText())
        .isEqualTo("Too dear.");
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("decide", study.id() + "&result=1");
    me.submit("Rework a copy");
    assertThat(me.page().textContent(".rejection")).contains("coordinator rejected", "Too dear.");

    me.open("archive", study.id());
    me.submit("Archive the study");
    assertThat(needs(study)).isEmpty();
    me.page().navigate("/");
    assertThat(me.page().textContent("main")).doesNotContain(word + " 5% oil");
    Browser.assertShort(me.page());
    me.page().navigate("/index.xhtml?archive=1&list=studies");
    me.sees(word + " 5% oil");
    assertThat(found(lead, "?q=" + word + "+%25", "id")).containsExactly(study.id());
    assertThat(found(lead, "?q=" + word + "+_", "id")).isEmpty();
    assertThat(found(Api.as("expert2"), "?q=" + word, "id")).isEmpty();
    assertThat(found(Api.as("auditor"), "?archived=true&q=" + word, "id"))
        .containsExactly(study.id());
    study.open();
    assertThat(study.get("/archived").path("archived").asBoolean(true)).isFalse();
  }

  @Test
  void twoEditorsOfTheGridKeepEachOthersTicksAndTheDraftThenGoes() {
    TestStudy study =
        TestStudy.ranking("CB1")
            .table("items", "item,group\nCB1,North\nCB2,South")
            .seat("expert", "Relays")
            .seat("expert", "Oil");
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("groups", study.id());
    me.field("Relays: North").check();
    me.field("Oil: North").check();
    var south = Map.of("pseudonym", study.pseudonym("Oil"), "groups", List.of("South"));
    lead.patch(study.path("/expert-groups"), Map.of("experts", List.of(south))).ok();
    me.click("Save the groups");
    me.sees("what Oil is asked about is now South");
    me.field("Oil: North").uncheck();
    me.submit("Save the groups");
    assertThat(study.get(study.memberPath("Relays")).path("groups")).hasToString("[\"North\"]");
    assertThat(study.get(study.memberPath("Oil")).path("groups")).hasToString("[\"South\"]");

    String copy = study.post("/copies", Map.of("title", word)).ok().json().path("id").asText();
    study.invite("Oil");
    me.open("archive", study.id());
    me.click("Delete the draft");
    me.sees("Tick the box");
    me.page().check("[id='draft:sure']");
    me.submit("Delete the draft");
    me.sees("Deleted the draft");
    lead.get(study.path("")).expect(404);
    assertThat(TestStudy.existing(copy).get("/model").toString()).contains("CB2");
  }

  @Test
  void assetsAreFoundByMembersOnlyAndALinkedDraftLeavesItsRegisterWhole() {
    TestRegister register = TestRegister.six();
    String assets = "/assets?limit=1000&q=cb3";
    assertThat(found(lead, assets, "register")).contains(register.id());
    assertThat(found(Api.as("expert1"), assets, "register")).doesNotContain(register.id());
    assertThat(found(lead, "/assets?q=c_3%00", "tag")).isEmpty();

    String study =
        register
            .post("/studies", Map.of("title", word, "method", "health"))
            .ok()
            .json()
            .path("id")
            .asText();
    lead.delete("/api/studies/" + study).expect(204);
    assertThat(register.get("/studies").path("items")).isEmpty();
    assertThat(register.get("/trail/verification").path("sound").asBoolean()).isTrue();

    lead.put(register.path("/archived"), Map.of()).ok();
    assertThat(found(lead, "?archived=false&limit=1000", "id")).doesNotContain(register.id());
    lead.delete(register.path("/archived")).ok();
    assertThat(found(lead, "?archived=false&limit=1000", "id")).contains(register.id());
  }

  private static List<String> found(Api caller, String query, String field) {
    return caller.get("/api/search" + query).ok().json().path("items").findValuesAsText(field);
  }

  private List<String> needs(TestStudy study) {
    return lead
        .get("/api/me/needs?limit=1000")
        .ok()
        .json()
        .path("items")
        .findParents("study")
        .stream()
        .filter(need -> need.path("study").asText().equals(study.id()))
        .map(need -> need.path("step").asText())
        .toList();
  }
}
