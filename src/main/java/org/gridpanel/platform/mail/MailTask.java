package org.gridpanel.platform.mail;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Logger;
import org.gridpanel.platform.task.PeriodicTask;

/** Sends what waits in the outbox. */
@Singleton
@Startup
public class MailTask extends PeriodicTask {

  @Inject private MailLeases leases;

  private volatile boolean sealed;

  /** Bad settings stop the start. */
  @PostConstruct
  void checkSettings() {
    String state =
        MailSettings.current()
            .map(settings -> "Mail goes through " + settings.server())
            .orElse("No mail server is set, so no mail is sent");
    Logger.getLogger(MailTask.class.getName()).info(state);
  }

  @Override
  protected void sweep() {
    if (!sealed) {
      leases.sealWaiting();
      sealed = true;
    }
    List<Long> due = leases.due();
    Optional<MailSettings> settings = MailSettings.current();
    if (settings.isEmpty()) {
      // Mail from before the server was taken away must end too, to give up its secrets.
      deliver(due, letter -> Delivery.outage("No mail server is set."));
    } else if (!due.isEmpty()) {
      try (var connection = new SmtpConnection(settings.get())) {
        deliver(due, connection::send);
      }
    }
  }

  private void deliver(List<Long> due, Function<MailText, Delivery> server) {
    each(due, id -> leases.take(id).ifPresent(lease -> send(lease, server)));
  }

  /** A fault ends the attempt too, or the mail would wait until its lease runs out. */
  private void send(MailLeases.Lease lease, Function<MailText, Delivery> server) {
    Delivery delivery = Delivery.outage("Sending it failed. The server's log has the cause.");
    try {
      delivery = server.apply(lease.letter());
    } finally {
      leases.finish(lease, delivery);
    }
  }
}
