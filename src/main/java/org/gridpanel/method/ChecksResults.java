package org.gridpanel.method;

import java.util.Map;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.model.Panel;

/**
 * A method whose search may end elsewhere on another machine. Its result holds what the search
 * found, and replay works all else out from that.
 */
public interface ChecksResults<M> extends Method<M> {
  /**
   * The result that follows by arithmetic from these inputs and the stored one's choices.
   *
   * @throws Refusal if the inputs do not allow those choices
   */
  Result check(M model, Panel panel, Map<String, String> settings, Result stored);
}
