package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Takes a study of any method from its result to an approved report, as a coordinator would. */
public final class ResultPages {
  private final Page page;
  private final String study;

  public ResultPages(Page page, String studyId) {
    this.page = page;
    this.study = studyId;
  }

  /** Opens the results, waits for a running analysis, and gives the opening, checked for height. */
  public String await() {
    page.navigate("/study/result.xhtml?id=" + study);
    return headline();
  }

  /** Computes from the present model, and gives the opening. */
  public String compute() {
    page.navigate("/study/result.xhtml?id=" + study);
    boolean first = page.locator("#headline").count() == 0;
    if (!first) {
      analysis();
    }
    String before = page.url();
    button("Compute from the present model").click();
    if (!first) {
      page.waitForURL(url -> !url.equals(before));
      headline();
      page.click("#answer");
      page.waitForURL(url -> !url.contains("view=analysis"));
    }
    return headline();
  }

  /** From a result: opens its Analysis. */
  public ResultPages analysis() {
    page.click("#analysis");
    page.waitForURL(url -> url.contains("view=analysis"));
    return this;
  }

  /** From a result: draws the line after so many items, and gives all above it this action. */
  public ResultPages decide(int count, String action) {
    page.click("#decide");
    page.getByLabel("How many, or how much?").fill(Integer.toString(count));
    page.fill("[id='plan:allAction']", action);
    button("Fill all above the line").click();
    page.getByText("Filled in and saved").waitFor();
    return this;
  }

  /** From a result whose standings are alternatives: ticks the one whose name starts so. */
  public ResultPages choose(String alternative, String action) {
    page.click("#decide");
    page.locator(".choices strong")
        .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + alternative)))
        .click();
    page.fill("[id='plan:action']", action);
    return this;
  }

  /** From the form of decisions. */
  public ResultPages submit(String note) {
    page.getByLabel("Note to the approver").fill(note);
    button("Submit for approval").click();
    return awaitState("Waiting for approval");
  }

  /** Opens the result that is waiting, and approves it. */
  public ResultPages approve(String reason) {
    return signOff("Approve", reason).awaitState("Approved");
  }

  public ResultPages reject(String reason) {
    return signOff("Reject", reason).awaitState("Rejected");
  }

  /** From a result or its decision: saves the PDF as {@code target/screenshots/NAME.pdf}. */
  public String reportText(String name) {
    Path file = Path.of("target", "screenshots", name + ".pdf");
    page.waitForDownload(() -> page.click("#report")).saveAs(file);
    try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
      return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\h]+", " ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private String headline() {
    page.locator("#headline, #failure").waitFor();
    page.waitForLoadState();
    assertThat(page.locator("#failure").allInnerTexts()).as("why the analysis failed").isEmpty();
    if (page.locator("#opening").count() == 0) {
      return page.locator("#headline").innerText();
    }
    Browser.assertShort(page);
    return page.locator("#opening").innerText();
  }

  private ResultPages signOff(String button, String reason) {
    page.navigate("/study/decide.xhtml?id=" + study);
    page.fill("[id='signoff:reason']", reason);
    button(button).click();
    return this;
  }

  private ResultPages awaitState(String state) {
    page.locator("#state:text-is('" + state + "')").waitFor();
    page.waitForLoadState();
    return this;
  }
}
