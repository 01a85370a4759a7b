package org.gridpanel.panel.approval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.Standing;
import org.gridpanel.panel.approval.RankedDecision.Line;
import org.jspecify.annotations.Nullable;

/**
 * A decision between alternatives. The one with an action is chosen; a beaten one needs a reason.
 */
record AlternativeChoice(List<Line> lines) {

  static AlternativeChoice of(
      List<Standing> standings,
      Alternatives alternatives,
      List<Decision.Item> items,
      List<@Nullable Double> costs) {
    Map<String, String> names =
        standings.stream().collect(Collectors.toMap(Standing::subjectId, Standing::name));
    Map<String, String> beatenBy = new HashMap<>();
    alternatives
        .proofs()
        .forEach(proof -> beatenBy.putIfAbsent(proof.worse(), names.get(proof.better())));
    // Being surely better is transitive, so an alternative that alone is unbeaten beats all others.
    Zone unbeaten = beatenBy.size() == standings.size() - 1 ? Zone.IN : Zone.BORDERLINE;
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < standings.size(); i++) {
      String better = beatenBy.getOrDefault(standings.get(i).subjectId(), "");
      Zone zone = better.isEmpty() ? unbeaten : Zone.OUT;
      boolean against = zone == Zone.OUT && !items.get(i).action().isEmpty();
      lines.add(new Line(standings.get(i), items.get(i), costs.get(i), zone, against, better));
    }
    return new AlternativeChoice(lines);
  }

  List<Problem> obstacles() {
    List<Line> chosen = chosen();
    if (chosen.size() != 1) {
      String advice = chosen.isEmpty() ? "Choose one of the alternatives." : inWords();
      return List.of(new Problem("The choice", advice));
    }
    Line line = chosen.get(0);
    return line.againstRanking() && line.item().reason().isEmpty()
        ? List.of(
            new Problem(
                line.standing().name(),
                "“" + line.beatenBy() + "” is surely better, so this choice needs a reason."))
        : List.of();
  }

  String inWords() {
    List<Line> chosen = chosen();
    if (chosen.size() != 1) {
      return chosen.isEmpty()
          ? "No alternative is chosen yet."
          : chosen.size() + " alternatives have an action, but only one can be chosen.";
    }
    Line line = chosen.get(0);
    String choose = "Choose “" + line.standing().name() + "”";
    if (line.againstRanking()) {
      return choose + ", although “" + line.beatenBy() + "” is surely better.";
    }
    if (line.zone() == Zone.IN) {
      return lines.size() == 1
          ? choose + ", the only alternative."
          : choose + ", which is surely the best of " + lines.size() + " alternatives.";
    }
    long running = lines.stream().filter(each -> each.zone() != Zone.OUT).count();
    return choose + ". It is one of " + running + " alternatives that no other surely beats.";
  }

  private List<Line> chosen() {
    return lines.stream().filter(Line::acted).toList();
  }
}
