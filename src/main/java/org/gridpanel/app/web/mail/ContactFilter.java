package org.gridpanel.app.web.mail;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.ZoneCookie;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.mail.Contacts;
import org.jspecify.annotations.Nullable;

/** Notes a visitor's address, time zone and language: once a session, and when they change. */
@WebFilter(servletNames = "faces", urlPatterns = "/api/invitations/accept")
public class ContactFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;
  private static final String NOTED = ContactFilter.class.getName();
  private static final Logger LOG = Logger.getLogger(NOTED);

  @Inject private SignedIn signedIn;
  @Inject private Contacts contacts;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getUserPrincipal() != null
        && !request.getServletPath().startsWith("/jakarta.faces.resource/")) {
      // A script names no language, and leaves the last one.
      Locale language =
          request.getHeader("Accept-Language") == null
              ? null
              : Language.ofBrowser(request).locale();
      note(ZoneCookie.read(request).orElse(null), language, request.getSession(false));
    }
    chain.doFilter(request, response);
  }

  private void note(
      @Nullable ZoneId zone, @Nullable Locale language, @Nullable HttpSession session) {
    String seen = signedIn.email() + " " + zone + " " + language;
    if (session != null && seen.equals(session.getAttribute(NOTED))) {
      return;
    }
    try {
      contacts.note(signedIn.caller(), signedIn.email(), zone);
      if (language != null) {
        contacts.noteLanguage(signedIn.caller(), language);
      }
      if (session != null) {
        session.setAttribute(NOTED, seen);
      }
    } catch (RuntimeException fault) {
      // Two first requests may collide. The page matters more, and the next one notes it again.
      LOG.log(Level.INFO, "A visitor's address and time zone were not noted", fault);
    }
  }
}
