package org.gridpanel.round;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.audit.Tally;
import org.gridpanel.judgment.Answer;
import org.gridpanel.judgment.Interval;
import org.gridpanel.judgment.Pooling;
import org.gridpanel.method.Question;

/** The panel's pooled answer to each question, by id, as it stood when a round opened. */
public record Feedback(Map<String, Pooled> questions) {
  /** With fewer, an expert could work out another's answer from the pool and their own. */
  private static final int FEWEST_SHOWN = 3;

  /** The rough pool of so many answers, without revision. */
  public record Pooled(double lower, double upper, int answers) implements Serializable {}

  public Feedback {
    questions = Collections.unmodifiableMap(new TreeMap<>(questions));
  }

  static Feedback of(List<Question> questions, Tally tally, Map<String, Double> weights) {
    Map<String, Pooled> pools = new TreeMap<>();
    for (Question question : questions) {
      List<Answer.Estimate> estimates = new ArrayList<>();
      List<Double> used = new ArrayList<>();
      tally
          .counted(List.of(question), weights.keySet())
          .forEach(
              given -> {
                double weight = weights.getOrDefault(given.expert(), 0.0);
                if (weight > 0 && given.answer() instanceof Answer.Estimate estimate) {
                  estimates.add(estimate);
                  used.add(weight);
                }
              });
      if (estimates.size() >= FEWEST_SHOWN) {
        Interval pool = Pooling.ROUGH.pool(question.scale(), estimates, used);
        pools.put(question.id(), new Pooled(pool.lower(), pool.upper(), estimates.size()));
      }
    }
    return new Feedback(pools);
  }
}
