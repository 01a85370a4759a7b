package org.gridpanel.durability;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A second node joins the shared installation, and is killed in the last test. */
@Tag("postgresql")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static Node second;

  @RegisterExtension final Browser browser = new Browser();
  @RegisterExtension final MailServer mail = new MailServer();

  private final Node first = Installation.get().node();

  @BeforeAll
  static void join() throws IOException {
    second = Installation.get().secondNode();
  }

  @AfterAll
  static void leave() throws IOException {
    second.close();
  }

  @Test
  @Order(1)
  void aDeadlineClosesItsRoundOnceWithOneAnalysisAndEachMailGoesOnce() throws IOException {
    mail.start();
    mail.adopt().adopt(second);
    TestStudy study = TestStudy.ranking("A", "B").experts("expert1");
    for (int n = 0; n < 12; n++) {
      study.seat("expert", "guest" + n);
      Api.as("coordinator")
          .patch(
              study.path(study.memberPath("guest" + n)), Map.of("email", mail.address("guest" + n)))
          .ok();
      Api.as("coordinator")
          .at((n % 2 == 0 ? first : second).address())
          .post(study.path(study.memberPath("guest" + n) + "/invitation"), Map.of())
          .ok();
    }
    study.open().answer("expert1", "3", "7");
    first.sql("update study_round set deadline = now() where study_id = ?", study.id());
    Await.until(() -> study.list("/results"), results -> !results.isEmpty());
    Await.until(
        () ->
            first.sql(
                "select state, attempts, problem from outbox where study_id = ? and"
                    + " ended_at is null",
                study.id()),
        List::isEmpty);

    assertThat(
            first.sql(
                "select action from trail_entry where study_id = ? and action in"
                    + " ('round.closed', 'result.computed') order by seq",
                study.id()))
        .containsExactly(List.of("round.closed"), List.of("result.computed"));
    assertThat(first.sql("select attempt from analysis_job where study_id = ?", study.id()))
        .containsExactly(List.of("1"));
    assertThat(mail.received())
        .extracting(each -> each.address() + each.subject())
        .hasSizeGreaterThanOrEqualTo(12)
        .doesNotHaveDuplicates();
  }

  @Test
  @Order(2)
  void whatWasWrittenLastIsTheLatestWhicheverNodeWroteIt() {
    TestStudy study =
        TestStudy.ranking("A", "B").experts("expert1").open().answer("expert1", "3", "7").close();
    for (Node node : List.of(second, first, second, first)) {
      JsonNode job =
          Api.as("coordinator").at(node.address()).post(study.path("/jobs"), Map.of()).ok().json();
      assertThat(study.get("/jobs/latest").path("id")).isEqualTo(job.required("id"));
    }
  }

  @Test
  @Order(3)
  void theOtherNodeTakesOverFromOneThatIsKilled() throws Exception {
    BusyPanel panel = BusyPanel.of(10).spreadOver(first.address(), second.address());
    Page page = browser.open(Browser.Width.DESKTOP, second.address());
    page.navigate("/study/settings.xhtml?id=" + panel.study().id());
    Browser.completeSignIn(page, "coordinator");
    page.getByLabel("Title").fill("Typed on the dead node");

    panel.start().await(100);
    second.kill("WildFly");
    panel.await(100);
    panel.stop();
    assertThat(panel.failures()).containsOnlyKeys(0);
    panel.requireNothingLost(first);
    Fleets.requireSound(Api.as("coordinator"), panel.study().id());

    // As a proxy would. The form works only if its session and its view have come along.
    page.route(
        "**",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setResponse(
                        route.fetch(
                            new Route.FetchOptions()
                                .setMaxRedirects(0)
                                .setHeaders(forwarded(route.request().headers()))
                                .setUrl(
                                    route
                                        .request()
                                        .url()
                                        .replace(second.address(), first.address()))))));
    page.getByText("Save the settings").click();
    PlaywrightAssertions.assertThat(page).hasTitle(Pattern.compile("Typed on the dead node"));
    page.unrouteAll();
  }

  /** A proxy would leave the Host as it was; here the Origin has to follow it instead. */
  private Map<String, String> forwarded(Map<String, String> headers) {
    Map<String, String> changed = new HashMap<>(headers);
    changed.put("origin", first.address());
    return changed;
  }
}
