package org.gridpanel.harness;

import com.microsoft.playwright.Page;

/** A coordinator's round pages of one study. */
public record RoundPages(Page page, String study) {
  public RoundPages show() {
    page.navigate("/study/rounds.xhtml?id=" + study);
    return this;
  }

  /** Opens the next round with the proposed questions and no deadline. */
  public RoundPages openRound() {
    return show().openAsShown();
  }

  /** Opens the round as the page now has it. */
  public RoundPages openAsShown() {
    page.click("[id='next:open']");
    page.waitForSelector("#progress");
    return this;
  }

  /** Closes the open round, and ends on the result page, which may still be computing. */
  public RoundPages closeRound() {
    show();
    page.click("#review");
    page.waitForURL("**/round-close.xhtml*");
    page.click("[id='closing:close']");
    page.waitForURL("**/study/result.xhtml*");
    return this;
  }
}
