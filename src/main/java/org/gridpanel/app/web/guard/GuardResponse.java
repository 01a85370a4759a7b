package org.gridpanel.app.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.gridpanel.platform.http.ProblemDetails;

/**
 * A guard's answer: a page for a browser, and problem+json for a script. It does without Faces,
 * which would read the very body that is refused. Its words are ours, so they need no escaping.
 */
record GuardResponse(int status, String title, String detail) {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="%3$s"><head><meta charset="UTF-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s · GridPanel</title>
      <link rel="icon" href="/resources/gridpanel/mark.svg">
      <link rel="stylesheet" href="/resources/gridpanel/base.css">
      <link rel="stylesheet" href="/resources/gridpanel/controls.css">
      <link rel="stylesheet" href="/resources/gridpanel/blocks.css">
      </head><body><main class="page narrow"><div class="card empty">
      <h1>%1$s</h1><p>%2$s</p><a class="button primary" href="/">%4$s</a>
      </div></main></body></html>
      """;

  void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
    boolean page =
        !request.getServletPath().equals("/api")
            && Objects.toString(request.getHeader("Accept"), "").contains("text/html");
    Messages messages = Language.of(request);
    var translator = new Translator(messages);
    String cause = translator.said(detail);
    String body =
        page
            ? PAGE.formatted(
                translator.said(title),
                cause,
                messages.language().toLanguageTag(),
                messages.text("problem.home"))
            : Json.write(ProblemDetails.of(status, title, cause, List.of()));
    response.setStatus(status);
    response.setHeader("Cache-Control", "no-store");
    response.setContentType(page ? "text/html;charset=UTF-8" : ProblemDetails.MEDIA_TYPE);
    response.getOutputStream().write(body.getBytes(UTF_8));
  }
}
