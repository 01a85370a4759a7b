package org.gridpanel.app.web.shell;

import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;

/** Shows a stored photo or PDF in the browser, where it can run no script. */
public abstract class FileServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;

  /** Refuses those who may not open it. */
  protected abstract Download open(Caller caller, String scopeId, long id);

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String id = Objects.toString(request.getParameter("file"), "");
    Download file;
    try {
      file =
          open(
              signedIn.caller(),
              Objects.toString(request.getParameter("id"), ""),
              id.matches("\\d{1,18}") ? Long.parseLong(id) : -1);
    } catch (Refusal refusal) {
      request.setAttribute("refusal", refusal.getMessage());
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    response.setContentType(file.mediaType());
    response.setContentLength(file.bytes().length);
    response.setHeader(
        "Content-Disposition", file.contentDisposition().replaceFirst("attachment", "inline"));
    response.setHeader(
        "Content-Security-Policy",
        "script-src 'none'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'");
    response.setHeader("Cache-Control", "no-store");
    response.getOutputStream().write(file.bytes());
  }
}
