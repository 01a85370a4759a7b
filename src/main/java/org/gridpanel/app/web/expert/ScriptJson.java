package org.gridpanel.app.web.expert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.core.text.Messages;

/** What the expert's scripts are sent. */
final class ScriptJson {
  private ScriptJson() {}

  /** Each word of a built-in scale gains {@code shown}, its label in the reader's language. */
  static String write(Object reply, Messages messages) {
    if (messages.isEnglish()) {
      return Json.write(reply);
    }
    JsonNode tree = Json.tree(reply);
    for (JsonNode words : tree.findValues("words")) {
      List<String> shown = ScaleLanguages.shown(words.findValuesAsText("label"), messages);
      for (int i = 0; i < shown.size(); i++) {
        ((ObjectNode) words.get(i)).put("shown", shown.get(i));
      }
    }
    return Json.write(tree);
  }
}
