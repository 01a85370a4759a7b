package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.gridpanel.core.refusal.Refusal;

/** Asks Keycloak at its public address, as WildFly will. */
final class IssuerCheck {
  private IssuerCheck() {}

  /** Why nobody could sign in now, if so. */
  static Optional<String> trouble(InstallationSettings settings) {
    String issuer = settings.issuer();
    String cause;
    try {
      Http.Reply reply = Http.read(open(settings, "/.well-known/openid-configuration"));
      if (reply.isOk()) {
        return Optional.empty();
      }
      cause = "answers with the status " + reply.status() + ".";
    } catch (SSLException e) {
      cause =
          "is not trusted. For a private authority, set "
              + EnvironmentVariable.CA_FILE
              + ". Java says: "
              + e.getMessage();
    } catch (IOException e) {
      cause = "cannot be reached from this machine: " + e;
    }
    return Optional.of("Nobody can sign in for now, since " + issuer + " " + cause);
  }

  /** Offers a code that cannot be right: Keycloak then faults the client, or else the code. */
  static void requireClient(InstallationSettings settings) {
    String client = settings.environment().getOr(EnvironmentVariable.CLIENT_ID, "gridpanel");
    String error;
    try {
      HttpURLConnection call = open(settings, "/protocol/openid-connect/token");
      call.setDoOutput(true);
      call.getOutputStream()
          .write(
              Http.encoded(
                      Map.of(
                          "grant_type",
                          "authorization_code",
                          "code",
                          "none",
                          "client_id",
                          client,
                          "client_secret",
                          settings.clientSecret()))
                  .getBytes(UTF_8));
      error = Http.read(call).json().path("error").asText();
    } catch (IOException awayForNow) {
      return;
    }
    if (error.endsWith("_client")) {
      throw Refusal.invalid(
          "%s: %s does not take it for the client \"%s\", so nobody could sign in."
              .formatted(EnvironmentVariable.CLIENT_SECRET, settings.issuer(), client));
    }
  }

  private static HttpURLConnection open(InstallationSettings settings, String path)
      throws IOException {
    HttpURLConnection connection = Http.open(settings.issuer() + path);
    Optional<TrustStore> trust = TrustStore.of(settings.environment());
    if (trust.isPresent() && connection instanceof HttpsURLConnection secured) {
      secured.setSSLSocketFactory(trust.get().sockets());
    }
    return connection;
  }
}
