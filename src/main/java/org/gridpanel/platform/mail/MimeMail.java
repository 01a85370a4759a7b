package org.gridpanel.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A letter as a plain-text message in which users' text stays text. */
final class MimeMail extends MimeMessage {
  /** Mail programs would decode what follows this, and so show other words than were typed. */
  private static final String ENCODED_WORD = "=?";

  private final String messageId;
  private boolean written;

  MimeMail(Session session, MailSettings settings, MailText letter) throws MessagingException {
    super(session);
    messageId = "<" + letter.id() + settings.sender.substring(settings.sender.indexOf('@')) + ">";
    setFrom(mailbox(settings.senderName, settings.sender));
    setRecipient(RecipientType.TO, mailbox(letter.name(), letter.address()));
    String subject = MailText.oneLine(letter.subject());
    if (subject.contains(ENCODED_WORD)) {
      setHeader("Subject", encoded(subject));
    } else {
      setSubject(subject, UTF_8.name());
    }
    setHeader("Auto-Submitted", "auto-generated");
    byte[] body = letter.body().replace("\n", "\r\n").getBytes(UTF_8);
    setDataHandler(new DataHandler(new ByteArrayDataSource(body, "text/plain; charset=UTF-8")));
    saveChanges();
  }

  @Override
  protected void updateMessageID() throws MessagingException {
    setHeader("Message-ID", messageId);
  }

  @Override
  public void writeTo(OutputStream out, String @Nullable [] leftOut)
      throws IOException, MessagingException {
    super.writeTo(out, leftOut);
    written = true;
  }

  /** Whether the server may have it, whatever came after. */
  boolean isWritten() {
    return written;
  }

  private static InternetAddress mailbox(String name, String address) {
    try {
      boolean shown = !name.isEmpty() && !name.contains(ENCODED_WORD);
      return new InternetAddress(address, shown ? MailText.oneLine(name) : null, UTF_8.name());
    } catch (UnsupportedEncodingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As RFC 2047 words; Jakarta Mail makes none of a text that is all ASCII. */
  private static String encoded(String text) {
    return Pattern.compile(".{1,10}")
        .matcher(text)
        .results()
        .map(part -> Base64.getEncoder().encodeToString(part.group().getBytes(UTF_8)))
        .map(word -> "=?UTF-8?B?" + word + "?=")
        .collect(Collectors.joining("\r\n "));
  }
}
