package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The system's own Firefox for a test, held in a field with {@code @RegisterExtension}. It is
 * driven through WebDriver BiDi, which Firefox speaks itself, so no driver is needed or downloaded.
 * A script error fails the test.
 */
public final class Firefox implements BeforeEachCallback, AfterEachCallback {
  /** Playwright's name for an unpatched Firefox under WebDriver BiDi. */
  private static final String OVER_BIDI = "moz-firefox";

  private final List<String> faults = new ArrayList<>();
  private Playwright playwright;

  @Override
  public void beforeEach(ExtensionContext test) {
    assumeTrue(
        !Programs.isExcused(executable()),
        "They need Firefox on the PATH (Debian: apt install firefox-esr).");
  }

  @Override
  public void afterEach(ExtensionContext test) {
    if (playwright != null) {
      playwright.close();
    }
    assertThat(faults).as("script errors").isEmpty();
  }

  /** A blank page of a phone's width, in a browser set to this language. */
  public Page onPhone(String language) {
    Path file = executable().orElseThrow(() -> new AssertionError("Firefox is not installed."));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    BrowserContext context =
        playwright
            .firefox()
            .launch(
                new BrowserType.LaunchOptions()
                    .setChannel(OVER_BIDI)
                    .setExecutablePath(file)
                    .setFirefoxUserPrefs(Map.of("intl.accept_languages", language)))
            .newContext(
                new NewContextOptions()
                    .setBaseURL(Installation.get().address())
                    .setViewportSize(390, 844));
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    context.onWebError(error -> faults.add(error.error()));
    return context.newPage();
  }

  private static Optional<Path> executable() {
    return Programs.find("firefox-esr").or(() -> Programs.find("firefox"));
  }
}
