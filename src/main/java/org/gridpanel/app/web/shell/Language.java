package org.gridpanel.app.web.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.jspecify.annotations.Nullable;

/** The language of the present request: the browser's on an expert's pages, and else English. */
@Named
@RequestScoped
public class Language {
  private static final Pattern COORDINATORS =
      Pattern.compile("/(index\\.xhtml)?|/(study|register|work)/.*");

  @Inject private HttpServletRequest request;
  private @Nullable Messages messages;

  /** What the browser asks for, whichever the page. */
  public static Messages ofBrowser(HttpServletRequest request) {
    return Messages.accepted(request.getHeader("Accept-Language"));
  }

  /** For filters and servlets. An error page takes the language of the page that failed. */
  public static Messages of(HttpServletRequest request) {
    Object failed = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
    String path = Objects.toString(failed, request.getRequestURI());
    return COORDINATORS.matcher(path).matches() ? Messages.ENGLISH : ofBrowser(request);
  }

  /** For converters and handlers, which take no injection. */
  static Language present() {
    return CDI.current().select(Language.class).get();
  }

  /** For a page that is a coordinator's for some viewers. */
  public void keepEnglish() {
    messages = Messages.ENGLISH;
  }

  /** For a page that is an expert's only for some viewers. Call it in the view action. */
  public void followBrowser() {
    messages = ofBrowser(request);
  }

  public Messages getMessages() {
    if (messages == null) {
      messages = of(request);
    }
    return messages;
  }

  public Locale getLocale() {
    return getMessages().locale();
  }

  /** For the page's {@code lang}. */
  public String getTag() {
    return getMessages().isEnglish() ? "en" : getLocale().toLanguageTag();
  }

  /** The patterns under a prefix as a JSON object, for a script. */
  public String json(String prefix) {
    return Json.write(getMessages().under(prefix));
  }

  public Display getDisplay() {
    return Display.of(getLocale());
  }

  /** What stands until the browser has put the time in its own zone. */
  public String moment(Instant moment) {
    var time = moment.atOffset(ZoneOffset.UTC);
    return getMessages().day(time) + DateTimeFormatter.ofPattern(", HH:mm 'UTC'").format(time);
  }

  /** See {@link Translator#said(String)}. */
  public String said(String english) {
    return new Translator(getMessages()).said(english);
  }

  /** See {@link Translator#among}. */
  public String among(String prefix, String english) {
    return new Translator(getMessages()).among(prefix, english);
  }

  /** See {@link Translator#figures}. */
  public String figures(String english) {
    return new Translator(getMessages()).figures(english);
  }
}
