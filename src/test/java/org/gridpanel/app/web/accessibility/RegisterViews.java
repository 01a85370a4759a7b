package org.gridpanel.app.web.accessibility;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;

/** The views of a register that {@link AccessibilityIT} inspects. */
final class RegisterViews {
  /** One a line: a page, then any further parameters. Each is opened on the six worked assets. */
  private static final String LIST = "/accessibility/register-views.txt";

  private RegisterViews() {}

  static void inspect(Inspection inspection, Page page) {
    TestRegister register = TestRegister.six();
    register.post("/failures/file", "asset,date,cost\nCB6,2027-02-03,900\nCB6,2027-12-20,");
    inspection.download(page, register.page("assets-file"));
    String member = register.seat("auditor", "auditor").replace(" ", "%20");
    inspection.visit(page, "register person", register.page("person") + "&member=" + member);
    String study = TestStudy.ranking("CB1", "Another").id();
    inspection.visit(page, "register links", register.page("study-links") + "&study=" + study);
    for (String view : views()) {
      String name = view.replaceFirst("&.*", "");
      inspection.firstView(
          page, "register " + view, register.page(name) + view.substring(name.length()));
    }
    page.navigate(register.page("import"));
    var me = new Coordinator(page);
    me.fill("Cells", "asset,class,installed,health\nCB1,33kV CB,1980,5\nCB9,33kV CB,1990,");
    me.click("Read the cells");
    me.click("Accept");
    me.sees("1 changed");
    inspection.look(page, "register import, with its preview");
    TestStudy plan =
        TestStudy.existing(register.post("/plans", Map.of()).json().path("id").asText());
    plan.awaitResult().submit().approve("coordinator");
    inspection.visit(page, "next year's plan", "/study/next-plan.xhtml?id=" + plan.id());
  }

  private static List<String> views() {
    return Inspection.resource(LIST).lines().filter(line -> line.matches("[a-z].*")).toList();
  }
}
