package org.gridpanel.app.web.guard;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.app.web.shell.RefusalHandler;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Permission;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.ScopeToken;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Outage;

/**
 * Stands before every route and form. A large body is read only if its sender has the right that
 * its address asks for, and only while there is room for it. The services still decide what is
 * done.
 */
@WebFilter(urlPatterns = "/*")
public class LargeBodies extends HttpFilter {
  private static final long serialVersionUID = 1L;

  /** So much does no harm even on every worker thread at once. */
  private static final int SMALL = 128 << 10;

  /** JSON takes that much more memory than a file of its size. */
  private static final int JSON_WEIGHT = 4;

  private static final Pattern IN_SCOPE =
      Pattern.compile("/api/(studies|registers)/([^/]+)(.*?)/?");
  private static final Pattern ANSWERING = Pattern.compile("/rounds/[^/]+/(answers|workbook)");
  private static final Pattern CREATING = Pattern.compile("/api/(studies|registers|records)/?");

  /** A bundle goes to disk, and takes its share of the heap only when it is checked. */
  private static final Pattern BUNDLE =
      Pattern.compile("/api/records/?|/study/import-record.xhtml");

  private static final BodyRoom ROOM =
      new BodyRoom(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(2));

  @Inject private SignedIn signedIn;
  @Inject private AccessControl gate;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
    long length = request.getContentLengthLong();
    HttpServletRequest passed = request;
    // FormLimit refuses a page's form of no stated length.
    if (length < 0
        && !request.getMethod().equals("GET")
        && !request.getServletPath().endsWith(".xhtml")) {
      var begun = new BegunBody(request, SMALL + 1);
      length = begun.isWhole() ? 0 : Integer.MAX_VALUE;
      passed = begun;
    }
    // The API refuses a stranger unread, and says how to sign in.
    if (length <= SMALL || (path.startsWith("/api/") && !isSignedIn(request))) {
      chain.doFilter(passed, response);
      return;
    }
    Caller caller;
    try {
      caller = signedIn.caller();
      requireRight(caller, path);
    } catch (Refusal refusal) {
      int status = RefusalHandler.status(refusal);
      String title = Response.Status.fromStatusCode(status).getReasonPhrase();
      new GuardResponse(status, title, refusal.getMessage()).send(request, response);
      return;
    }
    boolean json =
        Objects.toString(request.getContentType(), "").toLowerCase(Locale.ROOT).contains("json");
    long weight =
        BUNDLE.matcher(path).matches()
            ? 0
            : Math.min(length, Integer.MAX_VALUE) * (json ? JSON_WEIGHT : 1);
    if (!ROOM.enter(caller.id(), weight)) {
      OutageNotice.tell(request, response, Outage.BUSY);
      return;
    }
    try {
      chain.doFilter(passed, response);
    } finally {
      ROOM.leave(caller.id(), weight);
    }
  }

  private boolean isSignedIn(HttpServletRequest request) {
    String token = SignedIn.bearer(Objects.toString(request.getHeader("Authorization"), ""));
    return ScopeToken.isSecret(token)
        ? signedIn.admitToken(token)
        : request.getUserPrincipal() != null;
  }

  private void requireRight(Caller caller, String path) {
    Matcher scope = IN_SCOPE.matcher(path);
    if (scope.matches()) {
      gate.require(caller, scope.group(2), permission(scope.group(1), scope.group(3)));
    } else if (CREATING.matcher(path).matches()) {
      gate.requireCreator(caller, path.contains("registers") ? Register.KIND : Study.KIND);
    } else if (!gate.holds(caller, Role.COORDINATOR)) {
      // A form names its scope only in its body.
      List<Role> roles =
          path.startsWith("/expert/") ? List.of(Role.values()) : List.of(Role.COORDINATOR);
      if (!gate.sitsAnywhere(caller, roles)) {
        throw Refusal.forbidden("Your role does not let you send this much here.");
      }
    }
  }

  private static Permission permission(String kind, String rest) {
    if (kind.equals("registers")) {
      return RegisterPermission.REPORT_WORK;
    }
    return ANSWERING.matcher(rest).matches() ? StudyPermission.ANSWER : StudyPermission.MANAGE;
  }
}
