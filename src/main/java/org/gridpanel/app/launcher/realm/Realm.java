package org.gridpanel.app.launcher.realm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.file.Path;
import org.gridpanel.core.json.Json;

/** Puts together what the bundled Keycloak imports at its first start. */
public final class Realm {
  private Realm() {}

  /** Accounts from a backup take the place of the demo's, which are among them. */
  public static String compose(Path config, boolean demo, RealmUpdate present, JsonNode accounts)
      throws IOException {
    var realm = (ObjectNode) Json.mapper().readTree(config.resolve("realm.json").toFile());
    if (demo) {
      // This appends to the lists, and replaces all else.
      Json.mapper().readerForUpdating(realm).readValue(config.resolve("demo.json").toFile());
    }
    realm.setAll(present.values());
    realm.withObject("/clients/0").set("redirectUris", Json.tree(present.redirects()));
    if (!accounts.isEmpty()) {
      realm.putRawValue("users", new RawValue(literal(Json.write(accounts))));
    }
    return Json.write(realm);
  }

  /** Keycloak would fill in a ${NAME} in somebody's name from its environment. */
  public static String literal(String json) {
    return json.replace("$", "\\u0024");
  }
}
