package org.gridpanel.method.tree.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.tree.engine.FuzzyEquality;
import org.gridpanel.method.tree.engine.GradedRisk;
import org.gridpanel.method.tree.engine.Scenario;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;

/** What the result of a tree says in words. */
record TreeWording(TreeModel model, TreeSolution solution, Scenario scenario) {
  private static final int MOST_TIES = 5;

  List<String> warnings() {
    Tree tree = solution.tree();
    List<String> warnings = new ArrayList<>(scenario.ties().stream().limit(MOST_TIES).toList());
    if (solution.anyLoss()) {
      warn(
          warnings,
          tree.events().filter(event -> solution.loss(event) == null).mapToObj(tree::node),
          "There is no loss for %s, so the gates above have no risk, and the events are ranked by"
              + " their effect on the top.");
      warn(
          warnings,
          tree.shared().stream(),
          "Shared between gates: %s. The probabilities allow for that exactly, but an AND may count"
              + " the same loss twice.");
    }
    if (tree.size() < model.nodes().size()) {
      Set<String> used = TreeModel.byName(tree.nodes()).keySet();
      warn(
          warnings,
          model.nodes().stream().filter(node -> !used.contains(node.name())),
          "Not connected to the top, and left out: %s.");
    }
    warn(
        warnings,
        IntStream.range(0, tree.size())
            .filter(node -> !solution.compiled().hasValue(node))
            .mapToObj(tree::node),
        "The tree is so large that only the gates near the top could be kept. These have no figures"
            + " of their own: %s.");
    warn(
        warnings,
        tree.nodes().stream()
            .filter(node -> !node.known().grades().isEmpty())
            .filter(node -> GradedRisk.relation(node, model.settings()).isEmpty()),
        "Graded risk needs a relation matrix, and there is none for %s.");
    if (solution.fuzzy() && !solution.compiled().coherent()) {
      warnings.add(
          "The tree has NOT or XOR gates. The likeliest values are exact, but the ranges are outer"
              + " bounds: they hold every value that the events' ranges allow, and may be wider"
              + " than need be.");
    }
    return warnings;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Basic events are taken to be independent. An event under several gates is the same event"
            + " each time, and counts once.");
    if (solution.anyLoss()) {
      notes.add(
          "Risk is probability times loss. An AND adds its inputs' losses, and an OR charges the"
              + " largest to its whole probability, so a gate's risk is no expected loss.");
    }
    if (solution.compiled().isConstant(Tree.TOP, true)) {
      notes.add("The top is certain, whatever the basic events do.");
    } else if (solution.top().upper() == 0) {
      notes.add("The top is impossible, so shares of its probability are undefined.");
    }
    return notes;
  }

  String comparison(Triangle said, FuzzyEquality equality) {
    String scale = model.words().probability(solution.tree().node(Tree.TOP)).name();
    return ("Asked directly, the panel puts the top at %s. Its degree of equality with the computed"
            + " result is %s on the words of %s: %s.")
        .formatted(
            Display.EN
                .chances(said.lower(), said.upper())
                .within(said.mode(), said.lower(), said.upper()),
            Display.EN.number(equality.degree()),
            scale.isEmpty() ? "the given scale" : "the scale “" + scale + "”",
            equality.verdict());
  }

  private static void warn(List<String> warnings, Stream<TreeNode> nodes, String sentence) {
    List<String> names = nodes.map(TreeNode::name).toList();
    if (!names.isEmpty()) {
      warnings.add(sentence.replace("%s", Sentences.list(names)));
    }
  }
}
