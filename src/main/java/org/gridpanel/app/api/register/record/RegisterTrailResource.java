package org.gridpanel.app.api.register.record;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.record.NarrationReply;
import org.gridpanel.app.api.record.VerificationReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.archive.RegisterArchive;
import org.gridpanel.assets.archive.RegisterTrail;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailAction;
import org.jspecify.annotations.Nullable;

/** A register's trail, its check and its bundle. */
@Path(OfRegister.PATH)
@Tag(name = "Trail")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterTrailResource extends OfRegister {
  public enum RegisterTopic {
    REGISTER,
    ASSETS,
    CLASSES,
    PEOPLE
  }

  @Inject private RegisterTrail trail;
  @Inject private RegisterArchive archive;

  @GET
  @Path("trail")
  @Operation(summary = "Read a register’s trail in plain sentences, newest first")
  public PageReply<NarrationReply> listRegisterTrail(
      @Parameter(description = "Only entries of this kind.") @QueryParam("topic")
          @Nullable RegisterTopic topic,
      @Parameter(description = "Only entries by this pseudonym.") @QueryParam("actor")
          @Nullable String actor,
      @Parameter(description = "The first moment to include.") @QueryParam("from")
          @Nullable Instant from,
      @Parameter(description = "The first moment to leave out.") @QueryParam("until")
          @Nullable Instant until,
      @Parameter(description = "Words to look for, in any letter case.") @QueryParam("text")
          @Nullable String text,
      @BeanParam PageQuery page) {
    var filter =
        new TrailFilter(
            topic == null ? null : TrailAction.Topic.valueOf(topic.name()),
            Objects.requireNonNullElse(actor, ""),
            from,
            until,
            Objects.requireNonNullElse(text, ""));
    return PageReply.of(trail.read(caller(), register(), filter, page.paging()))
        .map(NarrationReply::of);
  }

  @GET
  @Path("trail/signatures")
  @Operation(summary = "List the signed heads of a register’s trail, oldest first")
  public PageReply<SignedHead> listRegisterSignatures(@BeanParam PageQuery page) {
    return page.of(trail.signatures(caller(), register()));
  }

  @GET
  @Path("trail/verification")
  @Operation(
      summary = "Verify a register’s chain, signatures, totals and stored tables",
      description = "A damaged record also gives 200, with `sound` false and the first `fault`.")
  public VerificationReply verifyRegisterTrail() {
    return VerificationReply.of(archive.verify(caller(), register()));
  }

  @GET
  @Path("bundle")
  @Produces({"application/zip", "*/*"})
  @Operation(summary = "Download the register as a sealed zip, under pseudonyms")
  public StreamedDownload downloadRegisterBundle() {
    return archive.export(caller(), register());
  }
}
