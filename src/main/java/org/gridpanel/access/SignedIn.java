package org.gridpanel.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.refusal.Refusal;
import org.wildfly.security.http.oidc.AccessToken;
import org.wildfly.security.http.oidc.OidcSecurityContext;

/** The person behind this request, as WildFly's OIDC client verified them. */
@RequestScoped
public class SignedIn {
  @Inject private HttpServletRequest request;

  public Caller caller() {
    Principal principal = request.getUserPrincipal();
    if (principal == null) {
      throw Refusal.forbidden("Sign in first.");
    }
    Set<Role> roles =
        Stream.of(Role.COORDINATOR, Role.AUDITOR)
            .filter(role -> request.isUserInRole(role.key()))
            .collect(Collectors.toSet());
    return new Caller(principal.getName(), accountName(principal), roles);
  }

  /** The user name, which unlike a display name is unique. */
  private String accountName(Principal principal) {
    Object context = request.getAttribute(OidcSecurityContext.class.getName());
    if (!(context instanceof OidcSecurityContext oidc)) {
      return principal.getName();
    }
    AccessToken token = oidc.getToken();
    String user = token.getClaimValueAsString("preferred_username");
    return user == null ? principal.getName() : user;
  }
}
