package org.gridpanel.app.web.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.PageSession;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Markup in any text field of any method is shown as text, on every page and chart. */
class MarkupIT {
  private static final Pattern LINK = Pattern.compile("href=\"(/(?:study|expert|work)/[^\"#]+)");
  private static final Pattern DOWNLOAD = Pattern.compile("format=(?!svg)|download=|/attachment");

  /** The parameters whose values choose another view, not just other rows. */
  private static final Pattern VALUE_OF_ROWS =
      Pattern.compile("([?&](?!table=|view=|change=|name=|cursor=)\\w+)=[^&]*");

  /** They are the same for every method, so one is enough. */
  private static final Pattern GENERAL =
      Pattern.compile(
          "/(copy|settings|mail|remind|weights|new|people|person|room|discussions|texts"
              + "|import-record|round-amend|round-close|round-import|offline|practice)\\.xhtml");

  /** No page shows most scales' names, and a file's name is stored without the markup's signs. */
  private static final String UNSEEN = "model.*([sS]cale|words\\.\\w+)\\.name|file name";

  @RegisterExtension final Browser browser = new Browser();

  private final SoftAssertions softly = new SoftAssertions();
  private final Set<String> pagesSeen = new TreeSet<>();

  @Test
  void everyFieldIsShownAndOnlyAsText() throws IOException {
    Page expertsBrowser = browser.signIn("expert1");
    var lead = new PageSession(Api.as("coordinator"));
    var expert = new PageSession(Api.as("expert1"));

    for (Method<?> method : Methods.all()) {
      var marked = new MarkedStudy(method.key());
      String id = "?id=" + marked.study.id();
      Set<String> views = new HashSet<>();
      follow(
          marked,
          lead,
          views,
          "/study/overview.xhtml" + id,
          "/study/decide.xhtml" + id + "&result=2");
      String link = marked.askAgain();
      follow(marked, lead, views, "/study/rounds.xhtml" + id, "/study/trail.xhtml" + id);
      follow(
          marked,
          expert,
          views,
          "/expert/receipt.xhtml" + id + "&round=1",
          "/expert/answer.xhtml" + id + "&round=2",
          "/expert/feedback.xhtml" + id + "&round=1");
      if (method.key().equals("ranking")) {
        follow(
            marked, lead, views, "/index.xhtml", "/study/round-progress.xhtml" + id + "&round=2");
        follow(marked, expert, views, "/index.xhtml", "/expert/record.xhtml");
        follow(
            marked,
            new PageSession(Api.as("expert4")),
            views,
            "/join/invitation.xhtml?token=" + link);
        echo(marked, lead, id);
      }
      runScripts(marked, expertsBrowser, id);
      softly
          .assertThat(marked.payloads.fieldsNeverShown())
          .as("never shown in " + method.key())
          .filteredOn(field -> !field.matches(UNSEEN))
          .isEmpty();
    }

    try (Stream<Path> files = Files.walk(Path.of("webapp"))) {
      softly
          .assertThat(
              files
                  .filter(file -> !file.startsWith("webapp/WEB-INF"))
                  // RegisterMarkupIT looks at those.
                  .filter(file -> !file.startsWith("webapp/register"))
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".xhtml") && !pagesSeen.contains(name)))
          .as("pages that were not looked at")
          .containsExactly("problem.xhtml");
    }
    softly.assertAll();
  }

  /** Reads these pages, and each view that their links lead to and that has not been read. */
  private void follow(
      MarkedStudy marked, PageSession session, Set<String> views, String... starts) {
    Deque<String> waiting = new ArrayDeque<>(List.of(starts));
    waiting.forEach(start -> views.add(view(start)));
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      Api.Reply page = session.get(address);
      if (page.status() == 302) {
        waiting.add(PageSession.location(page));
        continue;
      }
      softly.assertThat(page.status()).as(address).isEqualTo(200);
      inspect(marked, address, page);
      LINK.matcher(page.text())
          .results()
          .map(found -> found.group(1).replace("&amp;", "&"))
          .filter(link -> link.contains(marked.study.id()) || !link.matches("/work/.*|.*id=.*"))
          .filter(link -> !DOWNLOAD.matcher(link).find())
          .filter(link -> marked.method.equals("ranking") || !GENERAL.matcher(link).find())
          .filter(link -> views.add(view(link)))
          .forEach(waiting::add);
    }
  }

  private static String view(String address) {
    return VALUE_OF_ROWS.matcher(address).replaceAll("$1");
  }

  /** Search boxes and error pages repeat what the address says. */
  private void echo(MarkedStudy marked, PageSession lead, String id) {
    for (String address :
        List.of(
            "/study/trail.xhtml%s&find=",
            "/study/discussions.xhtml%s&find=",
            "/study/figures.xhtml%s&result=1&table=",
            "/study/model.xhtml%s&table=")) {
      inspect(
          marked,
          address,
          lead.get(address.formatted(id) + URLEncoder.encode(marked.payloads.of(address), UTF_8)));
    }
  }

  private void inspect(MarkedStudy marked, String address, Api.Reply page) {
    pagesSeen.add(address.replaceAll("\\?.*|^/[a-z]+/|^/", ""));
    softly
        .assertThat(Payloads.LIVE.matcher(page.text()).results().map(MatchResult::group))
        .as("live markup on " + address)
        .isEmpty();
    marked.payloads.see(
        page.text()
            // What the answering page hands to its script counts only once that has drawn it.
            .replaceFirst("<div id=\"paper\"[^<]*", "")
            .replace("&quot;", "\"")
            .replace("&lt;", "<")
            .replace("&gt;", ">"));
  }

  /** The expert's pages are drawn by scripts, so these need a browser. */
  private void runScripts(MarkedStudy marked, Page page, String id) {
    page.navigate("/expert/feedback.xhtml" + id + "&round=1");
    page.getByText(marked.payloads.of("expert2's reason"))
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    inspect(marked, page);
    AnswerPages pages = new AnswerPages(page).open(marked.study.id(), 2);
    inspect(marked, page);
    for (String button : List.of("One at a time", "Show the grid")) {
      if (page.getByText(button).isVisible()) {
        inspect(marked, pages.press(button).page());
      }
    }
    // Each question's card has words of its own.
    for (Locator cell : page.locator(".cells input").all()) {
      cell.focus();
      inspect(marked, page);
    }
    inspect(marked, pages.review().page());
  }

  private void inspect(MarkedStudy marked, Page page) {
    softly
        .assertThat(
            page.evaluate(
                "[...document.querySelectorAll('*')]"
                    + ".filter(e => /^x\\d/.test(e.localName)).length"))
        .as("live markup on " + page.url())
        .isEqualTo(0);
    marked.payloads.see(
        (String)
            page.evaluate(
                "document.body.innerText"
                    + " + [...document.querySelectorAll('input')].map(e => e.value)"));
  }
}
