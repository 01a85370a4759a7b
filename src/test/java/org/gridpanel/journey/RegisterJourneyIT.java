package org.gridpanel.journey;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a messy export to the portfolio, a panel's rating, and a second import a year later. */
class RegisterJourneyIT {
  private static final Path EXPORT = Path.of("examples/register-maximo.csv");

  private static final String YEAR = "The year that the figures are for";

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aRegisterGoesThroughItsFirstYear() throws IOException {
    Page page = browser.signIn("coordinator");
    var me = new Coordinator(page);
    page.navigate("/register/new.xhtml");
    me.fill("Title", "Journey " + UUID.randomUUID());
    me.fill("Currency", "GBP");
    me.submit("Create, and import assets");
    String id = me.studyId();
    firstImport(me);
    rateTheOldBreaker(me, id);

    open(me, "settings", id);
    page.getByLabel("The figures follow the calendar").uncheck();
    int year = Integer.parseInt(me.field(YEAR).inputValue()) + 1;
    me.fill(YEAR, String.valueOf(year));
    me.click("Save the settings");
    page.click("[id$=':save']");
    page.waitForURL("**/portfolio.xhtml*");
    secondImport(me, id, year);

    // The export did not undo the panel's 8 to 9, which a year has worsened by the forecast.
    open(me, "asset", id + "&asset=1");
    double age = year - 1 - 1971;
    me.sees(
        String.format(
            Locale.ROOT,
            "%.1f to %.1f",
            8 * Math.pow(16, 1 / age / 1.5),
            9 * Math.pow(18, 1 / age / 1.5)));
    assertThat(
            Api.as("coordinator")
                .get("/api/registers/" + id + "/trail/verification")
                .ok()
                .json()
                .path("sound")
                .asBoolean())
        .isTrue();
  }

  private void rateTheOldBreaker(Coordinator me, String id) {
    open(me, "new-study", id + "&assets=1&method=health");
    me.fill("Title", "The old breaker");
    me.submit("Create the study");
    TestStudy study =
        TestStudy.existing(me.studyId())
            .experts("expert1", "expert2")
            .open()
            .answer("expert2", "8-9");
    Page phone = browser.signIn("expert1", Browser.Width.PHONE);
    phone.navigate("/expert/answer.xhtml?id=" + study.id() + "&round=1");
    phone.click("text=Give numbers instead");
    phone.locator("details.numbers input").first().fill("8");
    phone.locator("details.numbers input").last().fill("9");
    new AnswerPages(phone).saved();
    study.close().submit().approve("coordinator");
    open(me, "asset", id + "&asset=1");
    me.sees("8.0 to 9.0");
  }

  private static void open(Coordinator me, String page, String id) {
    me.page().navigate("/register/" + page + ".xhtml?id=" + id);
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

  private static void secondImport(Coordinator me, String id, int year) throws IOException {
    open(me, "import", id);
    me.fill(
        "Cells",
        Files.readString(EXPORT)
            .replace(
                "1998;OPERATING;14/05/2026;Good;None",
                "1998;OPERATING;19/05/" + year + ";Good;Pouring")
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
