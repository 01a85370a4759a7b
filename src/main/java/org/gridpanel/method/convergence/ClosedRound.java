package org.gridpanel.method.convergence;

import java.util.Map;
import java.util.Set;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;

/**
 * A round as it stood at its close.
 *
 * @param asked the ids of its questions
 * @param counted the answers that count after it, carried ones included
 * @param answered who answered each question in this very round, by the question's id
 * @param advised what a plan's result said to ask before it opened
 */
public record ClosedRound(
    int number,
    Model<?> model,
    Set<String> asked,
    Panel counted,
    Map<String, Set<String>> answered,
    Set<String> advised) {
  public ClosedRound(
      int number,
      Model<?> model,
      Set<String> asked,
      Panel counted,
      Map<String, Set<String>> answered) {
    this(number, model, asked, counted, answered, Set.of());
  }

  QuestionHistory.Choice choice() {
    return new QuestionHistory.Choice(model, asked, advised);
  }

  boolean isFresh(Panel.Judgment judgment) {
    return answered.getOrDefault(judgment.question(), Set.of()).contains(judgment.expert());
  }
}
