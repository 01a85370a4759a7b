package org.gridpanel.method.replacement.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.pooling.Ratings;
import org.gridpanel.core.pooling.RevisedRatings;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.AnswerTables;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RateFactor;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.replacement.engine.ReplacementQuestions.Topic;

/**
 * The panel's pooled answers. Only condition scores are revised, since a habit on a scale of 1 to
 * 10 says nothing about years or money.
 */
public final class PooledOpinion {
  private final Map<String, Triangle> pooled = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<AnswerTables.Aspect> aspects = new ArrayList<>();
  private final Set<String> spared;

  PooledOpinion(List<Question> questions, Panel panel, PoolingSettings treatment) {
    spared = panel.spared();
    AnswerIndex answers = new AnswerIndex(panel);
    for (Topic topic : Topic.values()) {
      List<Question> asked =
          questions.stream().filter(each -> each.aspect().equals(topic.aspect())).toList();
      Responses responses = answers.responses(topic.scale(), asked);
      boolean scores = topic == Topic.CONDITION;
      RevisedRatings revised =
          responses.ratings().revise(scores ? treatment.revision() : Revision.NONE);
      List<Subject> subjects = new ArrayList<>();
      for (Question question : asked) {
        int at = subjects.size();
        subjects.add(new Subject(question.subjectId(), question.subject(), "", null));
        if (revised.ratings().count(at) > 0) {
          Interval ends = revised.pool(treatment.pooling(), at);
          double mode = revised.centre(at);
          var value = Triangle.around(ends.lower(), mode, ends.upper());
          pooled.put(question.id(), scores ? multiplier(value, revised.ratings(), at) : value);
          counts.put(question.id(), revised.ratings().count(at));
        }
      }
      aspects.add(new AnswerTables.Aspect(topic.aspect(), subjects, responses, revised));
    }
  }

  /** The factor on the rate, widened to the pooled score so that agreed ranges stay ranges. */
  private static Triangle multiplier(Triangle score, Ratings ratings, int question) {
    int count = ratings.count(question);
    double error = count == 1 ? 0 : ratings.deviation(question) / Math.sqrt(count - 1.0);
    Triangle rate = RateFactor.fuzzy(score.mode(), error);
    // However much the experts differ, none can have called it better than the best score.
    double mildest = RateFactor.of(Topic.CONDITION.scale().low());
    return Triangle.around(
        Math.max(mildest, Math.min(rate.lower(), RateFactor.of(score.lower()))),
        rate.mode(),
        Math.max(rate.upper(), RateFactor.of(score.upper())));
  }

  /** For the condition, the multiplier of the failure probability. */
  public Optional<Triangle> on(Topic topic, String subjectId) {
    return Optional.ofNullable(pooled.get(topic.id(subjectId)));
  }

  public int answers(Topic topic, String subjectId) {
    return counts.getOrDefault(topic.id(subjectId), 0);
  }

  /** Whether it lacks answers only by the coordinator's choice. */
  public boolean spares(String subjectId) {
    return spared.contains(subjectId);
  }

  public boolean given() {
    return !pooled.isEmpty();
  }

  public List<Ratings> ratings() {
    return aspects.stream().map(aspect -> aspect.responses().ratings()).toList();
  }

  public AnswerTables tables() {
    return new AnswerTables(aspects);
  }
}
