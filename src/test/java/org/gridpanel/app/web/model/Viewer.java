package org.gridpanel.app.web.model;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The first tree, diagram or station on a page, as a hand moves it. */
public record Viewer(Page page) {
  public Locator frame() {
    return page.locator(".viewer.ready .graph").first();
  }

  public Locator button(String name) {
    return page.locator(".viewer.ready")
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  public Locator node(String name) {
    return frame().locator("a:has(text:text-is('" + name + "'))").first();
  }

  public void find(String name) {
    page.locator(".viewer.ready input").fill(name);
    page.keyboard().press("Enter");
    frame().locator(".found").waitFor();
  }

  /** Where the whole drawing lies, once the next frames are painted. */
  public BoundingBox box() {
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    return frame().locator("svg").boundingBox();
  }

  public void drag(Locator from, double across, double down) {
    BoundingBox box = from.boundingBox();
    double x = box.x + box.width / 2;
    page.mouse().move(x, box.y + 10);
    page.mouse().down();
    page.mouse().move(x + across, box.y + 10 + down);
    page.mouse().up();
  }

  public void wheel() {
    frame().hover();
    page.mouse().wheel(0, -100);
    box();
  }

  public void spreadFingers() {
    frame().scrollIntoViewIfNeeded();
    BoundingBox box = frame().boundingBox();
    CDPSession browser = page.context().newCDPSession(page);
    for (int gap = 20; gap <= 100; gap += 20) {
      List<Map<String, Double>> fingers =
          Stream.of(-gap, gap)
              .map(side -> Map.of("x", box.x + box.width / 2 + side, "y", box.y + box.height / 2))
              .toList();
      touch(browser, gap == 20 ? "touchStart" : "touchMove", fingers);
    }
    touch(browser, "touchEnd", List.of());
  }

  private static void touch(CDPSession browser, String type, List<Map<String, Double>> fingers) {
    browser.send(
        "Input.dispatchTouchEvent",
        new Gson().toJsonTree(Map.of("type", type, "touchPoints", fingers)).getAsJsonObject());
  }
}
