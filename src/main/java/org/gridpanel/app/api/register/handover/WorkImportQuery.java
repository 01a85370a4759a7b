package org.gridpanel.app.api.register.handover;

import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.work.handover.WorkImportRequest;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.ReadOptions;
import org.jspecify.annotations.Nullable;

/** How work orders are to come back. */
public class WorkImportQuery {
  @Parameter(description = "Only tells what the import would do.")
  @QueryParam("preview")
  private @Nullable Boolean preview;

  @Parameter(
      description =
          "That of a preview. If the import would now do otherwise, you get 409."
              + " Without it, no new work order finds its job by the asset alone.")
  @QueryParam("fingerprint")
  private @Nullable String fingerprint;

  @Parameter(
      description =
          "WORD=STATE, such as `WPARTS=issued`, or WORD=keep. May be repeated,"
              + " and is remembered.")
  @QueryParam("state")
  private List<String> state = List.of();

  @Parameter(description = "Also imports the rows that would undo later progress.")
  @QueryParam("takeOlder")
  private @Nullable Boolean takeOlder;

  boolean isPreview() {
    return Boolean.TRUE.equals(preview);
  }

  WorkImportRequest request(ReadOptions columns) {
    Map<String, String> meanings = new HashMap<>();
    for (String pair : state) {
      int at = pair.lastIndexOf('=');
      if (at < 1) {
        throw Refusal.invalid(
            "The option state takes WORD=STATE, not " + Spellings.quoted(pair) + ".");
      }
      meanings.put(pair.substring(0, at), pair.substring(at + 1).strip());
    }
    return new WorkImportRequest(columns, meanings, Boolean.TRUE.equals(takeOlder), fingerprint);
  }
}
