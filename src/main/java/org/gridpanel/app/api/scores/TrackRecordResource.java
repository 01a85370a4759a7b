package org.gridpanel.app.api.scores;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.assets.hindsight.experts.TrackRecord;
import org.gridpanel.assets.hindsight.experts.TrackRecords;
import org.gridpanel.io.file.Download;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.platform.access.SignedIn;

/** The caller's own record. */
@Path("/")
@Tag(name = "Account")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TrackRecordResource {
  record OwnRecord(
      @Schema(
              description =
                  "too-few, about-right, too-narrow, too-wide, too-gloomy or too-hopeful.")
          String verdict,
      String headline,
      RangeSummaryReply summary,
      @Schema(description = "Assets left out while an open round asks about them.") int withheld,
      List<OwnRange> ranges) {}

  record OwnRange(
      String study,
      String subject,
      int askedYear,
      double saidLower,
      double saidUpper,
      @Schema(description = "That of the health found, to which the range is carried forward.")
          int year,
      double lower,
      double upper,
      double found,
      double score) {
    static OwnRange of(TrackRecord.Line line) {
      Outcome outcome = line.outcome();
      return new OwnRange(
          line.study(),
          line.subject(),
          line.askedYear(),
          line.said().lower(),
          line.said().upper(),
          line.year(),
          outcome.range().lower(),
          outcome.range().upper(),
          outcome.found(),
          outcome.score());
    }
  }

  @Inject private SignedIn signedIn;
  @Inject private TrackRecords records;

  @GET
  @Path("me/record")
  @Operation(summary = "See how your ranges for health fared against later inspections")
  public OwnRecord getOwnRecord() {
    TrackRecord own = records.own(signedIn.caller());
    return new OwnRecord(
        own.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        own.verdict().headline(),
        RangeSummaryReply.of(own.summary()),
        own.withheld(),
        own.lines().stream().map(OwnRange::of).toList());
  }

  @GET
  @Path("me/record/file")
  @Produces("text/csv")
  @Operation(summary = "Download your record")
  public Download downloadOwnRecord() {
    return records.own(signedIn.caller()).file();
  }
}
