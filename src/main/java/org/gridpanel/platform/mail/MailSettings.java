package org.gridpanel.platform.mail;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.EmailAddress;
import org.jspecify.annotations.Nullable;

/**
 * The mail server and the sender, from the variables {@code GRIDPANEL_MAIL_*}. The launcher reads
 * them too, so this class needs no container.
 */
public final class MailSettings {
  /** How the connection is secured. Neither kind of TLS ever falls back to plain text. */
  enum Security {
    STARTTLS(587),
    TLS(465),
    NONE(25);

    private final int usualPort;

    Security(int usualPort) {
      this.usualPort = usualPort;
    }
  }

  private static final String PREFIX = "GRIDPANEL_MAIL_";
  private static final Pattern NAMED_SENDER = Pattern.compile("\"?([^\\p{Cc}<>]*?)\"? *<(.*)>");
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1");
  private static final String MICROSOFT_SCOPE = "https://outlook.office365.com/.default";

  final String host;
  final int port;
  final Security security;
  final String user;
  final String password;
  final @Nullable MailOauth oauth;
  final String greeting;
  final String senderName;
  final String sender;

  private MailSettings(UnaryOperator<String> setting, String ownHost) {
    host = setting.apply("HOST").strip();
    if (host.matches("\\[?\\p{XDigit}*:\\p{XDigit}*:.*")) {
      throw refused("HOST", "is an IPv6 address, and GridPanel uses IPv4 only");
    }
    if (!host.matches("[\\w.-]+")) {
      throw refused("HOST", "must be a host’s name alone, such as mail.example.org");
    }
    security = security(setting.apply("TLS").strip());
    port = port(setting.apply("PORT").strip(), security);
    user = setting.apply("USER").strip();
    password = setting.apply("PASSWORD");
    oauth = oauth(setting);
    if (oauth == null && user.isEmpty() != password.isEmpty()) {
      throw refused("USER", "and " + PREFIX + "PASSWORD must be set together");
    }
    if (oauth != null && (user.isEmpty() || !password.isEmpty())) {
      throw refused("OAUTH_URL", "needs the mailbox in " + PREFIX + "USER, and no password");
    }
    if (!user.isEmpty() && security == Security.NONE && !LOOPBACK.contains(host)) {
      throw refused(
          "TLS", "is none, which would send the password in the clear. Use starttls or tls");
    }
    String from = setting.apply("FROM").strip();
    Matcher named = NAMED_SENDER.matcher(from);
    boolean hasName = named.matches();
    senderName = hasName ? named.group(1) : "GridPanel";
    sender =
        EmailAddress.read(hasName ? named.group(2) : from)
            .orElseThrow(
                () -> refused("FROM", "must be the sender, such as GridPanel <panel@example.org>"));
    // Strict servers refuse a bare name, which is all that a machine or a container knows of
    // itself.
    greeting =
        ownHost.matches(".*\\.[A-Za-z][\\w-]*")
            ? ownHost
            : sender.substring(sender.indexOf('@') + 1);
  }

  /** Those of this process, where a system property takes the place of a variable. */
  public static Optional<MailSettings> current() {
    return read(name -> System.getProperty(name, System.getenv().getOrDefault(name, "")));
  }

  /** Empty where no server is named. An unset variable reads as empty. */
  public static Optional<MailSettings> read(UnaryOperator<String> variables) {
    UnaryOperator<String> setting = name -> variables.apply(PREFIX + name);
    if (!setting.apply("HOST").isBlank()) {
      String ownHost = variables.apply("GRIDPANEL_URL").replaceAll("^\\w+://|[:/].*", "");
      return Optional.of(new MailSettings(setting, ownHost));
    }
    for (String other : List.of("PORT", "TLS", "USER", "PASSWORD", "FROM", "OAUTH_URL")) {
      if (!setting.apply(other).isBlank()) {
        throw refused(other, "is set, but " + PREFIX + "HOST is not. Set it too, or neither");
      }
    }
    return Optional.empty();
  }

  /** The host and the port. */
  public String server() {
    return host + ":" + port;
  }

  private static @Nullable MailOauth oauth(UnaryOperator<String> setting) {
    List<String> needed = List.of("OAUTH_URL", "OAUTH_CLIENT_ID", "OAUTH_SECRET");
    List<String> values = needed.stream().map(name -> setting.apply(name).strip()).toList();
    String scope = setting.apply("OAUTH_SCOPE").strip();
    if (String.join(scope, values).isEmpty()) {
      return null;
    }
    if (values.contains("")) {
      throw refused(needed.get(values.indexOf("")), "is needed for signing in with OAuth");
    }
    if (!values
        .get(0)
        .matches("(https://[A-Za-z0-9.-]+|http://127\\.0\\.0\\.1)(:\\d+)?/[\\w./~-]*")) {
      throw refused("OAUTH_URL", "must be the https address at which tokens are issued");
    }
    return new MailOauth(
        URI.create(values.get(0)),
        values.get(1),
        values.get(2),
        scope.isEmpty() ? MICROSOFT_SCOPE : scope);
  }

  private static Security security(String typed) {
    return Stream.of(Security.values())
        .filter(each -> typed.isEmpty() || each.name().equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(() -> refused("TLS", "must be starttls, tls or none"));
  }

  private static int port(String typed, Security security) {
    if (typed.isEmpty()) {
      return security.usualPort;
    }
    if (!typed.matches("[1-9]\\d{0,4}") || Integer.parseInt(typed) > 65_535) {
      throw refused("PORT", "must be a number from 1 to 65535");
    }
    return Integer.parseInt(typed);
  }

  /** Never quotes a value, since a password may have slipped into any of them. */
  private static Refusal refused(String name, String rule) {
    return Refusal.invalid(PREFIX + name + " " + rule + ".");
  }
}
