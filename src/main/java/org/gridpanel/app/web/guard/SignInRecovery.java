package org.gridpanel.app.web.guard;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.handlers.ServletRequestContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.regex.Pattern;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/**
 * Takes people on to the page that they asked for, where the OIDC client would stop with 400: it
 * knows only the browser's latest sign-in, and none that Keycloak has let expire.
 */
public class SignInRecovery implements ServletExtension {
  private static final String STATE_COOKIE = "OAuth_Token_Request_State";
  private static final Pattern KEYCLOAKS =
      Pattern.compile("&(code|state|session_state|iss|error|error_description)=[^&]*");

  /** Keycloak returns to no address with a "state" of its own, which some pages have. */
  private static final String HELD = "&held=";

  @Override
  public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
    deployment.addOuterHandlerChainWrapper(next -> exchange -> handle(exchange, next));
  }

  private void handle(HttpServerExchange exchange, HttpHandler next) throws Exception {
    ServletRequestContext call = exchange.getAttachment(ServletRequestContext.ATTACHMENT_KEY);
    HttpServletRequest request = call.getOriginalRequest();
    String query = "&" + exchange.getQueryString();
    boolean page =
        request.getMethod().equals("GET")
            && request.getRequestURI().matches("/|(/[\\w-]+)+\\.xhtml");
    String onward =
        page && (query.contains("&state=") || query.contains(HELD))
            ? onward(exchange, request, query)
            : query;
    if (onward.equals(query)) {
      next.handleRequest(exchange);
      return;
    }
    HttpServletResponse response = call.getOriginalResponse();
    response.setStatus(HttpServletResponse.SC_FOUND);
    response.setHeader("Location", request.getRequestURI() + onward.replaceFirst("^&", "?"));
  }

  /** The query with which to go on. */
  private static String onward(
      HttpServerExchange exchange, HttpServletRequest request, String query) {
    HttpSession session = request.getSession(false);
    boolean signedIn =
        session != null && session.getAttribute(OidcSecurityContext.class.getName()) != null;
    if (query.contains("&code=")) {
      var latest = exchange.getRequestCookie(STATE_COOKIE);
      boolean awaited =
          latest != null && (query + "&").contains("&state=" + latest.getValue() + "&");
      return awaited && !signedIn ? query : KEYCLOAKS.matcher(query).replaceAll("");
    }
    if (query.contains("&error=")) {
      return query.contains("=authentication_expired")
          ? KEYCLOAKS.matcher(query).replaceAll("")
          : query;
    }
    if (request.getHeader("Authorization") != null) {
      return query;
    }
    return signedIn ? query.replace(HELD, "&state=") : query.replace("&state=", HELD);
  }
}
