package org.gridpanel.app.api.register;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.imports.ImportKind;
import org.gridpanel.assets.imports.ImportRequest;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.jspecify.annotations.Nullable;

/** How a table is to come into a register. */
public class ImportQuery {
  @Parameter(
      description =
          "Only tells what the import would do, with the values and rows that"
              + " stand in its way.")
  @QueryParam("preview")
  private @Nullable Boolean preview;

  @Parameter(
      description =
          "The `state` of a preview. If the register has changed since, the"
              + " import is refused with 409.")
  @QueryParam("state")
  private @Nullable String state;

  @Parameter(
      description =
          "FIELD:VALUE=MEANING, such as `class:Air blast=33 kV breaker`. May be"
              + " repeated, and is remembered.")
  @QueryParam("value")
  private List<String> value = List.of();

  @Parameter(
      description =
          "BEST..WORST: the scale of another system’s health, such as `100..0`."
              + " It is remembered.")
  @QueryParam("health-scale")
  private @Nullable String healthScale;

  @Parameter(description = "Leaves faulty rows out, rather than refusing the table.")
  @QueryParam("skipFaulty")
  private @Nullable Boolean skipFaulty;

  boolean isPreview() {
    return Boolean.TRUE.equals(preview);
  }

  ImportRequest request(ImportKind kind, ReadOptions columns, boolean retireMissing) {
    return new ImportRequest(
        kind,
        columns,
        ValueMapping.of(value, healthScale),
        Boolean.TRUE.equals(skipFaulty),
        retireMissing,
        state);
  }
}
