package org.gridpanel.record.replay;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.model.MeaningChange;
import org.gridpanel.method.model.Question;

/** Questions in their order of asking, found by id. A round stores them as they were frozen. */
public final class QuestionList {
  private final List<Question> all;
  private final Supplier<ListMultimap<String, Question>> bySubject =
      Suppliers.memoize(() -> Multimaps.index(all(), Question::subjectId));
  private final Map<String, Question> byId = new LinkedHashMap<>();

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public QuestionList(List<Question> questions) {
    all = List.copyOf(questions);
    all.forEach(question -> byId.put(question.id(), question));
  }

  @JsonValue
  public List<Question> all() {
    return all;
  }

  public List<Question> about(String subjectId) {
    return bySubject.get().get(subjectId);
  }

  public Optional<Question> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Why an answer to that question does not count towards these; empty if it does. */
  public Optional<MeaningChange> lapse(Question asked) {
    Question present = byId.get(asked.id());
    return present == null
        ? Optional.of(MeaningChange.GONE)
        : MeaningChange.between(asked, present);
  }

  /** Those of the others that are not here with the very same scale, form and meaning. */
  public List<Question> unlike(QuestionList others) {
    return others.all.stream()
        .filter(
            was ->
                find(was.id())
                    .filter(is -> is.scale().equals(was.scale()) && is.form().equals(was.form()))
                    .filter(is -> Objects.equals(is.meaning(), was.meaning()))
                    .isEmpty())
        .toList();
  }

  /** A round of the first release froze no meanings, so they are taken from its model. */
  public QuestionList withMeanings(Supplier<QuestionList> ofItsModel) {
    if (all.isEmpty() || all.get(0).meaning() != null) {
      return this;
    }
    QuestionList model = ofItsModel.get();
    return new QuestionList(
        all.stream().map(was -> model.find(was.id()).map(was::meaningOf).orElse(was)).toList());
  }

  /** What an expert who knows these groups is asked; no groups means all of them. */
  public List<Question> askedOf(Collection<String> groups) {
    Map<String, Boolean> known = new HashMap<>();
    return all.stream()
        .filter(each -> known.computeIfAbsent(each.group(), group -> covers(groups, group)))
        .toList();
  }

  public static boolean isAsked(Question question, Collection<String> groups) {
    return covers(groups, question.group());
  }

  /** Whether an expert with these groups is asked about that one, however it is spelt. */
  public static boolean covers(Collection<String> groups, String group) {
    return groups.isEmpty()
        || group.isEmpty()
        || groups.contains(group)
        || groups.stream().map(Names::key).anyMatch(Names.key(group)::equals);
  }

  /**
   * An expert's groups of today, with the names that they had when these questions were frozen. One
   * item that has moved does not bring the rest of its old group along.
   */
  public List<String> withFormerNames(List<String> groups, QuestionList present) {
    if (groups.isEmpty()) {
      return groups;
    }
    Map<String, String> groupNow = new HashMap<>();
    present.all.forEach(question -> groupNow.put(question.subjectId(), question.group()));
    Set<String> staying = new HashSet<>();
    Set<String> former = new LinkedHashSet<>();
    for (Question was : all) {
      String now = groupNow.getOrDefault(was.subjectId(), "");
      if (Names.same(now, was.group())) {
        staying.add(Names.key(now));
      } else if (!now.isEmpty() && covers(groups, now) && !covers(groups, was.group())) {
        former.add(was.group());
      }
    }
    former.removeIf(group -> staying.contains(Names.key(group)));
    return Stream.concat(groups.stream(), former.stream()).toList();
  }

  /** How many questions each group has, under its first spelling and in their order. */
  public Map<String, Integer> groups() {
    Map<String, String> spellings = new HashMap<>();
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (Question question : all) {
      String group = question.group();
      if (!group.isEmpty()) {
        sizes.merge(spellings.computeIfAbsent(Names.key(group), key -> group), 1, Integer::sum);
      }
    }
    return sizes;
  }

  /** How the trail and messages name a question. */
  public static String label(Question question) {
    return question.label();
  }
}
