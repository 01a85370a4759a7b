package org.gridpanel.method;

import java.util.List;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.calibration.CalibrationMethod;
import org.gridpanel.method.diagram.DiagramMethod;
import org.gridpanel.method.fmea.FmeaMethod;
import org.gridpanel.method.health.HealthMethod;
import org.gridpanel.method.lines.LinesMethod;
import org.gridpanel.method.plan.PlanMethod;
import org.gridpanel.method.ranking.RankingMethod;
import org.gridpanel.method.replacement.ReplacementMethod;
import org.gridpanel.method.rpn.RpnMethod;
import org.gridpanel.method.tree.TreeMethod;

/** The one registry of study methods. */
public final class Methods {
  private static final List<Method<?>> ALL =
      List.of(
          new RankingMethod(),
          new RpnMethod(),
          new FmeaMethod(),
          new DiagramMethod(),
          new TreeMethod(),
          new LinesMethod(),
          new ReplacementMethod(),
          new CalibrationMethod(),
          new HealthMethod(),
          new PlanMethod());

  private Methods() {}

  public static List<Method<?>> all() {
    return ALL;
  }

  public static Method<?> byKey(String key) {
    for (Method<?> method : ALL) {
      if (method.key().equals(key)) {
        return method;
      }
    }
    String keys = ALL.stream().map(Method::key).collect(Collectors.joining(", "));
    throw Refusal.invalid("There is no method \"" + key + "\". Choose from: " + keys + ".");
  }
}
