package org.gridpanel.app.web.accessibility;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;

/** A small study of each method, with invented answers. */
public final class SmallStudies {
  private SmallStudies() {}

  /** One question in words and one as a range, about each of three breakers. */
  static TestStudy ranking() {
    return TestStudy.of(
        "ranking",
        """
        {"items": [
           {"name": "CB1", "group": "North", "cost": 7000, "notes": "It leaks oil.",
            "attributes": [{"name": "Built", "value": "1979"}]},
           {"name": "CB2", "group": "North", "cost": 5000},
           {"name": "CB3", "group": "South", "cost": 9000}],
         "criteria": [
           {"name": "Condition", "scale": {"low": 0, "high": 10, "words": [
              {"label": "Low", "lower": 0, "mode": 2, "upper": 4},
              {"label": "Medium", "lower": 3, "mode": 5, "upper": 7},
              {"label": "High", "lower": 6, "mode": 8, "upper": 10}]}},
           {"name": "Life used", "scale": {"low": 0, "high": 100, "unit": "%"}}]}
        """);
  }

  static TestStudy calibration() {
    return TestStudy.of("calibration")
        .table(
            "quantities",
            "item,unit,true_value\nFaults,faults,25\nOutage,h,41\nNext year,faults,\n");
  }

  /** With a result. A method that is new to this list fails the test. */
  public static TestStudy solved(String method) {
    return switch (method) {
      case "ranking" -> byPanel(ranking());
      case "calibration" -> byPanel(calibration());
      case "health" -> byPanel(TestStudy.of(method, ExampleReviews.of("invented", 3).json()));
      case "plan" -> TestStudy.of(method, ExamplePlans.of("invented", 6).json()).analyse(Map.of());
      case "diagram" -> byPanel(TestStudy.fromTemplate(method, "breaker"));
      case "rpn" ->
          byOne(
              TestStudy.of(method)
                  .table(
                      "equipment",
                      "item,failure_rate,severity,detection\nBreaker,1e-5,4,5\nCable,8e-6,5,6"));
      case "fmea" ->
          byOne(
              TestStudy.of(method)
                  .table(
                      "modes",
                      """
          Component,Failure mode,Effect,Severity,Cause,Occurrence,Detection,Action,Action done
          Drive,Fails to open,The busbar is lost,9,Coil burnt out,3,2,Fit a second coil,yes
          Interrupter,Gas leak,Lockout,7,Worn seals,6,4,Replace the seals,no
          """));
      case "tree" ->
          byOne(
              TestStudy.of(method)
                  .table("nodes", Path.of("examples/cable-tree.csv"))
                  .table("if-then", Path.of("examples/cable-rules.csv"))
                  .table("observations", Path.of("examples/cable-observations.csv")));
      case "lines" ->
          byOne(
              TestStudy.of(method)
                  .table("lines", "line,length_km\nRidge,40\nValley,60\n")
                  .table("faults", Path.of("examples/line-faults.csv")));
      case "replacement" -> TestStudy.fromTemplate(method, "substation").analyse(Map.of());
      default ->
          throw new AssertionError("There is no study of the method " + method + " to look at.");
    };
  }

  private static TestStudy byOne(TestStudy study) {
    return study
        .experts("expert1")
        .open()
        .answer("expert1", question -> answer(question, 1))
        .close();
  }

  /** Enough experts that each may see the others' answers. */
  private static TestStudy byPanel(TestStudy study) {
    study.experts("expert1", "expert2", "expert3", "expert4").open();
    for (int expert : new int[] {1, 2, 3, 4}) {
      study.answer("expert" + expert, question -> answer(question, expert));
    }
    return study.submitAnswers("expert1").close();
  }

  private static String answer(Question question, int expert) {
    Scale scale = question.scale();
    if (question.form() instanceof AnswerForm.Quantiles) {
      return "%s | %s | %s".formatted(5 * expert, 20 + 5 * expert, 45 + 5 * expert);
    }
    if (question.form() instanceof AnswerForm.Row row) {
      long even = Math.round(scale.high() / row.parts().size());
      return String.join(
          " | ",
          Collections.nCopies(row.parts().size(), (even - expert) + " to " + (even + expert)));
    }
    double place = 0.1 * (expert + Math.floorMod(question.subject().hashCode(), 4));
    return scale.bounded() ? Numbers.format(scale.at(place)) : "100";
  }
}
