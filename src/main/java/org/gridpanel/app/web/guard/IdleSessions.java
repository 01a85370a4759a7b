package org.gridpanel.app.web.guard;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.handlers.ServletRequestContext;
import io.undertow.util.Headers;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import java.time.Instant;
import org.gridpanel.platform.access.IdleLimit;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/**
 * Ends an idle session for good. Keycloak may remember the browser for longer, and would sign it
 * back in unasked, so a new session must rest on a recent sign-in there.
 */
public class IdleSessions implements ServletExtension {
  private static final String CHECKED = IdleSessions.class.getName();

  /** For the way back from Keycloak, and clocks that differ. */
  private static final double LEEWAY = 1.05;

  @Override
  public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
    deployment.addOuterHandlerChainWrapper(next -> exchange -> handle(exchange, next));
  }

  private void handle(HttpServerExchange exchange, HttpHandler next) throws Exception {
    int limit = IdleLimit.seconds();
    HttpSession session =
        exchange
            .getAttachment(ServletRequestContext.ATTACHMENT_KEY)
            .getOriginalRequest()
            .getSession(false);
    if (session != null
        && session.getAttribute(OidcSecurityContext.class.getName())
            instanceof OidcSecurityContext signedIn) {
      limit(session, signedIn, limit);
    }
    exchange.addResponseCommitListener(reply -> askForRecentSignIn(reply, limit));
    next.handleRequest(exchange);
  }

  private static void limit(HttpSession session, OidcSecurityContext signedIn, int limit) {
    if (session.getAttribute(CHECKED) == null) {
      // The browser could have left max_age out.
      if (signedIn.getIDToken().getClaimValue("auth_time") instanceof Number at
          && Instant.now().getEpochSecond() - at.longValue() > limit * LEEWAY) {
        session.invalidate();
        return;
      }
      session.setAttribute(CHECKED, true);
    }
    if (session.getMaxInactiveInterval() != limit) {
      session.setMaxInactiveInterval(limit);
    }
  }

  private static void askForRecentSignIn(HttpServerExchange reply, int limit) {
    String location = reply.getResponseHeaders().getFirst(Headers.LOCATION);
    if (location != null && location.contains("/protocol/openid-connect/auth?")) {
      reply
          .getResponseHeaders()
          .put(Headers.LOCATION, location.replaceAll("&max_age=[^&]*", "") + "&max_age=" + limit);
    }
  }
}
