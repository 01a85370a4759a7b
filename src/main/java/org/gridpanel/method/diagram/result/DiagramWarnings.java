package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.diagram.engine.Strategy;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.RowKey;
import org.jspecify.annotations.Nullable;

/** What weakens a diagram's result, and how to read it. */
final class DiagramWarnings {
  private final DiagramInput setup;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> inexact = new ArrayList<>();

  DiagramWarnings(DiagramInput setup) {
    this.setup = setup;
    PanelTables panel = setup.tables();
    Diagram diagram = setup.diagram();
    List<RowKey> open =
        panel.rows(
            key -> !panel.answered(key) && !panel.spared.contains(diagram.node(key.node()).id()));
    warnOf(
        open.stream().filter(key -> diagram.node(key.node()).row(key.row()).isEmpty()),
        "Neither the model nor the panel gives %s, so any chances are allowed there.");
    warnOf(
        open.stream()
            .filter(key -> diagram.node(key.node()).asked())
            .filter(key -> !diagram.node(key.node()).row(key.row()).isEmpty()),
        "No expert answered %s, so the model's own numbers stand there.");
    if (panel.experts.size() == 1) {
      warnings.add("Only one expert's answers count, so the ranges cannot show any disagreement.");
    } else if (panel.experts.size() > 1) {
      warnOf(
          panel.rows(key -> panel.answers(key) == 1).stream(),
          "Only one expert answered %s, so no disagreement can show there.");
      notes.add(
          setup.expertsApart()
              ? "Each expert's diagram is bounded, and the ranges are pooled ("
                  + panel.pooling.key()
                  + "). Dominance, the sweep and what to ask next use the pooled tables."
              : "Each entry is pooled ("
                  + panel.pooling.key()
                  + "), and the diagram is solved once.");
    }
    if (setup.halfWidth() > 0) {
      notes.add(
          "Every plain chance may be off by " + Numbers.exact(setup.halfWidth()) + " either way.");
    }
  }

  private void warnOf(Stream<RowKey> keys, String wording) {
    List<String> nodes = keys.map(key -> setup.diagram().node(key.node()).name()).toList();
    if (!nodes.isEmpty()) {
      String rows = nodes.size() == 1 ? "1 row of " : nodes.size() + " rows of ";
      warnings.add(wording.formatted(rows + Sentences.list(nodes.stream().distinct().toList())));
    }
  }

  void ofRanking(OptionRanking ranking, @Nullable Dominance dominance, boolean withEvidence) {
    if (!ranking.bounds.stream().allMatch(Bounds::exact)) {
      inexact.add("the ranking");
    }
    if (dominance != null && !dominance.exact()) {
      inexact.add("dominance");
    }
    notes.addAll(Sentences.unanimity(ranking.placings));
    if (setup.isNetwork()) {
      return;
    }
    notes.add((setup.highIsBest() ? "High" : "Low") + " is best.");
    if (setup.diagram().all(DiagramNode.Kind.VALUE).length == 0) {
      warnings.add("The diagram has no value node, so every option is worth 0.");
    }
    List<Strategy.Policy> policies = ranking.pooled.strategy.policies();
    if (policies.size() > 1 && !ranking.pooled.tables.crisp()) {
      notes.add("Later decisions follow the policy that is best at the rows' centres.");
    }
    if (!Strategy.ordered(ranking.pooled.tables)) {
      warnings.add(
          "The arcs do not say in which order the decisions are taken. This order is assumed: "
              + policies.stream()
                  .map(policy -> setup.diagram().node(policy.decision()).name())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (!policies.isEmpty() && !policies.get(0).given().isEmpty()) {
      notes.add(
          "Something is known before the first decision. An option's value is that of choosing it"
              + " whatever is seen; the best policy may do better.");
    }
    if (!policies.isEmpty()) {
      notes.add(
          "In the marginals, decisions follow the best policy unless the evidence sets them.");
    }
    if (withEvidence) {
      notes.add("The evidence applies to the marginals, and not to the options' values.");
    }
  }

  void ofBeliefs(Posteriors beliefs) {
    warnings.addAll(beliefs.warnings());
    if (!beliefs.exact()) {
      inexact.add("the marginals");
    }
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> notes() {
    String precision =
        inexact.isEmpty()
            ? "The bounds are exact: what tables reach and what none can pass meet within"
                + " a millionth."
            : ("The search stopped before the attained and guaranteed bounds met for %s. The true"
                    + " ends lie between the two; a larger budget may bring them closer.")
                .formatted(Sentences.list(inexact));
    return Stream.concat(Stream.of(precision), notes.stream()).toList();
  }
}
