package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.ViewportSize;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Chromium for a test, held in a field with {@code @RegisterExtension}. Each page has cookies of
 * its own and takes paths such as {@code /study/}. A script error or a breach of the content
 * security policy fails the test, and a failed test leaves pictures of its pages.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
  /** The size of the window. */
  public enum Width {
    DESKTOP(1280, 800),
    PHONE(390, 844);

    private final int across;
    private final int down;

    Width(int across, int down) {
      this.across = across;
      this.down = down;
    }
  }

  private static final String BREACH = "Content security policy breached: ";
  private static final String REPORT_BREACHES =
      "addEventListener('securitypolicyviolation', e => console.error('"
          + BREACH
          + "' + e.violatedDirective + ', ' + e.blockedURI + ', on ' + e.documentURI))";
  private static final int TIMEOUT_MILLIS = 30_000;

  private static com.microsoft.playwright.Browser chromium;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  @Override
  public void beforeEach(ExtensionContext test) {
    assumeTrue(
        !Programs.isExcused(executable()),
        "They need Chromium, on the PATH or named by -Dgridpanel.chromium=FILE"
            + " (Debian: apt install chromium-headless-shell).");
  }

  @Override
  public void afterEach(ExtensionContext test) {
    try {
      if (test.getExecutionException().isPresent()) {
        List<Page> pages = contexts.stream().flatMap(each -> each.pages().stream()).toList();
        for (int i = 0; i < pages.size(); i++) {
          picture(pages.get(i), "failed-" + test.getRequiredTestMethod().getName() + "-" + i);
        }
      }
    } finally {
      contexts.forEach(BrowserContext::close);
      contexts.clear();
    }
    List<String> seen = List.copyOf(faults);
    faults.clear();
    assertThat(seen).as("script errors and policy breaches").isEmpty();
  }

  /** A blank page for somebody who has not signed in. */
  public Page open(Width width) {
    return open(width, Installation.get().address());
  }

  /** The same for another installation, whose certificate may be a test's own. */
  public Page open(Width width, String address) {
    BrowserContext context =
        chromium()
            .newContext(
                new NewContextOptions()
                    .setBaseURL(address)
                    .setIgnoreHTTPSErrors(true)
                    .setViewportSize(width.across, width.down)
                    .setHasTouch(width == Width.PHONE));
    contexts.add(context);
    context.setDefaultTimeout(TIMEOUT_MILLIS);
    PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
    context.addInitScript(REPORT_BREACHES);
    context.onWebError(error -> faults.add(error.error()));
    context.onConsoleMessage(
        message -> {
          if (message.text().startsWith(BREACH)) {
            faults.add(message.text());
          }
        });
    return context.newPage();
  }

  public Page signIn(String user) {
    return signIn(user, Width.DESKTOP);
  }

  /** The home page of a demo account. Keycloak's form is sent without drawing it, which is slow. */
  public Page signIn(String user, Width width) {
    Page page = open(width);
    RequestOptions asBrowser = RequestOptions.create().setHeader("Accept", "text/html");
    String action =
        page.request().get("/", asBrowser).text().replaceFirst("(?s).*? action=\"(.*?)\".*", "$1");
    FormData form =
        FormData.create().set("username", user).set("password", Installation.get().demoPassword());
    page.navigate(
        page.request()
            .post(action.replace("&amp;", "&"), asBrowser.setForm(form).setMaxRedirects(0))
            .headers()
            .get("location"));
    return page;
  }

  /** Fills in the sign-in form that the page shows, and waits to be back in the application. */
  public static void completeSignIn(Page page, String user) {
    page.fill("#username", user);
    page.fill("#password", Installation.get().demoPassword());
    page.click("#kc-login");
    awaitApplication(page);
  }

  /** Goes from the sign-in form to a new account, which gets the demo password. */
  public static void register(Page page, String user, String name) {
    page.click("#kc-registration a");
    page.fill("#firstName", name);
    page.fill("#username", user);
    page.fill("#password", Installation.get().demoPassword());
    page.fill("#password-confirm", Installation.get().demoPassword());
    page.click("#kc-register-form [type=submit]");
    awaitApplication(page);
  }

  /**
   * Saves the whole page in {@code target/screenshots}, if {@code -Dgridpanel.screenshots} asks.
   */
  public static void screenshot(Page page, String name) {
    if (System.getProperty("gridpanel.screenshots") != null) {
      picture(page, name);
    }
  }

  /**
   * Closes a tab that has no connection. Chromium lifts offline mode and routes from a tab while it
   * closes, so the answering page's last attempt would often get through.
   */
  public static void closeCutOff(Page page) {
    page.evaluate("() => { window.fetch = () => Promise.reject(new TypeError('cut off')); }");
    page.close();
  }

  /** Holds the page to three screens, on a desktop and on a phone. */
  public static void assertShort(Page page) {
    ViewportSize before = page.viewportSize();
    for (Width width : Width.values()) {
      page.setViewportSize(width.across, width.down);
      int height = ((Number) page.evaluate("document.documentElement.scrollHeight")).intValue();
      assertThat(height)
          .as("height of %s on a %s", page.url(), width)
          .isLessThanOrEqualTo(3 * width.down);
    }
    page.setViewportSize(before.width, before.height);
  }

  private static void picture(Page page, String name) {
    Path file = Path.of("target", "screenshots", name + ".png");
    page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
  }

  private static void awaitApplication(Page page) {
    page.waitForURL(url -> !url.contains("/realms/"));
  }

  private static synchronized com.microsoft.playwright.Browser chromium() {
    if (chromium == null) {
      Path file = executable().orElseThrow(() -> new AssertionError("Chromium is not installed."));
      var playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      chromium =
          playwright
              .chromium()
              .launch(
                  new LaunchOptions().setExecutablePath(file).setArgs(List.of("--disable-gpu")));
    }
    return chromium;
  }

  private static Optional<Path> executable() {
    String chosen = System.getProperty("gridpanel.chromium", "");
    if (!chosen.isEmpty()) {
      return Optional.of(Path.of(chosen));
    }
    // The headless shell is the same engine without the browser around it, and far lighter.
    return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        .flatMap(name -> Programs.find(name).stream())
        .findFirst();
  }
}
