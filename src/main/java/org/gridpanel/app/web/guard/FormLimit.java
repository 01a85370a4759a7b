package org.gridpanel.app.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.gridpanel.assets.imports.AssetImports;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.record.bundle.BundleLimits;

/** Refuses an oversized form unread. Faces would take it all in, and then fail without a reason. */
public class FormLimit extends HttpFilter {
  private static final long serialVersionUID = 1L;

  /** For the other fields. web.xml gives Faces this much more than the largest file. */
  private static final long ROOM = 1 << 20;

  private static final GuardResponse UNMEASURED =
      new GuardResponse(
          HttpServletResponse.SC_LENGTH_REQUIRED,
          "Length Required",
          "The form came without a Content-Length, so nothing was saved. Check the proxy.");

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long length = request.getContentLengthLong();
    long most =
        switch (request.getServletPath()) {
          case "/register/import.xhtml" -> AssetImports.LIMITS.bytes();
          case "/study/import-record.xhtml" -> BundleLimits.IMPORT.bytes();
          default -> FileLimits.UPLOAD.bytes();
        };
    if (length > most + ROOM) {
      new GuardResponse(
              HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
              "Content Too Large",
              "This is over the limit of " + (most >> 20) + " MB, so nothing was saved.")
          .send(request, response);
    } else if (length < 0
        && (request.getMethod().equals("POST") || request.getHeader("Transfer-Encoding") != null)) {
      // Browsers state every form's length.
      UNMEASURED.send(request, response);
    } else {
      chain.doFilter(request, response);
    }
  }
}
