package org.gridpanel.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.app.launcher.Ports;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.NewStudy;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.OneTimeCodes;
import org.gridpanel.harness.Postgres;
import org.gridpanel.harness.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An operator's first day, in order: the release, in production mode, behind nginx. */
@Tag("postgresql")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@DisabledIf(
    value = "org.gridpanel.deploy.TlsProxy#isExcused",
    disabledReason = "They need nginx and openssl on the PATH (Debian: apt install nginx openssl).")
class ProductionIT {
  private static final String USER = "planner";
  private static final String PASSWORD = "a-first-long-password";
  private static final String LATER_PASSWORD = "a-later-long-password";
  private static final String TITLE = "Zirconium programme";
  private static final String METRICS_TOKEN = "token-for-the-metrics";

  private static final List<String> SECRETS =
      new ArrayList<>(List.of(PASSWORD, LATER_PASSWORD, TITLE, METRICS_TOKEN));
  private static Path directory;
  private static Release release;
  private static TlsProxy proxy;
  private static Process server;
  private static Node node;
  private static String codesSecret;

  @RegisterExtension final Browser browser = new Browser();

  @BeforeAll
  static void start() throws IOException {
    directory = Installation.newDirectory();
    release = new Release(directory);
    Ports ports = Installation.freePorts();
    proxy =
        new TlsProxy(directory.resolve("proxy"), release.file("docker/nginx.conf.template"), ports);
    Postgres postgres = Installation.get().postgres();
    Path authorities =
        Files.writeString(
            directory.resolve("authorities.pem"),
            Files.readString(proxy.certificate().file())
                + Files.readString(postgres.certificate().file()));
    Map<String, String> variables = release.variables();
    variables.putAll(postgres.newDatabase());
    variables.compute(
        "GRIDPANEL_DB_URL",
        (name, url) -> url.replace("127.0.0.1", "localhost").replace("=disable", "=verify-full"));
    variables.putAll(
        Map.of(
            "GRIDPANEL_MODE", "production",
            "GRIDPANEL_DATA", directory.resolve("data").toString(),
            "GRIDPANEL_PORT", Integer.toString(ports.web()),
            "GRIDPANEL_URL", proxy.address(),
            "GRIDPANEL_CA_FILE", authorities.toString(),
            "GRIDPANEL_METRICS_TOKEN", METRICS_TOKEN));
    node = new Node(directory.resolve("data"), variables);
    String databasePassword = variables.remove("GRIDPANEL_DB_PASSWORD");
    variables.put(
        "GRIDPANEL_DB_PASSWORD_FILE",
        Files.writeString(directory.resolve("secret"), databasePassword + "\n").toString());
    server = release.start(directory.resolve("output"), "up", "--foreground");
    Await.until(ProductionIT::output, text -> text.contains("is running at") || !server.isAlive());
    assertThat(output())
        .contains("is running at " + proxy.address(), "gridpanel invite")
        .doesNotContain("Nobody can sign in", "Password");
    SECRETS.addAll(List.of(databasePassword, node.settings().clientSecret()));
  }

  @AfterAll
  static void stop() throws IOException {
    if (server != null) {
      server.destroy();
      proxy.close();
      node.close();
      Programs.run("rm", "-r", release.file(""));
    }
  }

  @Test
  @Order(1)
  void thereIsNoDemoNoPasswordGrantAndNoConsole() throws IOException {
    assertThat(new KeycloakAdmin(node.settings()).get("/users")).isEmpty();
    assertThat(new KeycloakAdmin(node.settings()).get("/clients"))
        .isNotEmpty()
        .noneMatch(client -> client.required("directAccessGrantsEnabled").asBoolean());
    assertThat(node.sql("select 1 from study union all select 1 from installation_role")).isEmpty();
    release.run("token", "coordinator").isRefused("no demo accounts");
    Page page = open();
    for (String inside : List.of("/auth/admin/", "/auth/realms/master", "/metrics")) {
      assertThat(page.request().get(inside).status()).as(inside).isEqualTo(404);
    }
  }

  @Test
  @Order(1)
  void itRunsOnJava25AndReachesTheDatabaseOverTls() {
    assertThat(
            node.sql(
                "select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid)"
                    + " where datname = current_database()"))
        .containsExactly(List.of("t"));
    assumeTrue(Release.newerJava().isPresent(), "Set JAVA_25_HOME to run the release on JDK 25.");
    Path java = Path.of(node.process("WildFly").info().command().orElseThrow());
    assertThat(java.resolve("../../release").normalize()).content().contains("JAVA_VERSION=\"25");
  }

  @Test
  @Order(2)
  void theFirstCoordinatorComesByInvitationAndOnlyOverTls() throws Exception {
    String link = release.ok("invite", "coordinator");
    assertThat(link).startsWith(proxy.address() + "/");
    SECRETS.add(link.substring(link.lastIndexOf('.')));
    Page page = open();
    for (String uninvited : List.of("/", "/join/invitation.xhtml?token=made-up")) {
      page.navigate(uninvited);
      page.click("#kc-registration a");
      PlaywrightAssertions.assertThat(page.locator("body")).containsText("needs an invitation");
    }
    page.navigate(link);
    signIn(page, "a-wrong-password");
    page.click("#kc-registration a");
    page.fill("#firstName", "Planner");
    page.fill("#username", USER);
    register(page, "too-short");
    PlaywrightAssertions.assertThat(page.locator("body")).containsText("minimum length 12");
    register(page, PASSWORD);
    page.getByText("Accept the invitation").click();
    setUpCodes(page);
    page.getByText("New study").first().click();
    NewStudy.choose(page, "Interval ranking");
    page.getByLabel("Title").fill(TITLE);
    page.getByText("Create the study").click();
    PlaywrightAssertions.assertThat(page).hasTitle(Pattern.compile(TITLE));

    assertThat(page.url()).startsWith(proxy.address());
    assertThat(page.context().cookies())
        .filteredOn(cookie -> !cookie.name.equals("zone"))
        .allMatch(cookie -> cookie.secure)
        .anyMatch(cookie -> cookie.name.equals("__Host-GRIDPANEL") && cookie.httpOnly);
    assertThat(page.reload().headerValue("Strict-Transport-Security"))
        .startsWith("max-age=31536000");
    page.getByText("Sign out").click();
    signIn(page, PASSWORD);
    page.fill("#otp", OneTimeCodes.of(codesSecret, 1));
    page.click("#kc-login");
    PlaywrightAssertions.assertThat(page.locator("main")).containsText(TITLE);
    assertThat(node.sql("select 1 from pg_tables where tablename = 'user_entity'")).hasSize(1);
  }

  @Test
  @Order(3)
  void aRequestCannotChooseTheAddressThatSigningInReturnsTo() {
    String location =
        Api.anonymous()
            .at("http://localhost:" + node.settings().ports().web())
            .with("Accept", "text/html")
            .with("X-Forwarded-Host", "other.invalid")
            .with("X-Forwarded-Proto", "http")
            .get("/")
            .expect(302)
            .headers()
            .firstValue("Location")
            .orElseThrow();
    assertThat(URLDecoder.decode(location, UTF_8))
        .startsWith(proxy.address())
        .contains("redirect_uri=" + proxy.address() + "/");
  }

  @Test
  @Order(4)
  void aForgottenPasswordAndALostPhoneAreResetWithoutMail() throws Exception {
    release.run("reset-password", "nobody").isRefused("no account", "nobody");
    String once = release.ok("reset-password", USER, "--second-factor");
    SECRETS.add(once);
    Page page = open();
    page.navigate("/");
    signIn(page, PASSWORD);
    PlaywrightAssertions.assertThat(page.locator("#kc-login")).isVisible();
    signIn(page, once);
    setUpCodes(page);
    page.fill("#password-new", LATER_PASSWORD);
    page.fill("#password-confirm", LATER_PASSWORD);
    page.locator("#kc-passwd-update-form [type=submit]").first().click();
    PlaywrightAssertions.assertThat(page.locator("main")).containsText(TITLE);
  }

  @Test
  @Order(4)
  void anAccountFromTheCompanysDirectoryHasNoPasswordUntilThatIsTurnedOff() throws IOException {
    var admin = new KeycloakAdmin(node.settings());
    String directory = "/identity-provider/instances/directory";
    admin.send(
        "POST", "/identity-provider/instances", Map.of("alias", "directory", "providerId", "oidc"));
    admin.send(
        "POST", "/users", Map.of("username", "staff", "firstName", "Staff", "enabled", true));
    String id = admin.idOf("staff");
    admin.setTemporaryPassword(id, PASSWORD);
    admin.send(
        "POST",
        "/users/" + id + "/federated-identity/directory",
        Map.of("userId", "7", "userName", "staff"));

    Page page = open();
    page.navigate("/");
    page.fill("#username", "staff");
    page.fill("#password", PASSWORD);
    page.click("#kc-login");
    PlaywrightAssertions.assertThat(page.getByText("Sign out")).isVisible();
    assertThat(admin.get("/users/" + id + "/credentials")).isEmpty();
    release.run("reset-password", "staff").isRefused("company account");
    // The account's own form meets the same policy.
    assertThatThrownBy(() -> admin.setTemporaryPassword(id, LATER_PASSWORD))
        .hasMessageContaining("directoryOnly");
    admin.send("PUT", directory, ((ObjectNode) admin.get(directory)).put("enabled", false));
    release.ok("reset-password", "staff");
    admin.delete(id);
  }

  @Test
  @Order(5)
  void aBackupIsMadeOnceThereIsAKey() throws IOException {
    release.ok("backup-key", "backup.key");
    assertThat(release.ok("backup", "backup.age")).contains("It is encrypted");
  }

  @Test
  @Order(5)
  void metricsCountWithoutNaming() {
    APIResponse reply =
        open()
            .request()
            .get(
                "/metrics",
                RequestOptions.create().setHeader("Authorization", "Bearer " + METRICS_TOKEN));
    assertThat(reply.text())
        .contains(
            "gridpanel_studies 1.0",
            "gridpanel_database_up 1.0",
            "gridpanel_sign_in_up 1.0",
            "gridpanel_mail_waiting 0.0",
            "gridpanel_request_seconds_count{kind=\"page\",status=\"2xx\"}",
            "jvm_memory_used_bytes")
        .doesNotContain(USER, node.sql("select id from study").get(0).get(0))
        .doesNotContain(SECRETS);
  }

  @Test
  @Order(6)
  void anErasedPersonLeavesNeitherNameNorAccount() throws IOException {
    String seats =
        "select 1 from study_member where person is not null or account = '" + USER + "'";
    release.run("erase", USER).isRefused("--yes");
    assertThat(node.sql(seats)).hasSize(1);
    release.ok("erase", USER, "--yes");
    assertThat(node.sql(seats)).isEmpty();
    assertThat(new KeycloakAdmin(node.settings()).get("/users")).isEmpty();
  }

  @Test
  @Order(7)
  void aSignalStopsBothServersAndNoLogHoldsASecret() throws IOException {
    List<ProcessHandle> servers = List.of(node.process("WildFly"), node.process("Keycloak"));
    assertThat(
            servers.stream()
                .map(each -> each.info().commandLine().orElseThrow())
                .collect(Collectors.joining()))
        .doesNotContain(SECRETS);
    server.destroy();
    server.onExit().join();
    assertThat(Stream.of("WildFly", "Keycloak").flatMap(name -> node.find(name).stream()))
        .isEmpty();
    assertThat(output() + Files.readString(proxy.log()))
        .contains("WFLYSRV0025", "Listening on", "GET /join/")
        .containsPattern("LOGIN_ERROR invalid_user_credentials by [0-9a-f-]{36} from 127.0.0.1")
        .doesNotContain(SECRETS);
    String keycloak =
        node.sql("select schemaname from pg_tables where tablename = 'event_entity'").get(0).get(0);
    assertThat(node.sql("select 1 from " + keycloak + ".event_entity")).isEmpty();
  }

  @Test
  @Order(8)
  void productionDoesNotComeBackAsADemoOrOnADemosDatabase() throws IOException {
    Map<String, String> variables = release.variables();
    variables.remove("GRIDPANEL_MODE");
    release.run("up").isRefused("GRIDPANEL_MODE", "production");

    variables.put("GRIDPANEL_MODE", "production");
    variables.put(
        "GRIDPANEL_DB_URL", Installation.get().node().variables().get("GRIDPANEL_DB_URL"));
    release.run("up").isRefused("holds the demo");

    variables.put(
        "GRIDPANEL_DB_URL",
        node.variables().get("GRIDPANEL_DB_URL") + "&options=-c%20synchronous_commit=off");
    release.run("up").isRefused("synchronous_commit off");
  }

  @Test
  @Order(9)
  void theBackupBringsBackTheStudyThePasswordAndTheCodes() throws Exception {
    Map<String, String> variables = release.variables();
    variables.remove("GRIDPANEL_DB_PASSWORD_FILE");
    variables.putAll(Installation.get().postgres().newDatabase());
    variables.put("GRIDPANEL_DATA", directory.resolve("restored").toString());
    release.ok("restore", "backup.age", "--key", "backup.key");
    try (var restored = new Node(directory.resolve("restored"), variables)) {
      release.ok("up");
      Page page = open();
      page.navigate("/");
      signIn(page, LATER_PASSWORD);
      page.fill("#otp", OneTimeCodes.of(codesSecret, 0));
      page.click("#kc-login");
      PlaywrightAssertions.assertThat(page.locator("main")).containsText(TITLE);
      assertThat(restored.sql("select 1 from installation_role")).hasSize(1);
    }
  }

  private Page open() {
    return browser.open(Browser.Width.DESKTOP, proxy.address());
  }

  private static void register(Page page, String password) {
    page.fill("#password", password);
    page.fill("#password-confirm", password);
    page.click("#kc-register-form [type=submit]");
  }

  private static void setUpCodes(Page page) throws GeneralSecurityException {
    codesSecret = page.inputValue("#totpSecret");
    Browser.screenshot(page, "second-factor");
    page.fill("#totp", OneTimeCodes.of(codesSecret, 0));
    page.click("#saveTOTPBtn");
  }

  private static void signIn(Page page, String password) {
    page.fill("#username", USER);
    page.fill("#password", password);
    page.click("#kc-login");
  }

  private static String output() {
    return contentOf(directory.resolve("output").toFile(), UTF_8);
  }
}
