package org.gridpanel.app.web.accessibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.NewStudy;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Every page at both widths: WCAG 2.2 AA by axe-core, no sideways scrolling, a table for each
 * chart.
 */
@Tag("any-database")
class AccessibilityIT {
  @RegisterExtension final Browser browser = new Browser();

  private final Inspection inspection = new Inspection();
  private final Map<String, TestStudy> studies = new HashMap<>();

  @Test
  void noPageHasAFault() throws IOException {
    Page coordinator = Inspection.equip(browser.signIn("coordinator"));
    Page expert = Inspection.equip(browser.signIn("expert1"));
    inspection.part("signing in", this::signingIn);
    for (var method : Methods.all()) {
      inspection.part(method.key(), () -> method(coordinator, method.key()));
    }
    inspection.part("editors", () -> editors(coordinator));
    inspection.part("setting up", () -> settingUp(coordinator));
    inspection.part("deciding", () -> deciding(coordinator));
    inspection.part("answering", () -> answering(expert));
    inspection.part("rounds", () -> rounds(coordinator));
    inspection.part("around a round", () -> aroundARound(expert));
    inspection.part("reading only", this::readingOnly);
    inspection.part("work", () -> work(coordinator));
    inspection.part("a register", () -> RegisterViews.inspect(inspection, coordinator));

    assertThat(String.join("\n", inspection.findings())).isEmpty();
  }

  @Test
  void theInspectionFindsEachKindOfFault() throws IOException {
    Page page = Inspection.equip(browser.open(Browser.Width.PHONE));
    page.navigate("/problem.xhtml");
    assertThat(Inspection.faults(page)).isEmpty();
    page.locator("main")
        .evaluate(
            """
        main => main.innerHTML = `<p style="color: #bbb; width: 500px">Faint and wide</p><input>
          <div class="drawn"><svg role="img" aria-label="Alone"></svg></div>`
        """);

    assertThat(String.join("\n", Inspection.faults(page)))
        .contains("color-contrast on 1", "label on 1", "scrolls sideways", "“Alone” has no table");
    assertThat(inspection.findings()).contains("/study/model.xhtml was not visited");
  }

  private void signingIn() {
    Page page = Inspection.equip(browser.open(Browser.Width.DESKTOP));
    inspection.visit(page, "sign-in", "/");
    String start = page.url();
    page.click("#kc-registration a");
    seeing(page, "registration", "#kc-register-form");
    page.click("#kc-register-form [type=submit]");
    seeing(page, "registration, with errors", ".fault");
    page.navigate(start + "&kc_action=UPDATE_PASSWORD");
    page.click("#kc-login");
    seeing(page, "sign-in, refused", ".fault");
    page.fill("#username", "expert5");
    page.fill("#password", Installation.get().demoPassword());
    page.click("#kc-login");
    seeing(page, "changing the password", "#password-new");
  }

  private void method(Page page, String method) {
    TestStudy study = study(method);
    inspection.visit(page, method + " model", at("model", study));
    Map<String, String> views = new LinkedHashMap<>();
    for (Locator pill : page.locator(".model-head .pills a[aria-current=false]").all()) {
      views.put(pill.textContent(), pill.getAttribute("href"));
    }
    views.forEach((name, address) -> inspection.visit(page, method + " model, " + name, address));
    inspection.visit(page, method + " result", at("result", study) + "&result=1");
    Browser.assertShort(page);
    inspection.visit(page, method + " analysis", at("result", study) + "&result=1&view=analysis");
  }

  private void editors(Page page) {
    inspection.visit(
        page, "a plan's asset", at("result", study("plan")) + "&result=1&view=steer&asset=2");
    follow(page, "an item", at("model", study("ranking")), ".listing a");
    follow(page, "a criterion", at("model", study("ranking")) + "&table=criteria", ".listing a");
    follow(page, "a diagram's node", at("model", study("diagram")), "#diagram svg a");
    follow(page, "a failure mode", at("model", study("fmea")), ".listing a");
    for (String method : List.of("diagram", "tree", "replacement")) {
      inspection.visit(page, "an empty " + method, at("model", TestStudy.of(method)));
    }
    page.navigate(at("model", study("tree")) + "&table=if-then");
    page.locator("#tuning button").first().click();
    seeing(page, "tuned rules", "#verdict");
    page.navigate(at("result", study("tree")) + "&result=1&view=analysis");
    page.fill(
        "#explore [type=search]", page.locator("#node-names option").first().getAttribute("value"));
    page.click("#explore button");
    seeing(page, "a tree's branch", "#explore svg");
  }

  private void settingUp(Page page) {
    inspection.visit(page, "home", "/index.xhtml");
    inspection.visit(page, "the questions of a new study", "/study/new.xhtml");
    NewStudy.choose(page, "Interval ranking");
    page.click("[id='study:create']");
    seeing(page, "a new study, refused", ".ui-messages-error, .ui-message-error");
    inspection.visit(page, "importing a record", "/study/import-record.xhtml");
    TestStudy fresh = TestStudy.of("ranking");
    for (String name :
        List.of("overview", "model", "settings", "copy", "result", "convergence", "mail")) {
      inspection.firstView(page, "new " + name, at(name, fresh));
    }
    inspection.visit(page, "archiving", at("archive", fresh));
    inspection.visit(
        page,
        "the grid of groups",
        at(
            "groups",
            TestStudy.ranking("CB1")
                .table("items", "item,group\nCB1,North")
                .seat("expert", "Relays")));
    inspection.visit(page, "importing", at("import", fresh) + "&table=items");
    page.fill("[id='paste:cells']", "item,cost\nCB1,much\nCB2,5");
    page.click("[id='paste:read']");
    seeing(page, "importing, with problems", ".import-problems");
    page.navigate(at("people", fresh));
    page.fill("[id='add:names']", "Protection engineer");
    page.click("[id='add:add']");
    seeing(page, "people, with a fresh link", ".fresh-link");
    follow(page, "a person", at("people", study("ranking")), "#experts th a");
    study("calibration");
    page.navigate(at("weights", study("ranking")));
    page.getByText("See its weights").first().click();
    seeing(page, "earned weights", "#weights table");
    inspection.visit(page, "the problem page", "/problem.xhtml");
    assertThat(page.navigate("/study/overview.xhtml?id=none").status()).isEqualTo(404);
    inspection.look(page, "not found");
  }

  private void deciding(Page page) {
    TestStudy ranking = study("ranking");
    String result = at("result", ranking) + "&result=1";
    follow(page, "workings", result, "#short-list td a");
    follow(page, "figures", result, "a.as-table");
    inspection.download(page, at("result-file", ranking) + "&result=1&format=xlsx");
    inspection.visit(page, "deciding on a ranking", at("decide", ranking.decide(1)));
    inspection.visit(page, "choosing an alternative", at("decide", study("diagram")));
    TestStudy lines = study("lines");
    page.navigate(at("decide", lines));
    page.selectOption("[id='plan:by']", "true");
    page.fill("[id='plan:amount']", "12000");
    page.click("[id='plan:cut']");
    seeing(page, "deciding within a budget", ".plan td[data-label=Cost]");
    lines.analyse(Map.of("pool", "envelope"));
    inspection.visit(
        page, "two results compared", at("result", lines) + "&result=2&against=1&view=analysis");
    inspection.visit(page, "adopting a result", at("decide", study("calibration")));
    inspection.visit(page, "signing off", at("decide", ranking.submit()));
    inspection.visit(page, "the room before its result", at("room", ranking));
    page.getByText("Show the result").click();
    page.locator("#live .ranks").waitFor();
    inspection.visit(page, "the room's result", at("room", ranking));
    inspection.visit(page, "the next round", at("rounds", ranking));
    for (String name : List.of("overview", "model", "people", "discussions")) {
      page.navigate(at(name, ranking));
      inspection.part("a finished study's " + name, () -> Browser.assertShort(page));
    }
    page.navigate(at("convergence", ranking));
    seeing(page, "advice", "#verdict");
    page.navigate(at("trail", ranking));
    page.click("[id='checks:verify']");
    seeing(page, "the trail, verified", "#verdict .notice");
  }

  /** Second rounds, so that each form stands beside its feedback. */
  private void answering(Page page) {
    TestStudy ranking = study("ranking").open();
    ranking.post(
        "/posts", Map.of("question", ranking.questions().get(0).id(), "text", "See the oil log."));
    Api.as("expert2")
        .post(
            ranking.path("/posts"),
            Map.of("question", ranking.questions().get(0).id(), "text", "It was dry in May."))
        .ok();
    ranking.answer("expert1", null, null, "High", "40 to 42");
    page.setViewportSize(1280, 800);
    AnswerPages pages = new AnswerPages(page).open(ranking.id(), 2);
    inspection.look(page, "the grid, and words");
    pages.press("Next").range("40", "42").saved();
    inspection.look(page, "a range");
    page.context().setOffline(true);
    pages.range("40", "60");
    seeing(page, "answering offline", "#alerts .notice");
    page.context().setOffline(false);
    pages.saved().review();
    inspection.look(page, "the review");
    pages.submit();
    inspection.look(page, "the receipt");

    pages.open(study("diagram").open().id(), 2);
    page.locator(".state input").first().fill("90");
    page.locator(".state input").nth(2).fill("80");
    page.locator(".state input").nth(4).fill("10");
    pages.saved();
    inspection.look(page, "a row of chances that does not add up");
    pages.open(study("calibration").open().id(), 2);
    page.locator(".quantile input").first().fill("9");
    page.locator(".quantile input").nth(1).fill("3");
    pages.saved();
    inspection.look(page, "quantiles, out of order");
  }

  private void rounds(Page page) {
    TestStudy ranking = study("ranking");
    for (String name :
        List.of(
            "rounds",
            "round-progress",
            "round-amend",
            "round-import",
            "round-close",
            "remind",
            "room",
            "texts",
            "discussions")) {
      inspection.visit(page, "open " + name, at(name, ranking) + "&round=2");
    }
    inspection.visit(
        page, "withdrawing a question", at("round-amend", ranking) + "&round=2&change=question");
    page.navigate(at("round-import", ranking) + "&round=2");
    page.fill("[id='paste:cells']", "item,criterion,expert,answer\nCB1,Condition,expert3,Low");
    page.click("[id='paste:read']");
    seeing(page, "answers to import", "#outcome .notice.ok");
    inspection.visit(
        page, "a preview", "/expert/answer.xhtml?preview=all&id=" + study("fmea").id());
  }

  private void aroundARound(Page page) {
    String id = study("ranking").id();
    inspection.visit(page, "an expert's home", "/index.xhtml");
    JsonNode invitation = TestStudy.ranking("CB1").seat("expert", "Engineer").invite("Engineer");
    inspection.visit(page, "an invitation", invitation.path("link").asText());
    inspection.visit(page, "feedback", "/expert/feedback.xhtml?round=1&id=" + id);
    inspection.visit(page, "a closed round", "/expert/answer.xhtml?round=1&id=" + id);
    inspection.visit(page, "the workbook", "/expert/offline.xhtml?round=2&id=" + id);
    inspection.visit(page, "an expert's record", "/expert/record.xhtml");
    inspection.visit(page, "practice", "/expert/practice.xhtml");
    page.locator("#quiz input[inputmode]")
        .evaluateAll("fields => fields.forEach((field, i) => field.value = i % 2 * 500)");
    page.click("#quiz button");
    seeing(page, "practice, marked", "#score");
  }

  private void readingOnly() {
    Page page = Inspection.equip(browser.signIn("auditor"));
    follow(page, "a node, read only", at("model", study("diagram")), "#diagram svg a");
    inspection.visit(
        page, "an approved decision", at("decide", study("ranking").approve("coordinator")));
  }

  private void work(Page page) {
    String list = "/work/index.xhtml?view=all&study=" + study("ranking").id();
    follow(page, "a job", list, ".job-list a");
    inspection.firstView(page, "work", list);
  }

  private void seeing(Page page, String name, String selector) {
    page.locator(selector).filter(new Locator.FilterOptions().setVisible(true)).first().waitFor();
    inspection.look(page, name);
  }

  private void follow(Page page, String name, String from, String link) {
    page.navigate(from);
    inspection.visit(page, name, page.locator(link).first().getAttribute("href"));
  }

  private TestStudy study(String method) {
    return studies.computeIfAbsent(method, SmallStudies::solved);
  }

  private static String at(String page, TestStudy study) {
    return "/study/" + page + ".xhtml?id=" + study.id();
  }
}
