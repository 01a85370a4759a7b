package org.gridpanel.app.web.shell;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.StreamedDownload;

/** The present Faces request: its parameters, and the ways in which a page answers it. */
public final class Request {
  private Request() {}

  /** A parameter of the address, or empty. */
  public static String text(String name) {
    return external().getRequestParameterMap().getOrDefault(name, "");
  }

  public static OptionalInt number(String name) {
    String text = text(name);
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    if (!text.matches("\\d{1,9}")) {
      throw brokenAddress(name);
    }
    return OptionalInt.of(Integer.parseInt(text));
  }

  public static int requiredNumber(String name) {
    return number(name).orElseThrow(() -> brokenAddress(name));
  }

  /** Makes users' text safe as the value of a parameter. */
  public static String encode(String value) {
    return URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  /** Confirms what was done, also across a redirect. */
  public static void confirm(String message) {
    FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(message));
  }

  /** Ends a change with a fresh GET, so that a reload repeats nothing. */
  public static void redirect(String address) {
    if (!FacesContext.getCurrentInstance().getMessageList().isEmpty()) {
      external().getFlash().setKeepMessages(true);
    }
    try {
      external().redirect(address);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Answers with a file instead of the page. */
  public static void send(Download file) {
    ExternalContext response = external();
    response.setResponseContentType(file.mediaType());
    response.setResponseHeader("Content-Disposition", file.contentDisposition());
    response.setResponseContentLength(file.bytes().length);
    try {
      response.getResponseOutputStream().write(file.bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FacesContext.getCurrentInstance().responseComplete();
  }

  public static void send(StreamedDownload file) {
    ExternalContext response = external();
    response.setResponseContentType(file.mediaType());
    response.setResponseHeader("Content-Disposition", file.contentDisposition());
    try {
      file.body().writeTo(response.getResponseOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FacesContext.getCurrentInstance().responseComplete();
  }

  static ExternalContext external() {
    return FacesContext.getCurrentInstance().getExternalContext();
  }

  private static Refusal brokenAddress(String name) {
    return Refusal.notFound("This address is incomplete: its “" + name + "” is not a number.");
  }
}
