package org.gridpanel.assets.work;

import java.util.List;
import org.gridpanel.platform.access.Access;
import org.jspecify.annotations.Nullable;

/**
 * Heard inside the transaction that changed one study's jobs or their links, which holds the locks
 * of the study and of its register. Catching up on old approvals and erasing texts tell nobody.
 *
 * @param by the actor in the study: a member, or GridPanel itself
 * @param inRegister the actor's seat in the register, where the change came that way
 */
public record JobsChanged(Access by, @Nullable Access inRegister, List<Step> steps) {
  /** {@code before} is null for a job that is new to the study. */
  public record Step(@Nullable JobSummary before, JobSummary after) {}
}
