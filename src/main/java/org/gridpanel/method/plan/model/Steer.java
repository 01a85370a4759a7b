package org.gridpanel.method.plan.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.JobRule;
import org.jspecify.annotations.Nullable;

/**
 * A coordinator's word on one asset: it gets this job in this year or, with neither, no job.
 *
 * @param action stored under another name, since erasure takes an action for prose
 * @param notes the reason, under the name by which erasure finds prose
 */
public record Steer(
    int asset,
    @JsonProperty("job") @Nullable JobAction action,
    @Nullable Integer year,
    String notes)
    implements Serializable {
  public Steer {
    if ((action == null) != (year == null)) {
      throw Refusal.invalid("A pin needs both a job and its year, and a ban has neither.");
    }
    notes = Text.required("The reason", notes, Text.PARAGRAPH);
  }

  public JobRule rule() {
    return new JobRule(asset, action == null ? JobRule.Kind.BAN : JobRule.Kind.PIN, action, year);
  }

  public String inWords() {
    return action == null || year == null ? "No job in this plan" : job(action, year);
  }

  /** Such as "Replace in 2028". */
  public static String job(JobAction action, int year) {
    return verb(action) + " in " + year;
  }

  public static String verb(JobAction action) {
    return action == JobAction.REPLACE ? "Replace" : "Refurbish";
  }
}
