package org.gridpanel.method.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Repeats;
import org.gridpanel.core.judgment.Answer;

/**
 * The answers that count, at most one for each expert and question, under pseudonyms.
 *
 * @param spared the ids of the subjects that lack answers only by the coordinator's choice, and so
 *     get no warning for it. It is not stored, so no figure or table may depend on it.
 */
public record Panel(
    List<Expert> experts, List<Judgment> judgments, @JsonIgnore Set<String> spared) {
  public Panel {
    experts = List.copyOf(experts);
    judgments = List.copyOf(judgments);
    spared = spared == null ? Set.of() : Set.copyOf(spared);
  }

  public Panel(List<Expert> experts, List<Judgment> judgments) {
    this(experts, judgments, Set.of());
  }

  /** Spares the subjects all of whose unanswered questions are among these. */
  public Panel sparing(List<Question> questions, Set<String> notAsked) {
    Set<String> answered = answered();
    Map<String, Boolean> byChoice = new HashMap<>();
    questions.stream()
        .filter(each -> !answered.contains(each.id()))
        .forEach(
            each ->
                byChoice.merge(
                    each.subjectId(), notAsked.contains(each.id()), Boolean::logicalAnd));
    return new Panel(
        experts, judgments, Maps.filterValues(byChoice, Boolean.TRUE::equals).keySet());
  }

  /** The ids of the questions to which an expert with weight gave a figure. */
  public Set<String> answered() {
    Set<String> names = heard().stream().map(Expert::name).collect(Collectors.toSet());
    return judgments.stream()
        .filter(each -> names.contains(each.expert()) && !each.answer().estimates().isEmpty())
        .map(Judgment::question)
        .collect(Collectors.toSet());
  }

  /** A member of the panel; weight 0 drops their answers. */
  public record Expert(String name, double weight) {}

  /** One expert's answer to the question with this id. */
  public record Judgment(String question, String expert, Answer answer) {
    public Judgment {
      question = Repeats.shared(question);
      expert = Repeats.shared(expert);
      answer = Repeats.shared(answer);
    }
  }

  /** The experts whose answers count: those with a weight above 0 who gave a figure. */
  public List<Expert> heard() {
    Set<String> names =
        judgments.stream()
            .filter(judgment -> !judgment.answer().estimates().isEmpty())
            .map(Judgment::expert)
            .collect(Collectors.toSet());
    return experts.stream()
        .filter(each -> each.weight() > 0 && names.contains(each.name()))
        .toList();
  }
}
