package org.gridpanel.journey;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.gridpanel.harness.NewStudy;

/** The coordinator who starts a study, using nothing but its pages. */
record Founder(Page page) {
  /** From the home page to the empty model; gives the study's id. */
  String create(String kind, String title, String question, String... safeguards) {
    follow("New study");
    NewStudy.choose(page, kind);
    field("Title").fill(title);
    field("The decision to be made").fill(question);
    for (String safeguard : safeguards) {
      field(safeguard).check();
    }
    press("Create the study");
    page.waitForURL("**/study/model.xhtml*");
    return page.url().replaceAll(".*id=([^&]*).*", "$1");
  }

  void paste(String list, String cells) {
    follow(list);
    follow("Import or paste");
    field("Cells").fill(cells);
    press("Read the cells");
    finishImport();
  }

  void upload(Path worksheet) {
    follow("Import a worksheet");
    field("Spreadsheet").setInputFiles(worksheet);
    press("Read the file");
    finishImport();
  }

  /** Adds a person, and gives their invitation link. */
  String invite(String role, String name) {
    follow("People");
    field("Names").fill(name);
    field("Role").selectOption(role);
    press("Add and make links");
    return field(name).inputValue();
  }

  /** For whoever has opened an invitation link and signed in. */
  static void accept(Page invited) {
    invited.getByText("Accept the invitation").click();
    invited.getByText("You have joined").waitFor();
    invited.waitForLoadState();
  }

  private void finishImport() {
    press("Import");
    page.waitForURL("**/study/model.xhtml*");
  }

  private void follow(String link) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).first().click();
    page.waitForLoadState();
  }

  private void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }
}
