package org.gridpanel.app.api.record;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.panel.archive.Archive;

/** A study's record as a whole. */
@Path(OfStudy.PATH)
@Tag(name = "Record")
@RequestScoped
public class BundleResource extends OfStudy {
  @Inject private Archive archive;

  @GET
  @Path("bundle")
  @Produces({"application/zip", "*/*"})
  @Operation(summary = "Download the study as a sealed zip, under pseudonyms")
  public StreamedDownload downloadBundle() {
    return archive.export(caller(), study());
  }

  @GET
  @Path("trail/verification")
  @Produces(APPLICATION_JSON)
  @Operation(
      summary = "Verify the chain, signatures, documents and stored tables",
      description = "A damaged record also gives 200, with `sound` false and the first `fault`.")
  public VerificationReply verifyTrail() {
    return VerificationReply.of(archive.verify(caller(), study()));
  }
}
