package org.gridpanel.platform.mail;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One sweep's connection to the mail server, opened for the first letter. Once opening has failed,
 * the other letters get the same answer, so that a wrong password is not tried for each.
 */
public final class SmtpConnection implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(SmtpConnection.class.getName());
  private static final Duration CONNECTING = Duration.ofSeconds(20);

  /** RFC 5321, 4.5.3.2.6: whoever gives up sooner sends again what the server has taken. */
  private static final Duration REPLYING = Duration.ofMinutes(10);

  private static final int LONGEST_REPLY = 300;

  /** A reply from 500 up is final, except the two that ask to sign in: the settings mend those. */
  private static final Pattern FINAL_REPLY = Pattern.compile("(?!53[05])5\\d\\d\\b");

  private final MailSettings settings;
  private final Session session;
  private @Nullable Transport transport;
  private @Nullable Delivery unreachable;

  public SmtpConnection(MailSettings settings) {
    this.settings = settings;
    session = Session.getInstance(properties(settings));
  }

  public Delivery send(MailText letter) {
    if (unreachable != null) {
      return unreachable;
    }
    Transport open;
    try {
      open = connected();
    } catch (IOException e) {
      return away("No token for the mail server came from GRIDPANEL_MAIL_OAUTH_URL: ", e);
    } catch (AuthenticationFailedException e) {
      if (settings.oauth == null) {
        return away("The mail server did not accept the user and password: ", e);
      }
      settings.oauth.forgetToken();
      return away("The mail server did not accept the token for this mailbox: ", e);
    } catch (MessagingException e) {
      return away("The mail server could not be reached: ", e);
    }
    MimeMail message = null;
    try {
      message = new MimeMail(session, settings, letter);
      open.sendMessage(message, message.getAllRecipients());
      return Delivery.ACCEPTED;
    } catch (MessagingException e) {
      close();
      String reply = reply(e);
      if (FINAL_REPLY.matcher(reply).lookingAt()) {
        return Delivery.refused("The mail server refused it: " + reply);
      }
      return message != null && message.isWritten() && !reply.matches("\\d{3}\\b.*")
          ? Delivery.unconfirmed("The mail server got it, but did not say whether it took it.")
          : Delivery.outage("The mail server could not take it now: " + reply);
    }
  }

  @Override
  public void close() {
    try {
      if (transport != null) {
        transport.close();
      }
    } catch (MessagingException e) {
      LOG.log(Level.FINE, "The mail server left without a goodbye", e);
    }
    transport = null;
  }

  private Delivery away(String what, Exception cause) {
    unreachable = Delivery.outage(what + reply(cause));
    LOG.warning(unreachable.problem());
    return unreachable;
  }

  private Transport connected() throws MessagingException, IOException {
    if (transport == null) {
      Transport fresh = session.getTransport("smtp");
      boolean signIn = !settings.user.isEmpty();
      String proof = settings.oauth == null ? settings.password : settings.oauth.token();
      fresh.connect(
          settings.host, settings.port, signIn ? settings.user : null, signIn ? proof : null);
      transport = fresh;
    }
    return transport;
  }

  /** The innermost message, which is the server's own reply if it gave one. */
  private static String reply(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null && cause.getMessage() != null) {
      return reply(cause);
    }
    // A spam filter may quote the link that it dislikes.
    String text =
        MailText.oneLine(requireNonNullElse(failure.getMessage(), failure.toString()))
            .replaceAll("token=\\S+", "token=…");
    return text.length() > LONGEST_REPLY ? text.substring(0, LONGEST_REPLY) + "…" : text;
  }

  static Properties properties(MailSettings settings) {
    boolean upgrade = settings.security == MailSettings.Security.STARTTLS;
    var properties = new Properties();
    Map.of(
            "from",
            settings.sender,
            "auth",
            !settings.user.isEmpty(),
            "starttls.enable",
            upgrade,
            "starttls.required",
            upgrade,
            "ssl.enable",
            settings.security == MailSettings.Security.TLS,
            "ssl.checkserveridentity",
            true,
            "localhost",
            settings.greeting,
            "quitwait",
            false,
            "connectiontimeout",
            CONNECTING.toMillis(),
            "timeout",
            REPLYING.toMillis())
        .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
    if (settings.oauth != null) {
      properties.setProperty("mail.smtp.auth.mechanisms", "XOAUTH2");
    }
    return properties;
  }
}
