package org.gridpanel.method.convergence;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Question;

/**
 * What the rounds so far say about each question of a model: whether it was asked, left out by the
 * coordinator's choice, added later, or has changed its meaning. It reads no answers.
 */
public final class QuestionHistory {
  /**
   * What one round asked.
   *
   * @param advised what a result said to ask, beyond what the method offers by itself
   */
  public record Choice(Model<?> model, Set<String> asked, Set<String> advised) {}

  /** Where a question comes from. */
  public enum Origin {
    /** The last round asked it. */
    ASKED,
    /** An earlier round asked it, and the last one did not. */
    CARRIED,
    /** It was on offer when a round opened, and none has asked it as it now stands. */
    LEFT_OUT,
    /** It was asked, but has come to mean something else since the last round opened. */
    CHANGED,
    /** The model has gained it since the last round opened. */
    ADDED,
    /** The method has not offered it yet. */
    NOT_DUE
  }

  private final Map<String, List<Question>> askedAs = new HashMap<>();
  private final Set<String> passedOver = new HashSet<>();
  private final Set<String> askedSubjects = new HashSet<>();
  private final Set<String> passedSubjects = new HashSet<>();
  private final Map<String, Origin> origins = new LinkedHashMap<>();
  private Set<String> lastAsked = Set.of();
  private Set<String> lastKnown = Set.of();

  /** The rounds are oldest first. */
  public QuestionHistory(List<Choice> rounds, Model<?> present) {
    rounds.forEach(this::follow);
    present.questions().forEach(question -> origins.put(question.id(), origin(question)));
  }

  private void follow(Choice round) {
    Set<String> offered = new HashSet<>(round.advised());
    round
        .model()
        .nextQuestions(Sets.union(askedAs.keySet(), passedOver))
        .forEach(question -> offered.add(question.id()));
    lastAsked = round.asked();
    lastKnown = new HashSet<>();
    for (Question question : round.model().questions()) {
      String id = question.id();
      lastKnown.add(id);
      if (lastAsked.contains(id)) {
        askedAs.computeIfAbsent(id, unused -> new ArrayList<>()).add(question);
        askedSubjects.add(question.subjectId());
        passedOver.remove(id);
      } else if (askedAs.containsKey(id) ? !wasAsked(question) : offered.contains(id)) {
        passedOver.add(id);
        passedSubjects.add(question.subjectId());
      }
    }
  }

  private boolean wasAsked(Question question) {
    return askedAs.getOrDefault(question.id(), List.of()).stream().anyMatch(question::measuresLike);
  }

  private Origin origin(Question question) {
    String id = question.id();
    if (wasAsked(question)) {
      return lastAsked.contains(id) ? Origin.ASKED : Origin.CARRIED;
    }
    if (passedOver.contains(id)) {
      return Origin.LEFT_OUT;
    }
    if (askedAs.containsKey(id)) {
      return Origin.CHANGED;
    }
    if (lastKnown.contains(id)) {
      return Origin.NOT_DUE;
    }
    // A new criterion does not bring back an item that was left out whole.
    String subject = question.subjectId();
    return passedSubjects.contains(subject) && !askedSubjects.contains(subject)
        ? Origin.LEFT_OUT
        : Origin.ADDED;
  }

  /** The ids of the questions of these origins, in the model's order. */
  public Set<String> ids(Origin... wanted) {
    return new LinkedHashSet<>(Maps.filterValues(origins, List.of(wanted)::contains).keySet());
  }

  /** Those for which the lack of an answer is the coordinator's choice. */
  public Set<String> notAskedByChoice() {
    return ids(Origin.LEFT_OUT, Origin.CARRIED);
  }
}
