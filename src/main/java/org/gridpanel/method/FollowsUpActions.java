package org.gridpanel.method;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;

/** A method whose model keeps the approved actions, so that the panel can rate again after them. */
public interface FollowsUpActions<M> extends Method<M> {
  /** One action on a subject's row. */
  record Action(String words, boolean done) {}

  /** By the subject's id, oldest first. All but the last are done. */
  Map<String, List<Action>> actions(M model);

  /** With the action in that place marked as done or not. Only the last can be taken back. */
  M withDone(M model, String subjectId, int place, boolean done);

  /**
   * The model once a result is approved.
   *
   * @param approved each action, by its subject's id
   * @param revoked those of an earlier approval that this one corrects
   */
  M withActions(M model, Map<String, String> approved, Map<String, String> revoked);

  /** The model less the actions that are only planned, on which no figure rests. */
  M withoutPlans(M model);

  int actionsDone(M model);

  /** The model less the actions that were done since the earlier one. Neither holds plans. */
  M withoutActionsDoneSince(M earlier, M model);

  /**
   * The questions about a state of things that has passed. Their answers still count, as the record
   * of it, so no round is proposed that would overwrite them.
   */
  List<Question> pastQuestions(M model);

  /** The model that a copy of the study starts from, given the answers that count today. */
  M forNextStudy(M model, Supplier<Panel> panel, Map<String, String> settings);
}
