package org.gridpanel.app.web.convergence;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.RankLines;
import org.gridpanel.method.convergence.Advice;
import org.gridpanel.method.convergence.Camps;
import org.gridpanel.method.convergence.QuestionState;
import org.gridpanel.method.convergence.RankMovement;
import org.gridpanel.method.convergence.RoundMeasures;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.Stake;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/**
 * As much of a review as its page shows, which does not grow with the number of questions.
 *
 * @param cut whether the advice goes by more than the leading ranks
 * @param option whether one of several is to be chosen, so that no cut line applies
 * @param sides the names in each camp
 * @param splitCount how many questions divide the panel, of which the widest are listed
 */
public record ReviewView(
    Advice advice,
    boolean cut,
    boolean option,
    RoundMeasures latest,
    List<RoundMeasures> rounds,
    RankMovement movement,
    @Nullable ChartView chart,
    String camps,
    List<List<String>> sides,
    List<Camps.Split> splits,
    int splitCount,
    List<QuestionState> questions,
    Paging.Numbered paging)
    implements Serializable {
  private static final int QUESTIONS = 25;
  private static final int SPLITS = 5;

  static ReviewView of(RoundReview review, int page, UnaryOperator<String> names) {
    Paging.Numbered paging = new Paging.Numbered(page, QUESTIONS, review.questions().size());
    Camps camps = review.camps();
    return new ReviewView(
        review.advice(),
        !(review.stake() instanceof Stake.Leaders),
        review.stake() instanceof Stake.Option,
        review.latest(),
        review.rounds(),
        review.movement(),
        review.movement().items().isEmpty() ? null : chart(review),
        review.campsInWords(),
        camps.sides().stream().map(side -> side.stream().map(names).sorted().toList()).toList(),
        camps.splits().stream().limit(SPLITS).toList(),
        camps.splits().size(),
        paging.of(review.questions()),
        paging);
  }

  private static ChartView chart(RoundReview review) {
    var lines =
        new RankLines(
            new Chart.Heading(
                "ranks", "Ranks by round", "The rank of each leading item after each round.", ""),
            review.rounds().stream().map(round -> "Round " + round.round()).toList(),
            review.movement().items().stream()
                .map(item -> new RankLines.Course(item.subjectId(), item.name(), item.ranks()))
                .toList());
    return ChartView.of(lines, null, Integer.MAX_VALUE, subject -> "");
  }
}
