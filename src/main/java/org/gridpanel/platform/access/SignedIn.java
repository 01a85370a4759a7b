package org.gridpanel.platform.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/** The person behind this request, as WildFly's OIDC client verified them, or another system. */
@RequestScoped
public class SignedIn {
  @Inject private HttpServletRequest request;
  @Inject private TokenGate tokens;

  private @Nullable Caller token;

  /** The token in a request's header Authorization. */
  public static String bearer(String header) {
    return header.strip().replaceFirst("(?i)^Bearer\\s+", "");
  }

  /** Whether it is the secret of a token that works. If so, that token is this request's caller. */
  public boolean admitToken(String secret) {
    token = tokens.admit(secret).orElse(null);
    return token != null;
  }

  public boolean isToken() {
    return token != null;
  }

  public Caller caller() {
    if (token != null) {
      return token;
    }
    Principal principal = request.getUserPrincipal();
    if (principal == null) {
      throw Refusal.forbidden("Sign in first.");
    }
    Set<Role> roles =
        Stream.of(Role.COORDINATOR, Role.AUDITOR)
            .filter(role -> request.isUserInRole(role.key()))
            .collect(Collectors.toSet());
    // The user name, unlike a display name, is unique.
    return new Caller(
        principal.getName(), claim("preferred_username").orElse(principal.getName()), roles);
  }

  /** The account's e-mail address if Keycloak has verified it, or else empty. */
  public String email() {
    return claim("email_verified").equals(Optional.of("true")) ? claim("email").orElse("") : "";
  }

  private Optional<String> claim(String name) {
    return request.getAttribute(OidcSecurityContext.class.getName())
            instanceof OidcSecurityContext oidc
        ? Optional.ofNullable(oidc.getToken().getClaimValue(name)).map(Object::toString)
        : Optional.empty();
  }
}
