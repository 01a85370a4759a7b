package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the stopping rule says after a round.
 *
 * @param proposed the ids of the questions still worth asking, even if the last round is reached
 * @param runs how often the model was solved to find them
 * @param protects what it goes by, in a sentence; empty where nothing is ranked or planned
 */
public record Advice(
    boolean stop, String verdict, String reason, List<String> proposed, int runs, String protects)
    implements Serializable {
  static Advice of(
      int round, StoppingRule rule, @Nullable Stake stake, List<QuestionState> all, int runs) {
    List<QuestionState> states =
        all.stream().filter(each -> each.status() != QuestionState.Status.LEFT_OUT).toList();
    String protects = stake == null ? "" : stake.explained();
    List<String> proposed =
        states.stream().filter(QuestionState::proposed).map(QuestionState::id).toList();
    long again =
        states.stream().filter(each -> each.status() != QuestionState.Status.ASKED_ONCE).count();
    long harmless =
        states.stream().filter(each -> each.status() == QuestionState.Status.HARMLESS).count();
    if (proposed.isEmpty()) {
      String settled =
          again == states.size()
              ? "Every question"
                  + (states.size() < all.size() ? " that you kept" : "")
                  + " is settled."
              : "Seeds are asked only once, and no other question is unsettled.";
      String reason =
          harmless == 0 || stake == null
              ? settled
              : "The experts still differ on %s, but another round is unlikely to change %s."
                  .formatted(questions(harmless), stake.inWords());
      return new Advice(true, "You can stop here", reason, proposed, runs, protects);
    }
    String open =
        "%s of %s %s unsettled%s."
            .formatted(
                proposed.size(),
                questions(states.size()),
                proposed.size() == 1 ? "is" : "are",
                stake != null ? " and can still change " + stake.inWords() : "");
    if (states.stream().filter(QuestionState::proposed).allMatch(each -> each.answers() == 0)) {
      open =
          "%s of %s %s no answer yet."
              .formatted(
                  proposed.size(), questions(states.size()), proposed.size() == 1 ? "has" : "have");
    }
    if (round >= rule.mostRounds()) {
      return new Advice(
          true,
          "Stop: this was the last round of your rule",
          open + " Say so when you submit the result.",
          proposed,
          runs,
          protects);
    }
    String rest =
        proposed.size() < states.size() ? " The answers to the others carry forward." : "";
    return new Advice(false, "Ask one more round", open + rest, proposed, runs, protects);
  }

  private static String questions(long count) {
    return count + (count == 1 ? " question" : " questions");
  }
}
