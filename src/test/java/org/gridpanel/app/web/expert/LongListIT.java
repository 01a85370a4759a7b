package org.gridpanel.app.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.LoadState;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LongListIT {
  private static final String QUESTIONS = "**/expert/questions";
  private static final String[] PANEL = {"expert1", "expert2", "expert3"};

  @RegisterExtension final Browser browser = new Browser();
  private final SoftAssertions softly = new SoftAssertions();

  @Test
  void aThousandItemsFirstLoadAtMostThreeTimesTheBytesOfTen() {
    Page page = browser.signIn("expert1");
    assertLight(page, "answer", ".cells input", review(10).open(), review(1000).open());

    TestStudy few = ranking(10).experts(PANEL).open();
    TestStudy many = ranking(1000).experts(PANEL).open();
    assertLight(page, "answer", ".cells input", few, many);
    for (TestStudy study : List.of(few, many)) {
      Stream.of(PANEL).forEach(expert -> study.answer(expert, question -> "4-6"));
      study.submitAnswers("expert1").close();
    }
    assertLight(page, "answer", ".answers li", few, many);
    assertLight(page, "receipt", "h1", few, many);

    few.open();
    List<String> again = many.questions().stream().map(Question::id).limit(940).toList();
    many.post("/rounds", Map.of("questions", again));
    assertLight(page, "answer", ".discussion", few, many.latestRound());
    page.click("text=60 earlier answers carried forward");
    new AnswerPages(page).press("Show more answers");
    assertThat(page.locator("#carried li").last()).hasText("CB999: Risk 4-6 from round 1");
    softly.assertAll();
  }

  @Test
  void everythingWorksOverItemsThatAreNotLoadedYet() {
    TestStudy study = ranking(1000).experts("expert1").open();
    study.answer("expert1", question -> question.subject().matches("CB\\d\\d?") ? "5" : null);
    Page page = browser.signIn("expert1");
    AnswerPages pages = new AnswerPages(page).open(study.id(), 1);
    assertThat(page.locator(".tally")).hasText("100 of 1,000 answered");
    assertThat(page.locator(".side h2")).containsText("CB100");

    page.route(QUESTIONS, Route::abort);
    pages.cell("CB124: Risk").fill("3");
    pages.cell("CB124: Risk").press("Enter");
    assertThat(page.locator(".cells")).containsText("cannot be fetched");
    Browser.screenshot(page, "answer-unfetched-1280");
    page.unroute(QUESTIONS);
    pages.press("Try again");
    assertThat(pages.cell("CB125: Risk")).isFocused();
    page.getByLabel("Find an item or group").fill("cb 99");
    assertThat(page.locator(".cells input")).hasCount(11);
    page.getByLabel("Only unanswered").check();
    assertThat(page.locator(".cells input")).hasCount(10);

    // Two answers wait on the device, far from where the next page opens, and one will clash.
    page.route("**/expert/answers", Route::abort);
    pages.cell("CB998: Risk").fill("8");
    pages.cell("CB999: Risk").fill("7");
    assertThat(page.locator("#saving")).hasText("2 not saved");
    study.answer("expert1", question -> question.subject().equals("CB999") ? "2" : null);
    Page later = page.context().newPage();
    Browser.closeCutOff(page);
    pages = new AnswerPages(later).open(study.id(), 1).press("Show the first");
    assertThat(later.locator(".outcome")).containsText("changed elsewhere to “2”");
    pages.press("Keep the one from here").saved();
    later.reload();
    assertThat(pages.cell("CB999: Risk")).hasValue("7");
    assertThat(later.locator(".tally")).hasText("103 of 1,000 answered");

    later.click(".group summary");
    pages.press("Give it to the 98 unanswered").saved().review();
    assertThat(later.locator(".review")).containsText("Not answered: 799 questions.");
    assertThat(later.locator(".answers li").first()).containsText("CB0: Risk");
    pages.press("Go to the first");
    assertThat(pages.cell("CB100: Risk")).isFocused();
    assertThat(Transformers.stored(study)).hasSize(202).filteredOn("7"::equals).hasSize(99);
  }

  /** CB0 and on, in groups of a hundred. */
  private static TestStudy ranking(int size) {
    return TestStudy.of(
        "ranking",
        Map.of(
            "items",
                IntStream.range(0, size)
                    .mapToObj(
                        i -> Map.of("name", "CB" + i, "group", "Area " + (char) ('A' + i / 100)))
                    .toList(),
            "criteria", List.of(Map.of("name", "Risk", "scale", Map.of("low", 1, "high", 10)))));
  }

  private static TestStudy review(int size) {
    Asset breaker = ExampleFleet.six().get(0);
    List<Asset> assets =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> breaker.toBuilder().id(i).tag("CB" + i).build())
            .toList();
    var copy = ExampleReviews.copy("invented", "Invented register", assets);
    return TestStudy.of("health", ExampleReviews.of(copy).json()).experts("expert1");
  }

  private void assertLight(Page page, String name, String drawn, TestStudy few, TestStudy many) {
    int little = firstLoad(page, name, drawn, few);
    int much = firstLoad(page, name, drawn, many);
    System.out.printf(
        "%s, round %d: %d bytes for 10 items, %d for 1,000%n", name, many.round(), little, much);
    softly.assertThat(much).as("%s, round %d", name, many.round()).isLessThanOrEqualTo(3 * little);
  }

  /**
   * The uncompressed bytes of the document and its calls until the network is idle. Static files
   * and the scripts' words are the same for any list, and would flatter the ratio.
   */
  private static int firstLoad(Page page, String name, String drawn, TestStudy study) {
    List<Response> responses = new ArrayList<>();
    Consumer<Response> note = responses::add;
    page.onResponse(note);
    page.navigate("/expert/%s.xhtml?id=%s&round=%d".formatted(name, study.id(), study.round()));
    page.waitForSelector(drawn);
    page.waitForLoadState(LoadState.NETWORKIDLE);
    page.offResponse(note);
    return responses.stream()
        .filter(each -> Set.of("document", "fetch", "xhr").contains(each.request().resourceType()))
        .map(each -> each.text().replaceAll(" data-words=\"[^\"]*\"", ""))
        .mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length)
        .sum();
  }
}
