package org.gridpanel.app.web.guard;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.handlers.ServletRequestContext;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.regex.Pattern;
import org.gridpanel.platform.access.SignInServer;
import org.gridpanel.platform.database.DatabaseProbe;
import org.gridpanel.platform.database.Outage;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/**
 * Answers 503 with the cause while a server that a request needs is away. It is no filter, since it
 * must come before the OIDC client, which would end the session and send the browser to a dead
 * address.
 */
public class OutageNotice implements ServletExtension {
  private static final String POLICY = "Content-Security-Policy";
  private static final Pattern NO_PAGE =
      Pattern.compile(
          "/(api/.*|health/.*|metrics|resources/.*|jakarta\\.faces\\.resource/.*"
              + "|sign-out|sign-in-check)");

  @Override
  public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
    deployment.addOuterHandlerChainWrapper(next -> exchange -> handle(exchange, next));
  }

  private void handle(HttpServerExchange exchange, HttpHandler next) throws Exception {
    ServletRequestContext call = exchange.getAttachment(ServletRequestContext.ATTACHMENT_KEY);
    HttpServletRequest request = call.getOriginalRequest();
    HttpServletResponse response = call.getOriginalResponse();
    // Keycloak may keep its accounts in the same database.
    if (needsKeycloak(request) && !CDI.current().select(DatabaseProbe.class).get().answers()) {
      tell(request, response, Outage.AWAY);
      return;
    }
    if (needsKeycloak(request) && !SignInServer.answers()) {
      tell(request, response, SignInServer.AWAY);
      return;
    }
    String policy = response.getHeader(POLICY);
    try {
      next.handleRequest(exchange);
    } catch (ServletException | RuntimeException fault) {
      if (response.isCommitted() || !Outage.explains(fault)) {
        throw fault;
      }
      // A page may have begun to write, and set a policy of its own.
      response.reset();
      response.setHeader(POLICY, policy);
      tell(request, response, Outage.message(fault));
    }
  }

  /** A token that is still good is checked with keys that the OIDC client holds. */
  private static boolean needsKeycloak(HttpServletRequest request) {
    if (NO_PAGE.matcher(request.getRequestURI()).matches()) {
      return false;
    }
    HttpSession session = request.getSession(false);
    return !(session != null
        && session.getAttribute(OidcSecurityContext.class.getName())
            instanceof OidcSecurityContext signedIn
        && !signedIn.getToken().isExpired());
  }

  static void tell(HttpServletRequest request, HttpServletResponse response, String message)
      throws IOException {
    response.setHeader("Retry-After", Outage.RETRY_AFTER);
    new GuardResponse(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "Back in a moment", message)
        .send(request, response);
  }
}
