package org.gridpanel.method.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Steer;

/** Plans for the invented assets CB1 to CB6, from 2027 at 3.5 %. */
public final class ExamplePlans {
  private ExamplePlans() {}

  /** Of the first few, with no scenarios. */
  public static Model<PlanModel> of(String registerId, int size) {
    return of(
        ExampleReviews.copy(
            registerId, "Invented register", ExampleFleet.six().stream().limit(size).toList()),
        200_000,
        60_000,
        60_000);
  }

  public static Model<PlanModel> of(RegisterCopy copy, double... budgets) {
    var terms = new PlanTerms(2027, Arrays.stream(budgets).boxed().toList(), null, 0.035);
    return of(PlanModel.of(copy, Map.of(), terms).comparing(List.of()));
  }

  public static Model<PlanModel> of(PlanModel model) {
    return new Model<>(new PlanMethod(), model);
  }

  /** With one pinned asset, whose free texts come from their fields' names. */
  public static Model<PlanModel> worded(UnaryOperator<String> text) {
    Asset asset =
        ExampleFleet.six().get(0).toBuilder()
            .tag(text.apply("tag"))
            .name(text.apply("asset's name"))
            .station(text.apply("station"))
            .family(text.apply("family"))
            .build();
    RegisterCopy copy =
        ExampleReviews.copy(
            "invented", text.apply("register's title"), List.of(asset, ExampleFleet.six().get(1)));
    return of(
        of(copy, 60_000, 60_000)
            .content()
            .with(new Steer(1, JobAction.REPLACE, 2028, text.apply("reason for the pin"))));
  }

  /** A plan's rounds ask what its result names, and it has none yet. */
  public static List<String> healthQuestions(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(id -> id + "/health").toList();
  }
}
