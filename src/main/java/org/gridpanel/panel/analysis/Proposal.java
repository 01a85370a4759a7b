package org.gridpanel.panel.analysis;

import com.google.common.collect.Sets;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.convergence.QuestionHistory;
import org.gridpanel.method.convergence.QuestionHistory.Origin;
import org.gridpanel.method.convergence.QuestionState;
import org.gridpanel.method.convergence.RoundReview;

/**
 * The round that the advice proposes for the present model, by the reason for each question. All
 * are lists of ids.
 *
 * @param unsettled those that can still change the decision, or that just one expert answered
 * @param unanswered those that no answer counts for yet
 * @param added those that the model has gained since the last round opened
 * @param changed those that have come to mean something else since
 * @param leftOut those that the coordinators chose not to ask, which are not proposed
 */
public record Proposal(
    List<String> unsettled,
    List<String> unanswered,
    List<String> added,
    List<String> changed,
    List<String> leftOut)
    implements Serializable {
  public static final Proposal NONE =
      new Proposal(List.of(), List.of(), List.of(), List.of(), List.of());

  /** None is about a state that has passed, such as a failure mode before its action. */
  static Proposal of(RoundReview review, QuestionHistory history, Model<?> present) {
    Set<String> past = present.pastQuestions();
    Set<String> same = history.ids(Origin.ASKED, Origin.CARRIED, Origin.NOT_DUE);
    Set<String> leftOut = history.ids(Origin.LEFT_OUT);
    List<String> unsettled = new ArrayList<>();
    List<String> unanswered = new ArrayList<>();
    for (QuestionState state : review.questions()) {
      if (same.contains(state.id()) && !past.contains(state.id())) {
        if (state.proposed()) {
          (state.answers() == 0 ? unanswered : unsettled).add(state.id());
        } else if (state.status() == QuestionState.Status.LEFT_OUT) {
          leftOut.add(state.id());
        }
      }
    }
    // A plan asks about a new asset only where its result says that this is worth it.
    Set<String> added =
        present.method() instanceof PlansWork ? Set.of() : history.ids(Origin.ADDED);
    return new Proposal(
        unsettled,
        unanswered,
        List.copyOf(Sets.difference(added, past)),
        List.copyOf(Sets.difference(history.ids(Origin.CHANGED), past)),
        List.copyOf(Sets.difference(leftOut, past)));
  }

  public List<String> questions() {
    return Stream.of(unsettled, unanswered, added, changed).flatMap(List::stream).toList();
  }
}
