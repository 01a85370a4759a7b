package org.gridpanel.app.web.guard;

import io.undertow.security.api.SecurityContext;
import io.undertow.security.idm.Account;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Logs each call that was refused for who made it, or for its size. Never a query or a body. */
public class RefusedCalls implements ServletExtension {
  private static final Logger LOG = Logger.getLogger(RefusedCalls.class.getName());
  private static final int LONGEST_PATH = 200;

  /** A link that was mangled on its way can have its secret in the path. Ids are UUIDs. */
  private static final Pattern SECRET =
      Pattern.compile("(?<![\\w-])(?![0-9a-f-]{36}(?![\\w-]))[\\w-]{30,}");

  @Override
  public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
    deployment.addInitialHandlerChainWrapper(
        next ->
            exchange ->
                next.handleRequest(
                    exchange.addExchangeCompleteListener(
                        (done, others) -> {
                          try {
                            note(done);
                          } finally {
                            others.proceed();
                          }
                        })));
  }

  /** For a refusal that a page shows in a reply of 200. */
  public static void noteClick(HttpServletRequest request) {
    log(
        "click",
        request.getMethod(),
        request.getRequestURI(),
        request.getRemoteUser(),
        request.getRemoteAddr());
  }

  private static void note(HttpServerExchange call) {
    SecurityContext security = call.getSecurityContext();
    Account account = security == null ? null : security.getAuthenticatedAccount();
    int status = call.getStatusCode();
    // To a stranger, a study does not exist.
    if (status == 401 || status == 403 || status == 413 || (status == 404 && account != null)) {
      log(
          Integer.toString(status),
          call.getRequestMethod().toString(),
          call.getRequestURI(),
          account == null ? null : account.getPrincipal().getName(),
          call.getSourceAddress().getHostString());
    }
  }

  private static void log(
      String what, String method, String path, @Nullable String account, String address) {
    String shown = SECRET.matcher(path.replaceAll("[^\\w/.%-]", "?")).replaceAll("…");
    LOG.info(
        () ->
            "Refused %s: %s %s by %s from %s"
                .formatted(
                    what,
                    method,
                    shown.substring(0, Math.min(shown.length(), LONGEST_PATH)),
                    account == null ? "nobody" : account,
                    address));
  }
}
