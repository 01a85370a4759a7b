package org.gridpanel.app.api.protocol;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.http.ProblemDetails;
import org.jspecify.annotations.Nullable;

/** Keeps another system's token from every route that is not {@link OpenToTokens}. */
@Provider
public class TokenFence implements ContainerRequestFilter {
  @Inject private SignedIn signedIn;
  @Context private @Nullable ResourceInfo route;

  @Override
  public void filter(ContainerRequestContext context) {
    if (signedIn.isToken()
        && !requireNonNull(route).getResourceMethod().isAnnotationPresent(OpenToTokens.class)) {
      context.abortWith(
          ProblemDetails.of(Response.Status.FORBIDDEN, AccessControl.NOT_FOR_TOKENS, List.of())
              .response()
              .build());
    }
  }
}
