package org.gridpanel.panel.approval;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.record.replay.Provenance;
import org.gridpanel.record.replay.Provenance.Cost;
import org.gridpanel.record.replay.Provenance.Entered;
import org.gridpanel.record.replay.Provenance.Statement;
import org.gridpanel.record.replay.Provenance.Weight;
import org.gridpanel.record.replay.Uncounted;

/** Words a result's provenance. It counts experts and never points at one. */
final class ProvenanceWording {
  private final List<Statement> all = new ArrayList<>();

  List<Statement> all() {
    return List.copyOf(all);
  }

  /** {@code open} is the round that is open, or was at the approval; else 0. */
  ProvenanceWording answers(int round, AnswerCounts counts, int open, boolean approved) {
    String text =
        counts.counted() == 0
            ? "No expert’s answer counts: the figures are the model’s own."
            : "%s from %s, as of round %d."
                .formatted(
                    count(counts.counted(), "answer"), count(counts.experts(), "expert"), round);
    if (counts.earlier() > 0) {
      text +=
          " "
              + counts.earlier()
              + " of them "
              + were(counts.earlier())
              + " given in an earlier round.";
    }
    if (open > round) {
      String state = approved ? " was open at the approval" : " is still open";
      text += " Round " + open + state + ", and its answers do not count here.";
    }
    return add("Answers", text, open > round);
  }

  ProvenanceWording uncounted(Uncounted uncounted) {
    return uncounted.isEmpty()
        ? this
        : add(Provenance.NOT_COUNTED, uncounted.sentence() + " " + uncounted.restsOn(), true);
  }

  ProvenanceWording entered(List<Entered> entered, AnswerCounts counts) {
    if (counts.counted() == 0) {
      return this;
    }
    if (entered.isEmpty()) {
      return add("Entered by", "The experts gave every answer themselves.", false);
    }
    int answers = entered.stream().mapToInt(Entered::answers).sum();
    List<String> by = entered.stream().map(Entered::coordinator).distinct().sorted().toList();
    return add(
        "Entered by",
        "%d of %s %s entered by %s on behalf of %s."
            .formatted(
                answers,
                count(counts.counted(), "answer"),
                were(answers),
                Sentences.list(by),
                count(counts.entered().size(), "expert")),
        true);
  }

  ProvenanceWording leftOut(AnswerCounts counts) {
    List<String> whose = new ArrayList<>();
    if (counts.removed() > 0) {
      whose.add(count(counts.removed(), "expert") + " who " + were(counts.removed()) + " removed");
    }
    if (counts.weightless() > 0) {
      whose.add(count(counts.weightless(), "expert") + " with a weight of 0");
    }
    return whose.isEmpty()
        ? this
        : add("Left out", "The answers of " + Sentences.list(whose) + " do not count.", true);
  }

  ProvenanceWording weights(List<Weight> weights) {
    if (weights.size() < 2) {
      return this;
    }
    DoubleSummaryStatistics range =
        weights.stream().mapToDouble(Weight::weight).summaryStatistics();
    if (range.getMin() == range.getMax()) {
      return add("Weights", "All experts have the same weight.", false);
    }
    String origins =
        weights.stream()
            .collect(Collectors.groupingBy(Weight::origin, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(ProvenanceWording::origin)
            .collect(Collectors.joining(" "));
    return add(
        "Weights",
        "The experts’ weights are unequal, from %s to %s. %s"
            .formatted(
                Display.EN.number(range.getMin()), Display.EN.number(range.getMax()), origins),
        true);
  }

  ProvenanceWording costs(List<Cost> costs) {
    if (costs.isEmpty()) {
      return this;
    }
    List<String> parts = new ArrayList<>();
    List<String> over = names(costs, true, true);
    List<String> typed = names(costs, false, true);
    int kept = names(costs, true, false).size();
    int unknown = names(costs, false, false).size();
    if (!over.isEmpty()) {
      parts.add("The model’s cost was typed over for " + Sentences.list(over) + ".");
    }
    if (!typed.isEmpty()) {
      parts.add("A cost was typed in for " + Sentences.list(typed) + ".");
    }
    if (kept > 0) {
      parts.add(
          kept == costs.size()
              ? "Every cost is the model’s."
              : count(kept, "cost") + (kept == 1 ? " is" : " are") + " the model’s.");
    }
    if (unknown > 0) {
      parts.add(count(unknown, "item") + (unknown == 1 ? " has" : " have") + " no cost.");
    }
    return add("Costs", String.join(" ", parts), !over.isEmpty() || !typed.isEmpty());
  }

  private ProvenanceWording add(String topic, String text, boolean caution) {
    all.add(new Statement(topic, text, caution));
    return this;
  }

  private static List<String> names(List<Cost> costs, boolean inModel, boolean typed) {
    return costs.stream()
        .filter(cost -> (cost.model() != null) == inModel && (cost.typed() != null) == typed)
        .map(Cost::name)
        .toList();
  }

  private static String origin(Map.Entry<String, Long> experts) {
    return experts.getKey() + ": " + count(experts.getValue(), "expert") + ".";
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String were(int count) {
    return count == 1 ? "was" : "were";
  }
}
