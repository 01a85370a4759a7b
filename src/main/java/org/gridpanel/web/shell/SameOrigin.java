package org.gridpanel.web.shell;

import jakarta.servlet.http.HttpServletRequest;

/** Guards a POST that does not pass through Faces against forgery by another site. */
public final class SameOrigin {
  private SameOrigin() {}

  /** Browsers send one of these headers with every POST, and a page cannot forge them. */
  public static boolean holds(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return site.equals("same-origin");
    }
    String origin = request.getHeader("Origin");
    return origin == null || origin.endsWith("://" + request.getHeader("Host"));
  }
}
