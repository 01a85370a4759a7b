package org.gridpanel.record.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Result;
import org.gridpanel.record.report.ReportContent.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads reports back with PDFBox, which had no part in writing them. */
class DecisionReportTest {
  private static final SampleReport SAMPLE = new SampleReport(8, 3, text -> text);

  @Test
  void anErasedReasonForApprovingIsSaidToBeErased() throws IOException {
    var erased =
        new SampleReport(5, 3, text -> text.equals("Within the budget.") ? "[erased]" : text);
    assertThat(String.join(" ", pages(erased.content(State.APPROVED))))
        .contains("The reason for approving it all the same was erased.")
        .doesNotContain("No reason for approving");
  }

  @Test
  void theFirstPageHoldsAllThatIsNeededToSign() throws IOException {
    assertThat(pages(new SampleReport(60, 3, text -> text).content(State.APPROVED)).get(0))
        .containsSubsequence(
            "Which breakers should be replaced first?",
            "Act on the first 3 items.",
            "Replace: Breaker 1; Breaker 2; Breaker 3; Breaker 5",
            "1 decision goes against the ranking",
            "2 items are surely in and 56 surely out.",
            "either side of the line: Breaker 3; Breaker 4.",
            "Already overtaken when it was approved: Round 3 has closed.",
            "entered by coordinator1",
            "Set by coordinator1",
            "Typed over for Breaker 1",
            "Breaker 3",
            "Cut line",
            "Breaker 4",
            "Approved by coordinator2 on 4 Mar 2031, 09:30 UTC",
            "Signature");
  }

  @Test
  void aPlansFirstTableIsOnTheFirstPage() throws IOException {
    Result result = SAMPLE.content(State.APPROVED).result();
    var plan =
        new ReportContent.Recommendation(
            "Spend it.", null, List.of(), "", List.of(), result.tables(), null, null);

    assertThat(pages(SAMPLE.content(State.APPROVED, result, plan)).get(0))
        .containsSubsequence("Spend it.", "Scores", "8 Breaker 8", "Signature")
        .doesNotContain("Working steps");
  }

  @Test
  void theEvidenceFollowsInOrderWithNamesInTheirOwnScripts() throws IOException {
    assertThat(String.join(" ", pages(SAMPLE.content(State.APPROVED))))
        .containsSubsequence(
            "Outages are booked.",
            "30 Sep 2031 1,250,000",
            "30 Sep 2031 Parts are in stock.",
            "5 Breaker 5 Surely out Replace Maintenance north 30 Sep 2031",
            "Against the ranking: The bay is being rebuilt anyway.",
            "Why it was approved all the same: “Within the budget.”",
            "Breaker 1 1,250,000 Typed over the model’s 900,000 Breaker 2 40,000 The model",
            "Chance of first",
            "1 Breaker 1 7.13 8.13 9.13",
            "A wide range means doubt",
            "Pooling Rough numbers",
            "Експерт Ђ 1 36 Ειδικός Ώ 1.5 30 Stručnjak Đ, Łódź 1 36",
            "Its drive was overhauled last spring.",
            "does not show that the experts were right",
            SampleReport.HASH,
            "412",
            "77e0".repeat(16))
        .doesNotContain("Working steps", "☐");
  }

  @ParameterizedTest
  @CsvSource({
    "DRAFT, DRAFT, APPROVED",
    "WAITING, DRAFT, APPROVED",
    "REJECTED, DRAFT, APPROVED",
    "APPROVED, APPROVED, DRAFT",
    "SUPERSEDED, SUPERSEDED, APPROVED"
  })
  void everyPageShowsTheStateTheStudyAndItsNumber(State state, String mark, String wrongMark)
      throws IOException {
    List<String> pages = pages(SAMPLE.content(state));
    assertThat(pages).hasSizeGreaterThan(1);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(mark, "Breaker replacement 2031", "Page " + (i + 1) + " of " + pages.size())
          .doesNotContain(wrongMark);
    }
  }

  @Test
  void aLongTableRepeatsItsHeaderAndStatesItsCap() throws IOException {
    List<String> pages = pages(new SampleReport(1000, 1, text -> text).content(State.DRAFT));
    assertThat(pages)
        .filteredOn(page -> page.matches(".* (\\d{2,3}) Breaker \\1 \\d\\.\\d+ .*"))
        .hasSizeGreaterThan(3)
        .allMatch(page -> page.contains("Rank Equipment Criterion1"));
    assertThat(String.join(" ", pages)).contains("the first 200 of 1,000 rows", "and 800 more");
  }

  @Test
  void aChartOverSeveralPagesLosesNoRow() throws IOException {
    String text =
        String.join(" ", pages(new SampleReport(130, 1, name -> name).content(State.DRAFT)));
    for (int i = 1; i <= 130; i++) {
      assertThat(text).containsPattern("Breaker " + i + " (under )?[\\d.]+%");
    }
  }

  @Test
  void aWideTableComesInPartsThatEachNameTheRow() throws IOException {
    assertThat(String.join(" ", pages(new SampleReport(7, 30, t -> t).content(State.DRAFT))))
        .containsPattern("Further columns Rank Equipment (Criterion\\d+ )*Criterion30 1 Breaker 1")
        .contains(" 1 Breaker 1 36 ");
  }

  @Test
  void aCharacterThatTheFontLacksIsABoxAndIsExplained() throws IOException {
    UnaryOperator<String> typed = text -> text + " 😀 e\u0301\u0000\u202E!";
    assertThat(String.join(" ", pages(new SampleReport(3, 1, typed).content(State.DRAFT))))
        .contains("Breaker 1 ☐ é !", "☐ stands for a character");
  }

  /** The expected glyphs are in the order in which they stand on paper, from the left. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "北京 變電站 | 北京 變電站",
        "東京の変電所𠂇 | 東京の変電所𠂇",
        // Each Korean syllable is set from its letters.
        "서울 | ㅅㅓㅇㅜㄹ",
        "თბილისი Երևան ไทย | თბილისი Երևան ไทย",
        "מפסק צפון 12 | 12 ןופצ קספמ",
        "किला | िकला",
        "מפסק (ישן) | (ןשי) קספמ",
        "מפסק CB1 | CB1 קספמ",
        // Final dal, medial meem, medial hah and initial meem, from Unicode's presentation forms.
        "محمد | \uFEAA\uFEE4\uFEA4\uFEE3",
        // Isolated meem, the lam-alef ligature and initial seen.
        "سلام | \uFEE1\uFEFC\uFEB3"
      })
  void aNameInAnyScriptPrintsInTheTitleTheChartAndTheTables(String name, String onPaper)
      throws IOException {
    var sample = new SampleReport(2, 1, text -> text.startsWith("Breaker") ? name : text);
    List<String> pages = glyphs(sample.content(State.APPROVED));
    assertThat(pages.get(0).split(Pattern.quote(onPaper), -1)).hasSizeGreaterThan(6);
    assertThat(pages.get(0)).contains(onPaper + "4.5 to 6.0");
    assertThat(pages.get(1)).contains(onPaper);
    assertThat(String.join("", pages)).doesNotContain("☐");
  }

  @Test
  void aKoreanNameCanBeSearchedFor() throws IOException {
    var sample = new SampleReport(2, 1, text -> text.replace("Breaker 1", "서울변전소"));
    try (PDDocument pdf = Loader.loadPDF(DecisionReport.pdf(sample.content(State.DRAFT)))) {
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", "")).contains("서울변전소");
    }
  }

  @Test
  void aRightToLeftNameKeepsItsPlaceInAnEnglishSentence() throws IOException {
    Map<String, String> typed = Map.of("coordinator1", "דוד לוי", "Within the budget.", "כן, מיד!");
    var sample = new SampleReport(2, 1, text -> typed.getOrDefault(text, text));
    assertThat(glyphs(sample.content(State.APPROVED)).get(0))
        .contains("Set by יול דוד: 1 expert.", "UTC: “!דימ ,ןכ”");
  }

  static Stream<String> awkwardTexts() {
    return Stream.of(
        "",
        "W".repeat(20_000),
        "word ".repeat(4000),
        "a\r\n".repeat(1500),
        "\uD800(\\",
        "سلام (לא) 北 서구\n".repeat(90));
  }

  @ParameterizedTest(name = "text {index}")
  @MethodSource("awkwardTexts")
  void anyTextStaysInsideTheMarginsAndTheReportIsFinished(String awkward) throws IOException {
    List<String> pages = pages(new SampleReport(5, 2, text -> awkward).content(State.WAITING));
    assertThat(String.join(" ", pages)).contains("Act on the first 3", SampleReport.HASH);
  }

  @Test
  void aWordyStudyIsStillSignedOnItsFirstPageAndItsQuestionFollowsInFull() throws IOException {
    UnaryOperator<String> typed = text -> text + " and so on".repeat(100) + " until the end";
    List<String> pages = pages(new SampleReport(5, 1, typed).content(State.WAITING));
    assertThat(pages.get(0)).contains("Signature").doesNotContain("until the end");
    assertThat(String.join(" ", pages))
        .contains(typed.apply("Which breakers should be replaced first?"));
  }

  @Test
  void aResultWithNothingDecidedOrSignedSaysSo() throws IOException {
    Result empty = new Result("", true, List.of(), List.of(), List.of(), List.of(), List.of());
    ReportContent.Method method = new ReportContent.Method("RPN", "", List.of());
    ReportContent content =
        new ReportContent(
            "Study",
            "",
            method,
            1,
            1,
            empty,
            null,
            SAMPLE.content(State.DRAFT).provenance(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            State.DRAFT,
            SampleReport.HASH,
            null,
            Instant.EPOCH);
    assertThat(String.join(" ", pages(content)))
        .contains("No cut line or action", "no signed head yet", "No dissenting reason")
        .doesNotContain("Charts", "Figures", "Actions");
  }

  @Test
  void curvesAndAGraphTooLargeForThePagePrintInsideIt() throws IOException {
    Chart.Axis axis = new Chart.Axis("Years", null, null, false, null, null, null, null);
    List<Curves.Sample> samples = List.of(Curves.Sample.at(0, 1), Curves.Sample.at(40, 0.2));
    Curves curves =
        new Curves(
            new Chart.Heading("survival", "Survival", "", ""),
            axis,
            new Chart.Axis("Share", null, null, false, null, null, null, null),
            List.of(new Curves.Series("Fitted", Curves.Style.LINE, 0, samples)),
            List.of(new Curves.Mark(25, "Overhaul")));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int i = 1; i < 32; i++) {
      nodes.add(Graph.Node.plain("n" + i, "", "Gate" + i, Graph.Symbol.OR));
      if (i > 1) {
        edges.add(new Graph.Edge("n" + i / 2, "n" + i, Chart.Tone.PLAIN));
      }
    }
    Graph tree =
        new Graph(new Chart.Heading("tree", "Tree", "", ""), Graph.Flow.TREE, nodes, edges);
    Result result =
        new Result("", true, List.of(), List.of(tree, curves), List.of(), List.of(), List.of());
    assertThat(String.join(" ", pages(SAMPLE.content(State.DRAFT, result))))
        .contains("Gate1 ", "Gate16", "Gate31", "Survival", "Overhaul", "Years");
  }

  /** Each page's glyphs as they were painted, which a reader of text would put back in order. */
  private static List<String> glyphs(ReportContent content) throws IOException {
    StringBuilder painted = new StringBuilder();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition glyph) {
            painted.append(glyph.getUnicode());
          }

          @Override
          protected void endPage(PDPage page) {
            painted.append('\f');
          }
        };
    try (PDDocument document = Loader.loadPDF(DecisionReport.pdf(content))) {
      stripper.getText(document);
    }
    return List.of(painted.toString().split("\f"));
  }

  /** The text of each page on one line, having checked the place and font of every glyph. */
  private static List<String> pages(ReportContent content) throws IOException {
    List<String> misprinted = new ArrayList<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition glyph) {
            boolean across = glyph.getX() > 49 && glyph.getX() + glyph.getWidth() < 547;
            boolean down = glyph.getY() > 40 && glyph.getY() < 813;
            if (!across || !down || !glyph.getFont().isEmbedded()) {
              misprinted.add(glyph + " at " + glyph.getX() + ", " + glyph.getY());
            }
            super.processTextPosition(glyph);
          }
        };
    stripper.setSortByPosition(true);
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(DecisionReport.pdf(content))) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("[\\s\\h]+", " "));
      }
    }
    assertThat(misprinted).isEmpty();
    return pages;
  }
}
