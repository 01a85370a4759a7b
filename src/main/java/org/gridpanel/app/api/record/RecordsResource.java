package org.gridpanel.app.api.record;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.LargeUpload;
import org.gridpanel.panel.archive.RecordImports;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.record.bundle.BundleLimits;

/** Records that come in from other installations. */
@Path("/records")
@Tag(name = "Record")
@Produces(APPLICATION_JSON)
@RequestScoped
public class RecordsResource {
  @Schema(name = "RecordImportsImported")
  record ImportedRecord(String id, String title, boolean fresh, VerificationReply verification) {
    static ImportedRecord of(RecordImports.Imported imported) {
      return new ImportedRecord(
          imported.id(),
          imported.title(),
          imported.fresh(),
          VerificationReply.of(imported.verification()));
    }
  }

  @Inject private SignedIn signedIn;
  @Inject private RecordImports imports;

  @POST
  @Operation(
      summary = "Import a bundle as a read-only record",
      description =
          "The body is the zip, which is verified first. Sending it again gives the same `id`,"
              + " with `fresh` false.")
  public ImportedRecord importRecord(
      @Parameter(description = "Accept only this key, by its fingerprint. May be repeated.")
          @QueryParam("key")
          List<String> keys,
      LargeUpload file) {
    imports.requireImporter(signedIn.caller());
    BundleLimits.IMPORT.checkBytes(file.name(), file.statedLength());
    return ImportedRecord.of(imports.take(signedIn.caller(), file.name(), file.body(), keys));
  }
}
