package org.gridpanel.app.demo;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.method.Model;

/** The demo's studies that stand apart from its register. */
@Dependent
class DemoStudies {
  @Inject private DemoSteps workflow;

  /** Approved after two rounds. */
  void breakers() {
    Examples.Outline outline = Examples.outline("breakers");
    String study =
        workflow.create(
            DemoAccounts.COORDINATOR, outline, Examples.ranking("demo/breakers-model.json"));
    List<Examples.Said> answers = new ArrayList<>(Examples.answers("demo/breakers-answers.csv"));
    answers.addAll(Examples.importance("demo/breakers-importance.csv"));
    workflow.ask(study, answers);
    workflow.close(study, 1);
    workflow.ask(study, answers);
    int result = workflow.close(study, 2);
    workflow.plan(study, result, null, 400_000.0, "demo/breakers-decisions.csv");
    workflow.submit(
        DemoAccounts.COORDINATOR,
        study,
        result,
        "Five replacements use the whole budget. Among the borderline breakers, those that switch"
            + " most often go first.");
    workflow.approve(
        DemoAccounts.SECOND_COORDINATOR,
        study,
        result,
        "Agreed. Repeat the gas sample of Riverside CB4, as one expert urges.");
  }

  /** Waiting for approval. */
  void equipment() {
    Examples.Outline outline =
        new Examples.Outline(
            Examples.outline("equipment").settings(), Examples.experts("equipment-weights.csv"));
    String study =
        workflow.create(DemoAccounts.SECOND_COORDINATOR, outline, Examples.rpn("equipment.csv"));
    workflow.ask(study, Examples.answers("equipment-scores.csv"));
    int result = workflow.close(study, 1);
    workflow.plan(study, result, 2, null, "demo/equipment-decisions.csv");
    workflow.submit(
        DemoAccounts.SECOND_COORDINATOR, study, result, "The crew has time for two measures.");
  }

  void strategies() {
    String study = create("strategies", Examples.ranking("demo/strategies-model.json"));
    workflow.ask(study, Examples.answers("breaker-risk-5.csv"));
    workflow.decide(study, workflow.close(study, 1), 1, "Adopt this strategy");
  }

  void diagram() {
    Model<?> published = Model.fromTemplate("diagram", "breaker");
    decide("diagram", published.withRules(Map.of("half-width", "2")), 1, "Adopt this strategy");
  }

  void fmea() {
    decide(
        "fmea",
        Examples.filled(Model.empty("fmea"), "modes", "breaker-fmea.csv"),
        2,
        "Add it to the yearly test");
  }

  void tree() {
    Model<?> tree = Examples.filled(Model.empty("tree"), "nodes", "demo/tree.csv");
    decide("tree", tree.withRules(Map.of("loss_unit", "GBP")), 2, "Review its safeguards");
  }

  void lines() {
    Model<?> lines = Examples.filled(Model.empty("lines"), "lines", "lines.csv");
    decide(
        "lines", Examples.filled(lines, "faults", "line-faults.csv"), 1, "Inspect it from the air");
  }

  void replacement() {
    Model<?> station = Model.fromTemplate("replacement", "substation");
    decide("replacement", station.withRules(Map.of("currency", "GBP")), 1, "Carry it out");
  }

  void calibration() {
    String study =
        create(
            "calibration",
            Examples.filled(
                Model.empty("calibration"), "quantities", "calibration-quantities.csv"));
    workflow.ask(study, Examples.quantiles("demo/calibration-answers.csv"));
    workflow.signOff(study, workflow.close(study, 1));
  }

  private void decide(String key, Model<?> model, int count, String action) {
    String study = create(key, model);
    workflow.decide(study, workflow.solve(study), count, action);
  }

  private String create(String key, Model<?> model) {
    return workflow.create(DemoAccounts.COORDINATOR, Examples.outline(key), model);
  }
}
