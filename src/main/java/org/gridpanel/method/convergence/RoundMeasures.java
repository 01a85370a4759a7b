package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gridpanel.core.pooling.PanelMeasures;
import org.gridpanel.core.text.Display;
import org.jspecify.annotations.Nullable;

/**
 * The panel measures after one round, each a mean over the questions where it is defined.
 *
 * @param asked how many questions the round had
 * @param answers how many answers were given in it
 * @param concordance the mean over the criteria
 */
public record RoundMeasures(
    int round,
    int asked,
    int answers,
    @Nullable Double agreement,
    @Nullable Double stability,
    @Nullable Double concordance)
    implements Serializable {

  static RoundMeasures of(ClosedRound round, int index, List<QuestionBatch> batches) {
    return new RoundMeasures(
        round.number(),
        round.asked().size(),
        (int) round.counted().judgments().stream().filter(round::isFresh).count(),
        overQuestions(batches, (batch, at) -> batch.agreement(index, at)),
        overQuestions(batches, (batch, at) -> batch.stability(index, at)),
        PanelMeasures.orNull(
            PanelMeasures.mean(batches.stream().map(batch -> batch.concordance(index)))));
  }

  private static @Nullable Double overQuestions(
      List<QuestionBatch> batches, BiFunction<QuestionBatch, Integer, OptionalDouble> measure) {
    return PanelMeasures.orNull(
        PanelMeasures.mean(
            batches.stream()
                .flatMap(
                    batch ->
                        IntStream.range(0, batch.questions().size())
                            .mapToObj(at -> measure.apply(batch, at)))));
  }

  public String agreementInWords() {
    if (agreement == null) {
      return "No question has two answers to compare.";
    }
    return "%s Two of them typically differ by %s of the scale."
        .formatted(
            agreement >= 0.9
                ? "The experts agree closely."
                : agreement >= 0.75 ? "The experts partly agree." : "The experts disagree widely.",
            Display.EN.share(1 - agreement));
  }

  public String stabilityInWords() {
    if (stability == null) {
      return round == 1
          ? "It takes a second round to see whether answers move."
          : "Nobody answered a question again in this round.";
    }
    return "%s Those given again moved by %s of the scale."
        .formatted(
            stability >= 0.95 ? "Answers have come to rest." : "Answers are still moving.",
            Display.EN.share(1 - stability));
  }

  public String concordanceInWords() {
    if (concordance == null) {
      return "This takes two experts who each rated every item, and not all items alike.";
    }
    if (concordance >= 0.7) {
      return "The experts put things in much the same order.";
    }
    return concordance >= 0.4
        ? "The experts' orders are partly alike."
        : "The experts put things in quite different orders.";
  }
}
