package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.model.Panel;

/**
 * Pooled ranges need not hold every expert's. So where they leave no doubt about first place, the
 * headline must tell of those whose own answers reverse it.
 */
public final class Dissent {
  private Dissent() {}

  /** A method with alternatives looks for its own dissent. */
  public static Result addTo(Result result, Ranker ranker, Panel panel, PoolingSettings treatment) {
    return result.alternatives() == null && leadsClearly(result)
        ? byOwnRankings(result, ranker, panel, treatment)
        : result;
  }

  /** Ranks by each expert's answers alone. */
  public static Result byOwnRankings(
      Result result, Ranker ranker, Panel panel, PoolingSettings treatment) {
    List<Panel.Expert> experts = panel.heard();
    if (experts.size() < 2 || result.standings().size() < 2) {
      return result;
    }
    Map<String, List<Panel.Judgment>> answers =
        panel.judgments().stream().collect(Collectors.groupingBy(Panel.Judgment::expert));
    String leader = result.standings().get(0).subjectId();
    List<Panel.Expert> tried = experts.subList(0, Math.min(experts.size(), ranker.runs(0)));
    List<String> preferred = new ArrayList<>();
    for (Panel.Expert expert : tried) {
      var own = new Panel(List.of(expert), answers.getOrDefault(expert.name(), List.of()));
      List<Placing> ranking = ranker.rank(new AnswerIndex(own), treatment);
      if (ranking.stream().anyMatch(at -> at.subject().id().equals(leader) && at.rank() > 1)) {
        preferred.add(ranking.get(0).subject().name());
      }
    }
    if (preferred.isEmpty()) {
      return result;
    }
    String dissent =
        "The experts disagree: the own answers of %s%s of the %s put %s first."
            .formatted(
                tried.size() < experts.size() ? "at least " : "",
                preferred.size(),
                experts.size(),
                Sentences.either(preferred.stream().distinct().toList()));
    Result told = result.withHeadline(result.headline() + " " + dissent);
    Opening opening = result.opening();
    return opening == null ? told : told.withOpening(opening.doubted().unless(dissent));
  }

  private static boolean leadsClearly(Result result) {
    Standing first = result.standings().get(0);
    return result.standings().stream()
        .skip(1)
        .allMatch(
            other ->
                other.rank() > 1
                    && (result.highFirst()
                        ? other.upper() <= first.lower()
                        : other.lower() >= first.upper()));
  }
}
