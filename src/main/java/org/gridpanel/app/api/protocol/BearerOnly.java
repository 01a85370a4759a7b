package org.gridpanel.app.api.protocol;

import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.gridpanel.platform.access.ScopeToken;
import org.gridpanel.platform.access.SignInServer;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.http.ProblemDetails;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/**
 * Lets in only requests that their own bearer token signed in. The container also accepts the
 * pages' cookie, with which another site could make a browser act for its user.
 */
@Provider
@PreMatching
public class BearerOnly implements ContainerRequestFilter {
  private static final String INVALID = "Bearer error=\"invalid_token\"";

  @Inject private HttpServletRequest request;
  @Inject private SignedIn signedIn;

  @Override
  public void filter(ContainerRequestContext context) {
    String header = context.getHeaderString(HttpHeaders.AUTHORIZATION);
    if (header == null) {
      refuse(context, "Bearer", "Send a token in the header “Authorization: Bearer TOKEN”.");
    } else if (ScopeToken.isSecret(SignedIn.bearer(header))) {
      if (!signedIn.admitToken(SignedIn.bearer(header))) {
        refuse(context, INVALID, "The token is not valid, has expired or was revoked.");
      }
    } else if (!signedInBy(header)) {
      refuseToken(context);
    }
  }

  /** Without Keycloak's keys no token passes, however good it is. */
  private static void refuseToken(ContainerRequestContext context) {
    if (SignInServer.answers()) {
      refuse(context, INVALID, "The token is not valid, or has expired.");
    } else {
      context.abortWith(
          ProblemDetails.of(Response.Status.SERVICE_UNAVAILABLE, SignInServer.AWAY, List.of())
              .response()
              .build());
    }
  }

  private boolean signedInBy(String header) {
    return request.getUserPrincipal() != null
        && request.getAttribute(OidcSecurityContext.class.getName())
            instanceof OidcSecurityContext oidc
        && SignedIn.bearer(header).equals(oidc.getTokenString());
  }

  private static void refuse(ContainerRequestContext context, String challenge, String detail) {
    context.abortWith(
        ProblemDetails.of(Response.Status.UNAUTHORIZED, detail, List.of())
            .response()
            .header(HttpHeaders.WWW_AUTHENTICATE, challenge)
            .build());
  }
}
