package org.gridpanel.assets.studies.homecoming;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one result's judgements stand.
 *
 * @param register the id of the one that its copy names, or empty
 * @param sentences what went home and what did not, or what will happen
 * @param mayOpen whether the viewer can read that register
 * @param mayTake whether the viewer coordinates it
 */
public record Homecoming(
    State state,
    String register,
    List<String> sentences,
    @Nullable Intake intake,
    boolean mayOpen,
    boolean mayTake)
    implements Serializable {
  static final Homecoming NOTHING =
      new Homecoming(State.NOTHING, "", List.of(), null, false, false);

  /** The way of a judgement. */
  public enum State {
    /** The result judges nothing, or will never be in force. */
    NOTHING,
    NOT_APPROVED,
    NOT_LINKED,
    /** It is approved, and a coordinator of the register has to take it in. */
    WAITING,
    TAKEN
  }
}
