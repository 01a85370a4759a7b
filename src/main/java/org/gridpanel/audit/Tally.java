package org.gridpanel.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.judgment.Answer;
import org.gridpanel.method.Panel;
import org.gridpanel.method.Question;

/**
 * Which answers count. Of each expert and question it is the latest version that is no draft, from
 * whichever round; "cannot judge" takes part only to displace an earlier answer. An answer falls
 * away if its question was withdrawn from its round, or now has another form, range or unit.
 */
public final class Tally {
  private record Key(String question, String expert) {}

  private record Held(GivenAnswer given, Question question) {}

  private final Map<Key, Held> latest = new HashMap<>();

  /**
   * Counts answers, given in any order.
   *
   * @param rounds the questions of each round that takes part, by its number
   */
  public Tally(Map<Integer, Questions> rounds, List<GivenAnswer> answers) {
    for (GivenAnswer given : answers) {
      Questions asked = rounds.get(given.round());
      if (asked != null && !(given.answer() instanceof Answer.Draft)) {
        asked.find(given.question()).ifPresent(question -> hold(given, question));
      }
    }
  }

  private void hold(GivenAnswer given, Question question) {
    latest.merge(
        new Key(given.question(), given.expert()),
        new Held(given, question),
        (one, other) -> one.given().sequence() > other.given().sequence() ? one : other);
  }

  /** The expert's last word on a question as it now stands, which may be "cannot judge". */
  public Optional<GivenAnswer> lastWord(Question question, String expert) {
    return Optional.ofNullable(latest.get(new Key(question.id(), expert)))
        .filter(held -> held.question().measuresLike(question))
        .map(Held::given);
  }

  /** The answers that count towards these questions, by question and then by expert. */
  public List<GivenAnswer> counted(List<Question> questions, Set<String> experts) {
    List<String> inOrder = experts.stream().sorted().toList();
    List<GivenAnswer> counted = new ArrayList<>();
    for (Question question : questions) {
      for (String expert : inOrder) {
        lastWord(question, expert)
            .filter(given -> !(given.answer() instanceof Answer.CannotJudge))
            .ifPresent(counted::add);
      }
    }
    return counted;
  }

  /** What a method is given: the counted answers, and the experts who gave any. */
  public Panel panel(List<Question> questions, Map<String, Double> weights) {
    List<GivenAnswer> counted = counted(questions, weights.keySet());
    Set<String> heard = counted.stream().map(GivenAnswer::expert).collect(Collectors.toSet());
    return new Panel(
        weights.entrySet().stream()
            .filter(expert -> heard.contains(expert.getKey()))
            .map(expert -> new Panel.Expert(expert.getKey(), expert.getValue()))
            .sorted(Comparator.comparing(Panel.Expert::name))
            .toList(),
        counted.stream()
            .map(a -> new Panel.Judgment(a.question(), a.expert(), a.answer()))
            .toList());
  }
}
