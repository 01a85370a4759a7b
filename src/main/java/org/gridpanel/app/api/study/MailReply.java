package org.gridpanel.app.api.study;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.platform.mail.MailState;
import org.jspecify.annotations.Nullable;

@Schema(name = "Mail")
public record MailReply(
    long id,
    MailView.Kind kind,
    int about,
    String recipient,
    String name,
    String address,
    MailState state,
    int attempts,
    Instant queuedAt,
    @Nullable Instant nextAttempt,
    @Nullable Instant endedAt,
    String problem) {
  public static MailReply of(MailView mail) {
    return new MailReply(
        mail.id(),
        mail.kind(),
        mail.about(),
        mail.recipient(),
        mail.name(),
        mail.address(),
        mail.state(),
        mail.attempts(),
        mail.queuedAt(),
        mail.nextAttempt(),
        mail.endedAt(),
        mail.problem());
  }
}
