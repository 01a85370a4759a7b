package org.gridpanel.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.BrowserContext.ClearCookiesOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.harness.Browser.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInIT {
  private static final Pattern SESSION_COOKIE = Pattern.compile("^GRIDPANEL_");

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void afterSigningOutAPersonIsAskedToSignInAgain() {
    Page page = browser.signIn("expert1");
    assertThat(page).hasTitle(Pattern.compile("GridPanel"));
    Assertions.assertThat(page.context().cookies())
        .filteredOn(cookie -> SESSION_COOKIE.matcher(cookie.name).find())
        .singleElement()
        .matches(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);

    signOut(page);
    page.locator("#kc-login").waitFor();
    page.navigate("/");
    assertThat(page.locator("#kc-login")).isVisible();
  }

  @Test
  void signingOutAfterTheSessionHasGoneStillEndsKeycloaks() {
    Page page = browser.signIn("expert2");
    page.context().clearCookies(new ClearCookiesOptions().setName(SESSION_COOKIE));
    signOut(page);
    page.click("#kc-logout");
    page.locator("#kc-login").waitFor();
    page.navigate("/");
    assertThat(page.locator("#kc-login")).isVisible();
  }

  @Test
  void aNewcomerRegistersOnAPhoneAndIsLetIn() {
    Page page = browser.open(Width.PHONE);
    page.navigate("/");
    assertThat(page.getByText("Expert judgment for grid assets")).isVisible();
    Browser.register(page, "newcomer-" + UUID.randomUUID(), "New expert");
    assertThat(page.locator("form[action$='/sign-out']").first()).isAttached();
  }

  @Test
  void thePagesCookieDoesNotOpenTheApi() {
    Page page = browser.signIn("coordinator");
    String cookies =
        page.context().cookies(Installation.get().address()).stream()
            .map(cookie -> cookie.name + "=" + cookie.value)
            .collect(Collectors.joining("; "));
    Api signedIn = Api.anonymous().with("Cookie", cookies);
    signedIn.with("Accept", "text/html").get("/index.xhtml").expect(200);
    for (String header : List.of("Bearer", "Bearer two words", "Bearer nonsense", "Basic YTpi")) {
      signedIn.with("Authorization", header).get("/api/me").expect(401);
    }
    signedIn.post("/api/studies", Map.of("title", "Forged", "method", "rpn")).expect(401);
    Assertions.assertThat(
            Api.as("expert1")
                .with("Cookie", cookies)
                .get("/api/me")
                .ok()
                .json()
                .path("name")
                .asText())
        .isEqualTo("expert1");
  }

  @Test
  void theFirstOfTwoTabsAndAnExpiredSignInBothReachThePageAskedFor() {
    String address = TestRegister.six().page("assets") + "&state=retired";
    Page first = browser.open(Width.DESKTOP);
    first.navigate(address);
    Page second = first.context().newPage();
    second.navigate(
        address
            + "&state=old&error=temporarily_unavailable&error_description=authentication_expired");
    assertThat(second.locator("#kc-login")).isVisible();
    second.close();

    Browser.completeSignIn(first, "coordinator");

    assertThat(first).hasURL(Installation.get().address() + address);
  }

  @Test
  void aCodeThatKeycloakRefusesIsNotBlamedOnTheRole() {
    var session = new PageSession(Api.anonymous());
    String state = PageSession.location(session.get("/")).replaceFirst(".*&state=([^&]+).*", "$1");

    Assertions.assertThat(session.get("/?code=none&state=" + state).expect(403).text())
        .contains("Signing in did not work");
  }

  /** Under Keycloak's usual idle time, and under one that is far longer than GridPanel's. */
  @ParameterizedTest
  @ValueSource(ints = {1800, 28_800})
  void anIdleSessionDoesNotComeBackWithoutThePassword(int realmsSeconds) throws Exception {
    Node node = Installation.get().node();
    var admin = new KeycloakAdmin(node.settings());
    var realm = (ObjectNode) admin.get("");
    admin.send(
        "PUT",
        "",
        realm
            .deepCopy()
            .put("ssoSessionIdleTimeout", realmsSeconds)
            .put("ssoSessionMaxLifespan", 36_000));
    Page page = browser.open(Width.DESKTOP);
    page.navigate("/");
    Browser.completeSignIn(page, "expert3");
    node.configure("add", Map.of("GRIDPANEL_IDLE_SECONDS", "1"));
    try {
      page.request().get("/");
      Thread.sleep(3000);
      page.navigate("/");
      assertThat(page.locator("#password")).isVisible();

      page.navigate(page.url().replace("&max_age=1", ""));
      assertThat(page.locator("#password")).isVisible();
    } finally {
      node.configure("remove", Map.of("GRIDPANEL_IDLE_SECONDS", ""));
      admin.send("PUT", "", realm);
    }
  }

  @Test
  void anAddressCountsOnlyOnceItIsVerified() throws IOException {
    Node node = Installation.get().node();
    var admin = new KeycloakAdmin(node.settings());
    String user = Installation.get().experts(9).get(8);
    String id = admin.idOf(user);
    for (boolean verified : List.of(true, false)) {
      admin.send(
          "PUT",
          "/users/" + id,
          ((ObjectNode) admin.get("/users/" + id))
              .put("email", "expert9@example.org")
              .put("emailVerified", verified));
      PageSession.of(user).get("/").ok();

      Assertions.assertThat(node.sql("select email from contact where person = ?", id))
          .containsExactly(List.of(verified ? "expert9@example.org" : ""));
    }
  }

  @Test
  void refusedCallsAreLoggedWithoutTheirSecrets() {
    TestStudy study = TestStudy.ranking("A");
    String secret = "s3cret".repeat(6);
    Api.as("expert5").get(study.path("?token=" + secret)).expect(404);
    Api.anonymous()
        .with("Authorization", "Bearer " + secret)
        .get(study.path("/" + secret))
        .expect(401);

    String log =
        Await.until(
            () ->
                Assertions.contentOf(
                    Installation.get().data().logs().resolve("wildfly.log").toFile()),
            text -> text.contains("Refused 401: GET " + study.path("/…")));

    Assertions.assertThat(log)
        .containsPattern("Refused 404: GET " + study.path("") + " by [0-9a-f-]{36} from 127")
        .doesNotContain(secret);
  }

  private static void signOut(Page page) {
    page.locator("form[action$='/sign-out']").first().evaluate("form => form.submit()");
  }
}
