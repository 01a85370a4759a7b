package org.gridpanel.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext.ClearCookiesOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Browser.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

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

  private static void signOut(Page page) {
    page.locator("form[action$='/sign-out']").first().evaluate("form => form.submit()");
  }
}
