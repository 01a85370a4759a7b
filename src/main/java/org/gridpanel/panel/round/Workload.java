package org.gridpanel.panel.round;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.fleet.panel.FleetScales;
import org.gridpanel.method.model.Question;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.record.replay.QuestionList;

/**
 * What the next round would ask of whom.
 *
 * @param obstacles why it cannot open yet
 * @param warnings what would weaken its result
 */
public record Workload(
    int round, int questions, List<Share> experts, List<String> obstacles, List<String> warnings)
    implements Serializable {
  /** A rule of thumb for reading an item and tapping a word. */
  private static final int SECONDS_PER_QUESTION = 10;

  private static final int ENOUGH_EXPERTS = 3;

  /** One expert's questions, and roughly how long they take. */
  public record Share(MemberView expert, int questions, int minutes) implements Serializable {}

  public static int minutesFor(List<Question> questions) {
    int seconds =
        questions.stream()
            .mapToInt(
                each ->
                    each.scale().equals(FleetScales.HEALTH)
                        ? JudgesAssets.SECONDS_PER_CARD
                        : SECONDS_PER_QUESTION)
            .sum();
    return (seconds + 59) / 60;
  }

  static Workload of(
      int round, List<Question> questions, List<MemberView> experts, List<String> obstacles) {
    QuestionList all = new QuestionList(questions);
    List<Share> shares =
        experts.stream()
            .map(
                expert -> {
                  List<Question> asked = all.askedOf(expert.groups());
                  return new Share(expert, asked.size(), minutesFor(asked));
                })
            .toList();
    return new Workload(round, questions.size(), shares, obstacles, warnings(questions, experts));
  }

  private static List<String> warnings(List<Question> questions, List<MemberView> experts) {
    if (experts.isEmpty()) {
      return List.of();
    }
    if (experts.size() < ENOUGH_EXPERTS) {
      return List.of("With fewer than three experts, every item will be flagged as thinly rated.");
    }
    Map<Long, List<String>> groupsByExperts =
        new QuestionList(questions)
            .groups().keySet().stream()
                .collect(Collectors.groupingBy(group -> knowing(group, experts)));
    return groupsByExperts.entrySet().stream()
        .filter(entry -> entry.getKey() < ENOUGH_EXPERTS)
        .sorted(Map.Entry.comparingByKey())
        .map(entry -> thinlyAsked(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static long knowing(String group, List<MemberView> experts) {
    return experts.stream().filter(expert -> QuestionList.covers(expert.groups(), group)).count();
  }

  private static String thinlyAsked(long experts, List<String> groups) {
    String who =
        List.of("Nobody is", "Only one expert is", "Only two experts are").get((int) experts);
    return who + " asked about " + String.join(", ", groups) + ".";
  }
}
