package org.gridpanel.app.web.work;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.jspecify.annotations.Nullable;

/** How any page names a job and its state. */
@Named
@ApplicationScoped
public class JobWords {
  @Inject private Clock clock;

  public String address(JobSummary job) {
    return "/work/job.xhtml?job=" + job.id() + "&study=" + Request.encode(job.studyId());
  }

  public boolean overdue(JobSummary job) {
    return job.status().overdue(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC));
  }

  /** The class of its state's badge. */
  public String tone(JobSummary job) {
    return switch (job.state()) {
      case ISSUED -> "info";
      case DONE -> "ok";
      case DEFERRED -> "warn";
      case PLANNED, CANCELLED -> "";
    };
  }

  /** Empty for none. */
  public String rounded(@Nullable Money amount) {
    return Objects.toString(amount, "");
  }

  /** To the penny. */
  public String inFull(Money amount) {
    return Display.EN.moneyInFull(amount.amount(), amount.currency());
  }
}
