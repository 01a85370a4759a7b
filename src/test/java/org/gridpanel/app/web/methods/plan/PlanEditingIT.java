package org.gridpanel.app.web.methods.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Going back on a plan: its terms, a ban, a scenario, and its copy of the register. */
class PlanEditingIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void anAssetThatWasLeftOutOfARoundIsNotAskedAboutAgain() {
    TestStudy plan = TestStudy.of("plan", ExamplePlans.of("invented", 40).json()).analyse(Map.of());
    List<String> advised = plan.output().askNext();
    assertThat(advised).hasSizeGreaterThan(2);
    plan.experts("expert1")
        .post("/rounds", Map.of("questions", advised.subList(1, advised.size())));
    plan.latestRound().answer("expert1", "5 to 6").close();

    plan.post("/results/1/plan/round", "");

    assertThat(plan.latestRound().questions())
        .map(Question::id)
        .containsExactlyInAnyOrderElementsOf(advised.subList(1, advised.size()));
  }

  @Test
  void aPlanOfSomeAssetsIsChangedAndRefreshed() {
    TestRegister register = TestRegister.six();
    Object plan =
        Map.of(
            "filter",
            Map.of("class", "33 kV breaker"),
            "terms",
            Map.of("budgets", List.of(60_000, 60_000)));
    TestStudy study =
        TestStudy.existing(register.post("/plans", plan).json().path("id").asText()).awaitResult();
    assertThat(
            Api.as("coordinator")
                .put(
                    study.path("/plan/steers/2"),
                    Map.of("action", "replace", "year", 2040, "reason", "Late."))
                .text())
        .contains("outside the plan");
    Api.as("coordinator")
        .put(study.path("/plan/steers/2"), Map.of("reason", "The station closes."))
        .ok();
    assertThat(study.awaitResult().get("/results/2/plan").path("steering").asText())
        .startsWith("Steering 1 asset");

    Page page = browser.signIn("coordinator");
    var results = new ResultPages(page, study.id());
    String model = "/study/model.xhtml?id=" + study.id();
    page.navigate(model);
    results.button("Undo the steering of CB2").click();
    page.waitForURL("**&result=1*");

    page.navigate(model);
    page.getByLabel("2028").fill("€5");
    results.button("Save and plan again").click();
    page.getByText("The budget for 2028").waitFor();
    page.getByLabel("2028").fill("£90k");
    results.button("Save and plan again").click();
    page.waitForURL("**&result=3*");
    assertThat(study.get("/plan").at("/terms/budgets/1").asDouble()).isEqualTo(90_000);

    page.getByText("Compare", new Page.GetByTextOptions().setExact(true)).click();
    page.getByText("Add or remove a scenario").click();
    page.getByLabel("Budgets change by").fill("-35");
    results.button("Add and compute").click();
    page.waitForURL("**&result=4&view=compare");
    assertThat(page.innerText("#scenarios .figures")).contains("Budget −35 %");

    register.assets("asset,class,installed\nCB7,33 kV breaker,1960\nCB8,132 kV breaker,1960");
    page.navigate(model);
    results.button("Refresh from the register").click();
    page.waitForURL("**&result=5*");
    assertThat(study.get("/model").at("/model/copy/assets").findValuesAsText("tag"))
        .contains("CB7")
        .doesNotContain("CB8");
  }

  @Test
  void aPinOutlastsAnOpenRoundAndTheFirstYearCanChangeAfterIt() {
    TestRegister register =
        TestRegister.empty()
            .assets(
                "asset,class,installed,family\nA,33 kV breaker,1975,Oil\nB,33 kV breaker,1978,Oil");
    Object plan = Map.of("terms", Map.of("budgets", List.of(60_000, 60_000)));
    TestStudy study =
        TestStudy.existing(register.post("/plans", plan).json().path("id").asText())
            .awaitResult()
            .experts("expert1");
    study.post("/results/1/plan/round", "");
    Api.as("coordinator").put(study.path("/plan/steers/1"), Map.of("reason", "It closes.")).ok();
    study.awaitResult().latestRound().answer("expert1", question -> "9").close();

    assertThat(study.get("/results/3/plan").path("steering").asText())
        .startsWith("Steering 1 asset");
    assertThat(study.get("/results/3/replay").toString()).contains("\"same\"");

    Page page = browser.signIn("coordinator");
    var results = new ResultPages(page, study.id());
    page.navigate("/study/result.xhtml?id=" + study.id() + "&result=3&view=steer&family=Oil");
    assertThat(page.innerText("#subject"))
        .contains("1 of its 2 assets", "Maintain until after 2028");

    page.navigate("/study/model.xhtml?id=" + study.id());
    page.getByLabel("First year").fill("2028");
    page.getByLabel("First year").blur();
    page.getByLabel("2029").waitFor();
    results.button("Save and plan again").click();
    results.button("Change it anyway").click();
    page.waitForURL("**/result.xhtml*");
    results.button("Compute again").click();
    page.waitForURL("**&result=4*");
    assertThat(page.innerText("#cost")).contains("Risk in 2029");
    assertThat(study.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }
}
