package org.gridpanel.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.pooling.Ratings;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/** How well the answers cover the items, and the cautions that follow from the holes. */
final class Coverage {
  private final RankingInput input;
  private final List<RankingInput.Rated> asked;
  private final int[] unranked;

  Coverage(RankingInput input) {
    this.input = input;
    this.asked = input.criteria().stream().filter(rated -> rated.criterion().asked()).toList();
    this.unranked =
        IntStream.range(0, input.items().size())
            .filter(item -> fewest(input.criteria(), item) == 0)
            .toArray();
  }

  /** The items that lack a criterion. */
  int[] unranked() {
    return unranked;
  }

  /** The fewest answers that an item has on any criterion; null if none is asked. */
  @Nullable Integer answers(int item) {
    return asked.isEmpty() ? null : fewest(asked, item);
  }

  String flag(int item) {
    int fewest = fewest(asked, item);
    String flag = Sentences.flag(fewest);
    if (flag.isEmpty()) {
      return flag;
    }
    List<String> thin = withCount(asked, item, fewest);
    return thin.size() == asked.size() ? flag : flag + " on " + Sentences.list(thin);
  }

  /** Why an item is unranked. */
  String reason(int item) {
    if (input.criteria().size() == 1 && !asked.isEmpty()) {
      return "Not ranked: no answer";
    }
    return "Not ranked: nothing on " + String.join(", ", withCount(input.criteria(), item, 0));
  }

  /** The spared items were left out on purpose. */
  List<String> warnings(List<Standing> standings, Set<String> spared) {
    List<Ratings> ratings = asked.stream().map(rated -> rated.responses().ratings()).toList();
    List<String> warnings = new ArrayList<>(Sentences.thinPanel(ratings, standings));
    List<String> names =
        Arrays.stream(unranked)
            .filter(item -> !spared.contains(input.items().get(item).id()))
            .mapToObj(this::nameAndLack)
            .toList();
    if (!names.isEmpty()) {
      warnings.add("Not ranked for lack of answers: " + Sentences.list(names) + ".");
    }
    Responses importance = input.importance();
    if (importance != null && input.weighed() && !spared.contains(Question.IMPORTANCE)) {
      warnings.addAll(unratedImportance(importance.ratings()));
    }
    return warnings;
  }

  private String nameAndLack(int item) {
    List<String> lacking = withCount(input.criteria(), item, 0);
    String name = input.items().get(item).name();
    return lacking.size() == input.criteria().size()
        ? name
        : name + " (" + String.join(", ", lacking) + ")";
  }

  private List<String> unratedImportance(Ratings ratings) {
    if (ratings.size() == 0) {
      return List.of("Nobody rated the criteria's importance, so the coordinator's is used.");
    }
    return IntStream.range(0, ratings.questions())
        .filter(criterion -> ratings.count(criterion) == 0)
        .mapToObj(criterion -> input.criteria().get(criterion).criterion().name())
        .map(
            name ->
                "Nobody rated the importance of %s, so it may be anywhere from %s."
                    .formatted(name, ratings.scale().range()))
        .toList();
  }

  private static int fewest(List<RankingInput.Rated> criteria, int item) {
    int fewest = Integer.MAX_VALUE;
    for (RankingInput.Rated rated : criteria) {
      fewest = Math.min(fewest, rated.responses().ratings().count(item));
    }
    return fewest;
  }

  private static List<String> withCount(List<RankingInput.Rated> criteria, int item, int count) {
    return criteria.stream()
        .filter(rated -> rated.responses().ratings().count(item) == count)
        .map(rated -> rated.criterion().name())
        .toList();
  }
}
