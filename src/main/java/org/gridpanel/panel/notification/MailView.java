package org.gridpanel.panel.notification;

import java.io.Serializable;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.gridpanel.platform.mail.Mail;
import org.gridpanel.platform.mail.MailState;
import org.jspecify.annotations.Nullable;

/**
 * A mail as coordinators see it.
 *
 * @param about the number of its round or result; 0 for an invitation or a reminder of jobs
 * @param recipient a pseudonym
 * @param address where it went, or was last meant to go
 * @param nextAttempt set while it waits
 * @param problem why it is late, failed or was dropped
 */
public record MailView(
    long id,
    Kind kind,
    int about,
    String recipient,
    String name,
    String address,
    MailState state,
    int attempts,
    Instant queuedAt,
    @Nullable Instant nextAttempt,
    @Nullable Instant endedAt,
    String problem)
    implements Serializable {
  /** Why it was written. */
  public enum Kind {
    INVITATION,
    OPENING,
    REOPENING,
    REMINDER,
    DEADLINE,
    APPROVAL,
    JOBS,
    CLOSED
  }

  static MailView of(Mail mail, UnaryOperator<String> names) {
    return new MailView(
        mail.id(),
        mail.kind(Kind.class),
        mail.about(),
        mail.recipient(),
        names.apply(mail.recipient()),
        mail.address(),
        mail.state(),
        mail.attempts(),
        mail.queuedAt(),
        mail.nextAttempt(),
        mail.endedAt(),
        mail.problem());
  }

  /** Whether it has failed, or waits because an attempt did. */
  public boolean stuck() {
    return state.stuckWith(problem);
  }
}
