package org.gridpanel.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An expert's pages, on a desktop or a phone.
 *
 * <pre>{@code
 * new AnswerPages(browser.signIn("expert1")).open(id, 1).answer("CB1: Risk", "3-5").submit();
 * }</pre>
 */
public record AnswerPages(Page page) {
  public AnswerPages open(String study, int round) {
    page.navigate("/expert/answer.xhtml?id=" + study + "&round=" + round);
    page.waitForSelector("#saving");
    return this;
  }

  /** Types into the grid, which needs a desktop. The label is "item: criterion". */
  public AnswerPages answer(String label, String typed) {
    showGrid();
    cell(label).fill(typed);
    cell(label).press("Enter");
    return saved();
  }

  /** Types into the cells of the grid's first page, in their order. */
  public AnswerPages answerAll(String... typed) {
    return answerAll(i -> i < typed.length ? typed[i] : "");
  }

  /** Types into each cell of the grid's first page what the function gives for its position. */
  public AnswerPages answerAll(IntFunction<String> typed) {
    showGrid();
    List<Locator> cells = page.locator(".cells input").all();
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).fill(typed.apply(i));
    }
    return saved();
  }

  /** Types the ends of the question on show. */
  public AnswerPages range(String from, String to) {
    field("From").fill(from);
    field("To").fill(to);
    return this;
  }

  /** Taps a word of the question on show. */
  public AnswerPages word(String word) {
    page.locator(".word")
        .filter(new Locator.FilterOptions().setHas(page.getByText(word, exactly())))
        .click();
    return this;
  }

  /** Presses the button with exactly this name, such as Next, Back or Cannot judge. */
  public AnswerPages press(String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
    return this;
  }

  /** Waits until the server has every change. */
  public AnswerPages saved() {
    page.waitForSelector("#saving[data-state=saved]");
    return this;
  }

  public AnswerPages review() {
    page.waitForSelector("#saving");
    if (!page.isVisible(".review")) {
      page.click("#review");
    }
    return this;
  }

  /** Reviews and submits, and ends on the receipt. */
  public AnswerPages submit() {
    review();
    page.click(".review .primary");
    page.waitForURL("**/expert/receipt.xhtml*");
    assertThat(page.locator("h1")).containsText("Your answers are in");
    return this;
  }

  public Locator cell(String label) {
    return page.locator(".cells").getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
  }

  /** A field of the question on show. */
  public Locator field(String label) {
    return page.locator(".question")
        .getByRole(AriaRole.TEXTBOX, new Locator.GetByRoleOptions().setName(label).setExact(true));
  }

  private void showGrid() {
    page.waitForSelector("#saving");
    if (page.isVisible(".review")) {
      press("Questions");
    }
    if (!page.isVisible(".cells")) {
      press("Show the grid");
    }
  }

  private static Page.GetByTextOptions exactly() {
    return new Page.GetByTextOptions().setExact(true);
  }
}
