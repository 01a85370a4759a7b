package org.gridpanel.app.web.model;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.NewStudy;

/** What a coordinator does on the setup pages, by the words that they see. */
public record Coordinator(Page page) {
  public static final String MARKUP = "<img src=x onerror=alert(1)> & #{1+1}";

  private static final int PATIENCE_MILLIS = 30_000;

  /** Creates a study, and gives its id once its model is shown. */
  public String create(String kind, String title) {
    NewStudy.open(page, kind);
    fill("Title", title);
    submit("Create the study");
    return studyId();
  }

  public String studyId() {
    return page.url().replaceAll(".*id=([^&]*).*", "$1");
  }

  public void open(String name, String id) {
    page.navigate("/study/" + name + ".xhtml?id=" + id);
  }

  public Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  public void fill(String label, String value) {
    field(label).fill(value);
  }

  public void follow(String link) {
    loading(
        () ->
            page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click());
  }

  public void click(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
  }

  /** Clicks a button that leads to a fresh page. */
  public void submit(String button) {
    loading(() -> click(button));
  }

  public void sees(String text) {
    assertThat(page.locator("body"))
        .containsText(
            text, new LocatorAssertions.ContainsTextOptions().setTimeout(PATIENCE_MILLIS));
  }

  /** Takes pictures at both widths; at neither may the page scroll sideways. */
  public void looksRight(String name) {
    for (int width : new int[] {390, 1280}) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, "setup-" + name + "-" + width);
      assertEquals(width, page.evaluate("document.documentElement.scrollWidth"), name);
    }
    assertThat(page.locator("img[src=x]")).hasCount(0);
  }

  private void loading(Runnable action) {
    page.evaluate("document.documentElement.classList.add('left')");
    action.run();
    page.waitForSelector("html:not(.left)");
    page.waitForLoadState();
  }
}
