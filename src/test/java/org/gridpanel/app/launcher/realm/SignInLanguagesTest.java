package org.gridpanel.app.launcher.realm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInLanguagesTest {
  @Test
  void theThemeGetsEachLanguageAndItsOwnEnglishIsTheBundles(@TempDir Path theme)
      throws IOException {
    Files.createDirectories(theme.resolve("login/messages"));
    SignInLanguages.writeInto(theme);

    assertThat(words(theme, "fr")).containsEntry("doRegister", "Créer un compte");
    // A Keycloak that is run apart takes the theme as it is shipped.
    assertThat(words(Path.of("realm-config/theme"), "en")).isEqualTo(words(theme, "en"));
    assertThat(SignInLanguages.realmSettings().path("supportedLocales").toString())
        .contains("en", "de", "es", "fr");
  }

  private static Properties words(Path theme, String language) throws IOException {
    var words = new Properties();
    try (var in =
        Files.newBufferedReader(
            theme.resolve("login/messages/messages_" + language + ".properties"))) {
      words.load(in);
    }
    return words;
  }
}
