package org.gridpanel.app.launcher.realm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Messages;

/** Gives Keycloak the languages of GridPanel's own resource bundles. */
public final class SignInLanguages {
  private SignInLanguages() {}

  static ObjectNode realmSettings() {
    return Json.mapper()
        .createObjectNode()
        .put("internationalizationEnabled", true)
        .put("defaultLocale", "en")
        .set(
            "supportedLocales",
            Json.tree(Messages.languages().stream().map(Locale::toLanguageTag).toList()));
  }

  /** Adds a file of words for each language to a copy of the theme. */
  public static void writeInto(Path theme) throws IOException {
    for (Locale language : Messages.languages()) {
      Messages messages = Messages.in(language);
      var words = new Properties();
      words.putAll(messages.under("signIn."));
      words.put("translated", messages.pattern("language.note"));
      try (var out =
          Files.newOutputStream(
              theme.resolve("login/messages/messages_" + language + ".properties"))) {
        words.store(out, null);
      }
    }
  }
}
