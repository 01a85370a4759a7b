package org.gridpanel.panel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.workbook.Sheet;
import org.junit.jupiter.api.Test;

class ExportsIT {
  private static final String FORMULA = "=SUM(A1)";

  private static TestStudy answered(boolean named) {
    TestStudy study = TestStudy.ranking(FORMULA, "Прекидач").set("namesInReports", named);
    study.experts("expert1", "expert2").open().answer("expert1", "7-9", "2");
    var apart =
        Map.of("question", study.questions().get(0).id(), "answer", "3", "reason", "New drive.");
    Api.as("expert2").post(study.path("/rounds/1/answers"), Map.of("answers", List.of(apart))).ok();
    return study.close();
  }

  private static Api.Reply file(TestStudy study, String rest) {
    return Api.as("auditor").get(study.path("/results/1" + rest));
  }

  private static String report(TestStudy study) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file(study, "/report").ok().bytes())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void noFileNamesAnExpertWhoWasPromisedOtherwise() throws IOException {
    TestStudy study = answered(false);
    String pseudonym = study.pseudonym("expert2");
    assertThat(file(study, "/tables/answers/file").ok().text())
        .contains(pseudonym)
        .doesNotContain("expert2");
    Sheet sheet = Workbook.read("f", file(study, "/workbook").ok().bytes()).sheet("answers");
    assertThat(AnswerSheet.of(sheet, AnswerSheet.ANSWERS).experts())
        .containsExactlyInAnyOrder(study.pseudonym("expert1"), pseudonym);
    assertThat(report(study))
        .contains("DRAFT", pseudonym + " 3 7 to 9 “New drive.”")
        .doesNotContain("expert1", "expert2");
  }

  @Test
  void exportedAnswersReadBackAsTheyWereGivenAndTextIsNoFormula() throws IOException {
    TestStudy study = answered(true);
    for (String format : List.of("csv", "xlsx")) {
      byte[] bytes = file(study, "/tables/answers/file?format=" + format).ok().bytes();
      AnswerSheet read =
          AnswerSheet.of(Workbook.read("f", bytes).sheets().get(0), AnswerSheet.ANSWERS);
      assertThat(read.items()).containsExactly(FORMULA, "Прекидач");
      assertThat(read.experts()).containsExactlyInAnyOrder("expert1", "expert2");
      assertThat(List.of(read.typed(0), read.typed(1), read.typed(2)))
          .containsExactlyInAnyOrder("7-9", "3", "2");
    }
    assertThat(file(study.decide(1), "/tables/decision-plan/file").ok().text())
        .contains("\n'=SUM(A1),,1,Surely in,,Replace,Maintenance,2099-05-01,\n");
    assertThat(report(study)).contains("expert2 3 7 to 9 “New drive.”", "Прекидач");

    Api.Reply chart = file(study, "/charts/ranking/file").ok();
    assertThat(chart.headers().firstValue("Content-Type").orElseThrow()).startsWith("image/svg");
    assertThat(chart.text()).contains("<svg", "Прекидач");
    assertThat(file(study, "/charts/pie/file").expect(404).text()).contains("It has: ranking");
    Api.as("expert1").get(study.path("/results/1/report")).expect(403);
    Api.as("coordinator2").get(study.path("/results/1/workbook")).expect(404);
  }
}
