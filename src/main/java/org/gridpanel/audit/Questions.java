package org.gridpanel.audit;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.method.Question;

/** Questions in their order of asking, found by id. A round stores them as they were frozen. */
public final class Questions {
  private final List<Question> all;
  private final Map<String, Question> byId = new LinkedHashMap<>();

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Questions(List<Question> questions) {
    all = List.copyOf(questions);
    all.forEach(question -> byId.put(question.id(), question));
  }

  @JsonValue
  public List<Question> all() {
    return all;
  }

  public Optional<Question> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** What an expert who knows these groups is asked; no groups means all of them. */
  public List<Question> askedOf(Collection<String> groups) {
    Set<String> known = Set.copyOf(groups);
    return all.stream().filter(question -> isAsked(question, known)).toList();
  }

  public static boolean isAsked(Question question, Collection<String> groups) {
    return groups.isEmpty() || question.group().isEmpty() || groups.contains(question.group());
  }

  /** How the trail and messages name a question. */
  public static String label(Question question) {
    return question.label();
  }
}
