package org.gridpanel.app.launcher;

import static org.gridpanel.app.launcher.EnvironmentVariable.BIND;
import static org.gridpanel.app.launcher.EnvironmentVariable.CA_FILE;
import static org.gridpanel.app.launcher.EnvironmentVariable.CLIENT_ID;
import static org.gridpanel.app.launcher.EnvironmentVariable.CLIENT_SECRET;
import static org.gridpanel.app.launcher.EnvironmentVariable.CLUSTER_BIND;
import static org.gridpanel.app.launcher.EnvironmentVariable.DB_PASSWORD;
import static org.gridpanel.app.launcher.EnvironmentVariable.DB_URL;
import static org.gridpanel.app.launcher.EnvironmentVariable.DB_USER;
import static org.gridpanel.app.launcher.EnvironmentVariable.DIRECTORY_CLIENT_ID;
import static org.gridpanel.app.launcher.EnvironmentVariable.DIRECTORY_ISSUER;
import static org.gridpanel.app.launcher.EnvironmentVariable.DIRECTORY_SECRET;
import static org.gridpanel.app.launcher.EnvironmentVariable.IDLE_SECONDS;
import static org.gridpanel.app.launcher.EnvironmentVariable.ISSUER;
import static org.gridpanel.app.launcher.EnvironmentVariable.KEYS;
import static org.gridpanel.app.launcher.EnvironmentVariable.METRICS_TOKEN;
import static org.gridpanel.app.launcher.EnvironmentVariable.MODE;
import static org.gridpanel.app.launcher.EnvironmentVariable.RATE_LIMIT;
import static org.gridpanel.app.launcher.EnvironmentVariable.SERVER_OPTS;
import static org.gridpanel.app.launcher.EnvironmentVariable.URL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;

/** Names every wrong or unsafe setting at once. It quotes no value, since any may be a secret. */
final class EnvironmentCheck {
  private static final int SHORTEST_SECRET = 16;
  private static final String HOST = "[A-Za-z0-9][A-Za-z0-9.-]*(:\\d{1,5})?";
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final String IP = OCTET + "(\\." + OCTET + "){3}";
  private static final String THIS_MACHINE = "(localhost|127\\.0\\.0\\.1)(:\\d+)?/.*";

  private final Environment environment;
  private final List<Problem> problems = new ArrayList<>();

  private EnvironmentCheck(Environment environment) {
    this.environment = environment;
  }

  static void require(Environment environment) {
    var check = new EnvironmentCheck(environment);
    check.forms();
    check.companions();
    if (environment.isProduction()) {
      check.production();
    }
    if (!check.problems.isEmpty()) {
      throw Refusal.invalid(check.problems);
    }
  }

  private void forms() {
    form(MODE, "(?i)demo|production", "Use demo or production.");
    for (EnvironmentVariable address : List.of(URL, ISSUER, DB_URL)) {
      form(
          address,
          "(?![^?]*[/,]\\[).*",
          "GridPanel uses IPv4 only. Give a name or an IPv4 address.");
    }
    form(
        URL,
        "https://" + HOST + "/*",
        "Give an https address without a path, such as https://panel.example.org.");
    form(BIND, IP, "Give an IPv4 address of this machine, or 0.0.0.0 for all of them.");
    form(
        CLUSTER_BIND,
        "(?!0)" + IP,
        "Give the IPv4 address at which the other node reaches this one.");
    form(
        DB_URL,
        "jdbc:postgresql://[^/@]+/[^?].*",
        "Give a JDBC URL, such as jdbc:postgresql://db.example.org/gridpanel.");
    form(
        DB_URL,
        "(?i)(?!.*[?&](user|password)=).*",
        "Give the account in "
            + DB_USER
            + " and "
            + DB_PASSWORD
            + ", since a URL ends up in logs.");
    form(
        ISSUER,
        "https?://" + HOST + "/\\S*realms/[^/\\s]+/*",
        "Give a realm's issuer, such as https://sso.example.org/realms/staff.");
    form(
        DIRECTORY_ISSUER,
        "(https://" + HOST + "|http://localhost:\\d+)(/\\S*)?",
        "Give the directory's https address for OpenID Connect.");
    form(IDLE_SECONDS, "[6-9]\\d\\d|[1-9]\\d{3,4}", "Give a whole number from 600 to 99999.");
    form(RATE_LIMIT, "\\d{1,8}", "Give a whole number of requests a minute.");
    form(METRICS_TOKEN, "[\\w.~+/=-]+", "Use only letters, digits and . _ ~ + / = -.");
    for (EnvironmentVariable inJson : List.of(ISSUER, CLIENT_ID, CLIENT_SECRET)) {
      form(inJson, "[^\"\\\\]+", "It cannot hold a quotation mark or a backslash.");
    }
    for (EnvironmentVariable expanded :
        List.of(DB_URL, DB_USER, DB_PASSWORD, CLIENT_ID, CLIENT_SECRET)) {
      form(
          expanded,
          "(?!.*\\$[{$]).*",
          "It cannot hold \"${\" or \"$$\", which WildFly would replace.");
    }
    if (environment.has(CA_FILE) && !Files.isReadable(Path.of(environment.get(CA_FILE)))) {
      refuse(CA_FILE, "There is no such file, or it cannot be read.");
    }
  }

  private void companions() {
    needs(DB_URL, DB_USER);
    needs(DB_USER, DB_URL);
    needs(DB_PASSWORD, DB_URL);
    needs(ISSUER, CLIENT_SECRET);
    needs(CLIENT_ID, ISSUER);
    needs(CLIENT_SECRET, ISSUER);
    needs(DIRECTORY_ISSUER, DIRECTORY_CLIENT_ID);
    needs(DIRECTORY_CLIENT_ID, DIRECTORY_SECRET);
    needs(DIRECTORY_SECRET, DIRECTORY_ISSUER);
    if (environment.has(DIRECTORY_ISSUER) && environment.has(ISSUER)) {
      refuse(
          DIRECTORY_ISSUER, "It is for the bundled Keycloak. Connect the directory in your own.");
    }
    needs(CLUSTER_BIND, DB_URL);
    needs(CLUSTER_BIND, KEYS);
    if (environment.has(BIND) && !environment.get(BIND).equals(Ports.LOOPBACK)) {
      needs(BIND, URL);
    }
  }

  private void production() {
    if (!environment.has(URL)) {
      refuse(URL, "Production needs the https address at which a TLS proxy serves GridPanel.");
    }
    if (!environment.has(DB_URL)) {
      refuse(DB_URL, "Production needs PostgreSQL.");
    } else if (!environment.has(DB_PASSWORD)) {
      refuse(DB_PASSWORD, "Production needs one.");
    }
    form(
        DB_URL,
        "jdbc:postgresql://"
            + THIS_MACHINE
            + "|.*[?&]sslmode=(verify-full|verify-ca|disable)(&.*)?",
        "For a database on another machine add sslmode=verify-full, or sslmode=disable"
            + " on a network that nobody else can reach.");
    form(ISSUER, "https://.*|http://" + THIS_MACHINE, "Production needs https.");
    for (EnvironmentVariable secret : List.of(DB_PASSWORD, CLIENT_SECRET, METRICS_TOKEN)) {
      form(
          secret,
          ".{" + SHORTEST_SECRET + ",}",
          "Production needs at least "
              + SHORTEST_SECRET
              + " characters. Make them with: openssl rand -hex 20");
    }
    form(RATE_LIMIT, "(?!0+$).*", "Production needs a limit.");
    form(
        SERVER_OPTS,
        "(?s)(?!.*jdwp).*",
        "Production runs no debugger, which would let anyone run code.");
    environment
        .unknown()
        .forEach(
            name ->
                problems.add(new Problem(name, "GridPanel has no such setting. Is it misspelt?")));
  }

  /** A variable that is already at fault gets no second complaint. */
  private void form(EnvironmentVariable variable, String pattern, String advice) {
    if (environment.has(variable)
        && !environment.get(variable).matches(pattern)
        && problems.stream().noneMatch(problem -> problem.place().equals(variable.toString()))) {
      refuse(variable, advice);
    }
  }

  private void needs(EnvironmentVariable set, EnvironmentVariable companion) {
    if (environment.has(set) && !environment.has(companion)) {
      refuse(set, "It needs " + companion + " too.");
    }
  }

  private void refuse(EnvironmentVariable variable, String cause) {
    problems.add(new Problem(variable.toString(), cause));
  }
}
