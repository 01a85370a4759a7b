package org.gridpanel.method.tree.result;

import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeModel;

/** Which event to act on, how likely the top is, and how sure both are. */
record TreeOpening(
    TreeModel model,
    TreeSolution solution,
    Importance importance,
    List<Placing> placings,
    Map<Integer, Double> narrowing) {

  /** {@code pooled} if the figures are a panel's. */
  Opening opening(boolean pooled) {
    return words(pooled)
        .showing(
            importance.byRisk() ? "ranking" : "importance",
            "ranking",
            "event",
            "lower",
            "mode",
            "upper");
  }

  private Opening words(boolean pooled) {
    Triangle top = solution.top();
    String name = "“" + solution.tree().node(Tree.TOP).name() + "”";
    if (solution.compiled().isConstant(Tree.TOP, false) || top.upper() == 0) {
      return new Opening(
          "There is nothing to prevent.",
          "",
          Firmness.FIRM,
          name + " is impossible: its probability is 0.",
          "");
    }
    if (solution.compiled().isConstant(Tree.TOP, true)
        || solution.support().least().no(Tree.TOP) == 0) {
      return new Opening(
          "Check the tree’s gates and figures.",
          "",
          Firmness.FIRM,
          name + " is certain: its probability is 1.",
          "");
    }
    // Only a panel's questions are sure to be about the model's period.
    String period = pooled ? " " + model.settings().period() : "";
    Notation style = Display.EN.chances(top.lower(), top.mode(), top.upper());
    String chance =
        style.of(top.lower()).equals(style.of(top.upper()))
            ? "The chance of %s%s is %s.".formatted(name, period, style.of(top.mode()))
            : "The chance of %s%s is most likely %s, and could be from %s to %s%s."
                .formatted(
                    name,
                    period,
                    style.of(top.mode()),
                    style.of(top.lower()),
                    style.of(top.upper()),
                    pooled ? " within the panel’s pooled ranges" : "");
    if (placings.isEmpty() || figure(0).upper() <= 0) {
      return new Opening(
          "Preventing any one event does not help. " + chance,
          "",
          Firmness.UNKNOWN,
          "",
          change(name));
    }
    Firmness firmness = firmness();
    return new Opening(
        "Act first on %s. %s".formatted(leaders(), chance),
        stake(name),
        firmness,
        reason(firmness) + Sentences.unanimousLead(placings),
        change(name));
  }

  private String stake(String top) {
    String first = quoted(placings.get(0));
    if (importance.byRisk()) {
      Triangle risk = figure(0);
      return "Its chance times its loss puts the risk of %s at %s."
          .formatted(first, LossUnit.of(model).range(risk.lower(), risk.upper()));
    }
    Double share = importance.fussellVesely(placings.get(0).index());
    return (solution.anyLoss() ? "Some events have no loss" : "No losses are given")
        + ", so there is no amount."
        + (share == null || share <= 0
            ? ""
            : " Preventing %s makes %s less likely by %s of its present chance."
                .formatted(first, top, Display.EN.share(Math.min(1, share))));
  }

  private Firmness firmness() {
    if (placings.size() == 1) {
      return Firmness.FIRM;
    }
    if (Sentences.rangeless(placings)) {
      return Firmness.UNKNOWN;
    }
    if (placings.get(1).rank() == 1) {
      return Firmness.OPEN;
    }
    if (rivals(figure(0).lower()).isEmpty()) {
      return Sentences.rangeless(placings.subList(0, 2)) ? Firmness.UNKNOWN : Firmness.FIRM;
    }
    return rivals(figure(0).mode()).isEmpty() ? Firmness.FAIRLY_FIRM : Firmness.OPEN;
  }

  private String reason(Firmness firmness) {
    if (placings.size() == 1) {
      return "It is the only basic event.";
    }
    boolean tie = placings.get(1).rank() == 1;
    String lead =
        leaders()
            + (importance.byRisk()
                ? (tie ? " carry" : " carries") + " the largest risk"
                : (tie ? " add" : " adds") + " most to it");
    return lead
        + switch (firmness) {
          case UNKNOWN -> ". The leading events have no range, so nothing shows how sure that is.";
          case FIRM -> ", and no other event’s range reaches its own.";
          case FAIRLY_FIRM ->
              ". Only if it is below its likeliest could %s matter more."
                  .formatted(Sentences.either(rivals(figure(0).lower())));
          case OPEN ->
              tie
                  ? ": the figures do not separate them."
                  : ", but within the ranges %s could matter more."
                      .formatted(Sentences.either(rivals(figure(0).mode())));
        };
  }

  private String change(String top) {
    return TreeCharts.leading(narrowing).stream()
        .findFirst()
        .map(
            event ->
                "Find out more about “%s”: its range makes up %s of the range of %s."
                    .formatted(
                        solution.tree().node(event).name(),
                        Display.EN.share(narrowing.getOrDefault(event, 0.0)),
                        top))
        .orElse("");
  }

  /** The other events whose range reaches above this figure. */
  private List<String> rivals(double figure) {
    return placings.stream()
        .skip(1)
        .filter(each -> each.interval().upper() > figure)
        .map(TreeOpening::quoted)
        .toList();
  }

  private String leaders() {
    return Sentences.list(
        placings.stream().takeWhile(each -> each.rank() == 1).map(TreeOpening::quoted).toList());
  }

  /** Events are often named by whole sentences, such as "Relay fails". */
  private static String quoted(Placing event) {
    return "“" + event.subject().name() + "”";
  }

  private Triangle figure(int position) {
    return importance.figure(placings.get(position).index(), importance.byRisk());
  }
}
