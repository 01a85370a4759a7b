package org.gridpanel.app.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gridpanel.core.json.Json;

/** Puts together what the bundled Keycloak imports at its first start. */
final class Realm {
  private Realm() {}

  /** Accounts from a backup take the place of the demo's, which are among them. */
  static String compose(Path config, boolean demo, List<String> redirects, JsonNode accounts)
      throws IOException {
    var realm = (ObjectNode) Json.mapper().readTree(config.resolve("realm.json").toFile());
    if (demo) {
      // This appends to the lists, and replaces all else.
      Json.mapper().readerForUpdating(realm).readValue(config.resolve("demo.json").toFile());
    }
    realm.setAll(SignInLanguages.realmSettings());
    realm.withObject("/clients/0").set("redirectUris", Json.tree(redirects));
    if (!accounts.isEmpty()) {
      // Keycloak would fill in a ${NAME} in somebody's name from its environment.
      realm.putRawValue("users", new RawValue(Json.write(accounts).replace("$", "\\u0024")));
    }
    return Json.write(realm);
  }
}
