package org.gridpanel.panel.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.method.GuessedRenaming;
import org.gridpanel.method.TypedFigures;
import org.gridpanel.record.replay.Uncounted;

/**
 * What an edit of the model would cost.
 *
 * @param answers those that would stop counting, of closed rounds and of the open one
 * @param stillAsked the questions of the open round whose answers to come would not count either
 * @param figures how many typed figures each place would lose
 * @param guesses the renamings that might give answers or figures to the wrong state
 * @param reopened the finished jobs that would be open again, each in words
 */
public record EditLosses(
    List<Uncounted.Line> answers,
    List<Uncounted.Line> stillAsked,
    List<TypedFigures> figures,
    List<GuessedRenaming> guesses,
    List<String> reopened)
    implements Serializable {

  public boolean isEmpty() {
    return answers.isEmpty()
        && stillAsked.isEmpty()
        && figures.isEmpty()
        && guesses.isEmpty()
        && reopened.isEmpty();
  }

  /** A sentence for each kind of loss. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (!answers.isEmpty()) {
      sentences.add(Uncounted.amount(answers) + " would stop counting.");
    }
    if (!stillAsked.isEmpty()) {
      sentences.add(
          "Round %s is open, and its answers to %s would not count for the changed model."
              .formatted(
                  stillAsked.get(0).round(),
                  Uncounted.count(
                      stillAsked.size(), answers.isEmpty() ? "question" : "more question")));
    }
    if (!figures.isEmpty()) {
      int wiped = figures.stream().mapToInt(TypedFigures::count).sum();
      sentences.add(Uncounted.count(wiped, "typed figure") + " would be wiped.");
    }
    if (!guesses.isEmpty()) {
      sentences.add(
          "Several states get new names at once, and their answers and figures would go with them"
              + " as listed.");
    }
    if (!reopened.isEmpty()) {
      sentences.add(Uncounted.count(reopened.size(), "finished job") + " would be open again.");
    }
    return sentences;
  }

  /** Each loss by its place. */
  public List<Problem> list() {
    return Stream.of(
            answers.stream().map(line -> new Problem(line.label(), line.cause() + ".")),
            stillAsked.stream()
                .map(
                    line ->
                        new Problem(
                            line.label(),
                            "Answers still to come in round %s, since %s."
                                .formatted(line.round(), line.why()))),
            figures.stream()
                .map(
                    each ->
                        new Problem(
                            each.label(), Uncounted.count(each.count(), "typed figure") + ".")),
            guesses.stream().map(EditLosses::pairing),
            reopened.stream().map(job -> new Problem(job, "It would no longer be marked as done.")))
        .flatMap(Function.identity())
        .toList();
  }

  private static Problem pairing(GuessedRenaming guess) {
    return new Problem(
        guess.pairs().stream()
            .map(pair -> "“%s” becomes “%s”".formatted(pair.from(), pair.to()))
            .collect(Collectors.joining(", ", guess.label() + ": ", "")),
        "If they belong together otherwise, rename one state at a time.");
  }
}
