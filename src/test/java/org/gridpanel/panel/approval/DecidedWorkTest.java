package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.ExamplePlans;
import org.junit.jupiter.api.Test;

class DecidedWorkTest {
  private static final Model<?> MODEL = Model.fromTemplate("replacement", "substation");
  private static final Result RESULT =
      MODEL.solve(new Panel(List.of(), List.of()), Map.of(), done -> {});

  private static List<DecidedWork.Work> choosing(String alternative) {
    var plan =
        new Decision(
            null,
            null,
            List.of(new Decision.Item(alternative, "Go ahead", "Works", null, "", null)));
    return DecidedWork.of(MODEL, RESULT, RankedDecision.of(RESULT, plan, 1));
  }

  @Test
  void aChosenPlanIsADecisionOnEachOfItsBreakers() {
    List<String> breakers =
        RESULT.table("plan").orElseThrow().rows().stream()
            .map(row -> String.valueOf(row.cells().get(0)))
            .toList();
    List<DecidedWork.Work> work = choosing("best-plan");
    assertThat(work).extracting(DecidedWork.Work::subject).isNotEmpty().isEqualTo(breakers);
    assertThat(work)
        .allMatch(each -> each.action().equals("Replace") && each.owner().equals("Works"));
    assertThat(choosing("nothing")).isEmpty();
  }

  @Test
  void aPlansJobsAreDecisionsOnItsAssets() {
    Model<?> plan = ExamplePlans.worded(field -> field);
    Result result = plan.solve(new Panel(List.of(), List.of()), Map.of(), done -> {});
    List<DecidedWork.Work> work =
        DecidedWork.of(plan, result, RankedDecision.of(result, Decision.EMPTY, 0));
    // The example pins the first asset's replacement to 2028.
    assertThat(work)
        .filteredOn(job -> job.subjectId().equals("1"))
        .singleElement()
        .satisfies(
            job -> {
              assertThat(job.action()).isEqualTo("Replace");
              assertThat(job.year()).isEqualTo(2028);
              assertThat(String.valueOf(job.cost())).startsWith("£");
            });
  }
}
