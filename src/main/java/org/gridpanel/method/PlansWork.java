package org.gridpanel.method;

import java.util.List;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;

/**
 * A method whose result is itself the decision: jobs, which are approved as they stand. Its model
 * has far more questions than are worth asking, so a round proposes those that the newest result
 * names.
 */
public interface PlansWork<M> extends Method<M> {
  /** One job, at its price in the model's currency. */
  record Planned(String subjectId, String subject, String action, int year, double cost) {}

  /**
   * What the report says in place of a cut line and its actions.
   *
   * @param decision one sentence
   * @param points what else a board should know of it
   * @param firmness how near the best it is, and what could change it
   * @param evidence printed whole, with its cells in words
   */
  record Brief(String decision, List<String> points, String firmness, List<Table> evidence) {}

  /** The model is the result's own. It holds the reasons, which can be erased. */
  Brief brief(M model, Result result);

  List<Planned> actions(Result result);
}
