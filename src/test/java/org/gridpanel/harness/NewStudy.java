package org.gridpanel.harness;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The way through New study's questions to a kind of study. */
public final class NewStudy {
  private NewStudy() {}

  /** Opens the page, and leaves it at the form for the kind with this title. */
  public static void open(Page page, String kind) {
    page.navigate("/study/new.xhtml");
    choose(page, kind);
  }

  /** From the page's first view, by the first question that leads to the kind. */
  public static void choose(Page page, String kind) {
    page.locator(".questions a")
        .filter(new Locator.FilterOptions().setHasText(kind))
        .first()
        .click();
    page.waitForURL("**/study/new.xhtml?question=*");
    page.getByRole(AriaRole.RADIO, new Page.GetByRoleOptions().setName(kind)).first().check();
  }
}
