package org.gridpanel.method.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpanel.method.analysis.Sentences;

/** What a tree still lacks before it can be asked or solved. */
final class Gaps {
  private Gaps() {}

  /** A gap of the tree as a whole has no node. */
  static List<Wiring.Fault> of(TreeModel model) {
    List<Wiring.Fault> gaps = new ArrayList<>();
    if (model.nodes().isEmpty()) {
      return List.of(new Wiring.Fault("", "Add the top event and its causes."));
    }
    if (model.tree().isEmpty()) {
      gaps.add(
          new Wiring.Fault(
              "",
              "There are several tops: %s feed no gate. Connect them, or name the top event."
                  .formatted(Sentences.list(Wiring.tops(model.nodes())))));
    }
    Set<String> ruled = model.ruleBase().events();
    int levels = 0;
    for (Node node : model.nodesInUse()) {
      Known known = node.known();
      List<List<Double>> relation = GradedRisk.relation(node, model.settings());
      String gap = node.logic().gap();
      if (known.probability() != null && ruled.contains(node.name())) {
        gap = "has both a probability and IF-THEN rules. Remove one or the other.";
      } else if (!known.grades().isEmpty() && !relation.isEmpty()) {
        levels = levels == 0 ? relation.get(0).size() : levels;
        gap = gradesGap(known.grades().size(), relation, levels);
      }
      if (!gap.isEmpty()) {
        gaps.add(new Wiring.Fault(node.name(), "“" + node.name() + "” " + gap));
      }
    }
    return gaps;
  }

  private static String gradesGap(int grades, List<List<Double>> relation, int levels) {
    if (grades != relation.size()) {
      return "has %s grades, but its relation matrix has %s rows."
          .formatted(grades, relation.size());
    }
    return relation.get(0).size() == levels
        ? ""
        : "has a relation matrix of %s risk levels, and other events one of %s."
            .formatted(relation.get(0).size(), levels);
  }
}
