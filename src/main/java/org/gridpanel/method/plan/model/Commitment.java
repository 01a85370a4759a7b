package org.gridpanel.method.plan.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.engine.JobAction;
import org.jspecify.annotations.Nullable;

/**
 * What last year's plan left for one asset, as it stood when this plan took the register's facts.
 *
 * @param job null, with the year, for a ban
 * @param year in which it was due
 * @param misfit why it cannot be kept; or empty
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Commitment(
    int asset,
    String tag,
    @Nullable JobAction job,
    @Nullable Integer year,
    Ground ground,
    String misfit)
    implements Serializable {
  /** The names are stored. */
  public enum Ground {
    ISSUED("Issued", "Issued under last year’s plan."),
    SLIPPED("Slipped", "Slipped: it was due under last year’s plan, and is not done."),
    DEFERRED_TO("Deferred", "Deferred to this year under last year’s plan."),
    PINNED("Pinned", "Pinned in last year’s plan."),
    BANNED("Banned", "Banned in last year’s plan."),
    CANCELLED("Cancelled", "Its job under last year’s plan was cancelled."),
    /** It is done, but the register still has the old asset in service. */
    REPLACED("Done", "It was replaced under last year’s plan."),
    DEFERRED("Deferred", ""),
    PLANNED("Planned", ""),
    DONE("Done", ""),
    /** It stays last year's job, and its asset stays out of this plan. */
    FINISHING("Being finished", "");

    private final String label;
    private final String reason;

    Ground(String label, String reason) {
      this.label = label;
      this.reason = reason;
    }

    public String label() {
      return label;
    }

    /** The one that its pin or ban is given. */
    public String reason() {
      return reason;
    }

    /** Whether it becomes a pin or a ban. The others are left to the new plan. */
    public boolean binds() {
      return !reason.isEmpty();
    }

    public boolean isOpen() {
      return switch (this) {
        case ISSUED, SLIPPED, DEFERRED_TO, PINNED, DEFERRED, PLANNED -> true;
        case BANNED, CANCELLED, REPLACED, DONE, FINISHING -> false;
      };
    }
  }

  public Commitment {
    if ((job == null) != (year == null) || (job == null && ground.isOpen())) {
      throw Refusal.invalidAt(tag, "A job of last year’s plan needs its kind and its year.");
    }
  }

  public Commitment on(Ground other) {
    return new Commitment(asset, tag, job, year, other, "");
  }

  public Commitment unfit(String why) {
    return new Commitment(asset, tag, job, year, ground, why);
  }

  /** Whether it is open, and was due before that year. */
  public boolean dueBefore(int firstYear) {
    return ground.isOpen() && year != null && year < firstYear;
  }

  public String inWords() {
    return job == null || year == null ? "No job" : Steer.job(job, year);
  }
}
