package org.gridpanel.app.web.methods.tree;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.app.web.model.Viewer;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.SharedData;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TreePagesIT {
  @RegisterExtension final Browser browser = new Browser();

  private static void choose(Coordinator me, String name) {
    me.page()
        .navigate(
            me.page()
                .locator("#drawing svg a:has-text('" + name + "')")
                .first()
                .getAttribute("href"));
  }

  @Test
  void aTreeIsBuiltRatedAndApproved() {
    TestStudy study = TestStudy.of("tree").experts("expert1");
    Page page = browser.signIn("coordinator");
    var me = new Coordinator(page);
    me.open("model", study.id());
    me.fill("Top event", "Fire " + Coordinator.MARKUP);
    me.fill("Causes", "Arcing\nOil leak");
    me.looksRight("tree-empty");
    me.submit("Start the tree");

    choose(me, "Arcing");
    me.field("Kind").selectOption("AND");
    me.fill("Causes", "Loose contact\nRelay fails");
    me.submit("Save");
    choose(me, "Relay fails");
    me.fill("Probability, if known", "1.5");
    me.click("Save");
    me.sees("cannot be 1.5");
    me.fill("Probability, if known", "0,2");
    me.submit("Save");
    me.looksRight("tree-editor");
    study.table("nodes", "node,loss\nLoose contact,10\nRelay fails,30\nOil leak,20");

    new RoundPages(page, study.id()).openRound();
    new AnswerPages(browser.signIn("expert1"))
        .open(study.id(), 1)
        .answerAll("Medium", "Low", "Low")
        .submit();

    new RoundPages(page, study.id()).closeRound();
    ResultPages result = new ResultPages(page, study.id());
    // 1 - (1 - 0.5 * 0.2) * (1 - 0.25) = 0.325, and at the words' ends 0.0975 and 0.575.
    result.await();
    assertThat(page.locator("#headline"))
        .containsText(Pattern.compile("most likely 3[23]%, and could be from 10% to 5[78]%"));
    result.analysis();
    me.sees("is 0.7 on the words of the scale “Probability”: equal");
    assertThat(page.locator("#table-cut_sets tbody tr"))
        .containsText(new String[] {"Oil leak", "Loose contact | Relay fails"});
    me.looksRight("tree-result");
    me.fill("Name of a gate or event", "arcing");
    me.submit("Show");
    assertThat(page.locator("#explore .graph")).containsText("Risk 4");
    me.looksRight("tree-branch");

    result.decide(1, "Inspect").submit("Please check.").approve("Agreed.");
    org.assertj.core.api.Assertions.assertThat(result.reportText("tree")).contains("Loose contact");
  }

  @Test
  void aLargeTreeIsReadFromOpenPsaAndOpenedBranchByBranch() {
    TestStudy study = TestStudy.of("tree").modelFile(SharedData.path("fault-trees/baobab1.xml"));
    var me = new Coordinator(browser.signIn("coordinator", Browser.Width.PHONE));
    me.open("model", study.id());
    Viewer viewer = new Viewer(me.page());
    foldsAndMoves(viewer);
    viewer.find("e1");
    double width = viewer.box().width;
    viewer.node("e1").tap();
    assertThat(me.field("Probability, if known")).hasValue("0.01");
    assertEquals(width, viewer.box().width, 1, "The zoom and the folds outlive the click.");
    me.looksRight("tree-large-editor");
    ResultPages result = new ResultPages(me.page(), study.id());
    result.compute();
    me.sees("is 1 in 9,800");
    result.analysis();
    assertThat(me.page().locator("#table-summary")).containsText("46,188");
    me.looksRight("tree-large-result");
  }

  @Test
  void weightsAreTunedAndAccepted() {
    TestStudy study =
        TestStudy.of("tree")
            .table("nodes", Path.of("examples/cable-tree.csv"))
            .table("if-then", Path.of("examples/cable-rules.csv"))
            .table("observations", Path.of("examples/cable-observations.csv"));
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("model", study.id());
    me.follow("IF-THEN rules");
    me.click("Tune");
    me.sees("better: the typical error goes from 0.0346");
    me.looksRight("tree-tuning");
    me.submit("Accept the tuned weights");
    assertThat(me.page().locator("tbody tr:has-text('R2')"))
        .containsText(Pattern.compile("0\\.(49|50)"));
    me.follow("Gates and events");
    me.looksRight("tree-table");
    me.follow("Model settings");
    me.submit("Save the settings");
    me.looksRight("tree-rules");
  }

  private static void foldsAndMoves(Viewer viewer) {
    viewer.button("Fold r1").tap();
    // The file has 84 gates and 61 events.
    assertThat(viewer.frame()).containsText("144 folded");
    assertThat(viewer.frame().locator("a")).hasCount(1);
    viewer.button("Unfold r1").press("Enter");
    assertThat(viewer.button("Fold r1")).isFocused();

    BoundingBox start = viewer.box();
    String address = viewer.page().url();
    viewer.drag(viewer.node("r1"), 40, 30);
    assertEquals(start.x + 40, viewer.box().x, 1);
    assertEquals(address, viewer.page().url());
    viewer.frame().press("ArrowRight");
    assertEquals(start.x - 20, viewer.box().x, 1);

    viewer.wheel();
    assertEquals(start.width, viewer.box().width, 1);
    viewer.page().keyboard().down("Control");
    viewer.wheel();
    viewer.page().keyboard().up("Control");
    double wheeled = viewer.box().width;
    assertTrue(wheeled > start.width);
    viewer.spreadFingers();
    assertTrue(viewer.box().width > 1.1 * wheeled);
    viewer.button("Fit").tap();
    assertTrue(viewer.box().width <= 390);
  }
}
