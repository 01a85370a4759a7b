package org.gridpanel.journey;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a messy export to the portfolio, a panel's rating, and a second import a year later. */
class RegisterJourneyIT {
  private static final Path EXPORT = Path.of("examples/register-maximo.csv");

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aRegisterGoesThroughItsFirstYear() throws IOException {
    Page page = browser.signIn("coordinator");
    var me = new Coordinator(page);
    TestRegister register = TestRegister.empty();
    page.navigate(register.page("import"));
    me.looksRight("asset-import-start");
    firstImport(me);
    secondImport(me, register);
  }

  private static void firstImport(Coordinator me) {
    me.page().setInputFiles("[type=file]", EXPORT);
    me.click("Read the file");
    me.sees("These words of the file are new");
    me.looksRight("asset-import-values");
    choose(me, "Air blast", "33 kV breaker");
    choose(me, "Recloser", "A new class, copied from 11 kV breaker");
    choose(me, "Gate", "Leave these rows out");
    choose(me, "NOT READY", "In service");
    me.click("Accept");
    choose(me, "Severe corrosion", "Housing: Substantial");
    me.click("Accept");
    me.sees("8 new");
    me.sees("1 asset cannot be scored");
    me.looksRight("asset-import-preview");
    me.submit("Import");
    me.sees("The import is done: 8 new, 0 changed.");
    me.sees("North Quay");
  }

  private static void secondImport(Coordinator me, TestRegister register) throws IOException {
    me.page().navigate(register.page("import"));
    me.fill(
        "Cells",
        Files.readString(EXPORT)
            .replace(
                "1998;OPERATING;14/05/2026;Good;None", "1998;OPERATING;19/05/2027;Good;Pouring")
            .replaceAll("100412.*\n", ""));
    me.click("Read the cells");
    me.sees("These words of the file are new");
    assertThat(me.page().locator("#values .doubted label").allInnerTexts())
        .containsExactly("Pouring");
    choose(me, "Pouring", "Substantial");
    me.sees("1 changed");
    me.page().getByLabel("Retire 1 missing asset").check();
    me.looksRight("asset-import-second");
    me.submit("Import");
    me.sees("The import is done: 0 new, 1 changed, 1 retired.");
  }

  /** Waits until the page has taken the choice. */
  private static void choose(Coordinator me, String value, String meaning) {
    me.field(value).selectOption(new SelectOption().setLabel(meaning));
    me.page().waitForSelector("#values .chosen:has(label:text-is('" + value + "'))");
  }
}
