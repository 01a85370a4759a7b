package org.gridpanel.app.api.scores;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.MemberReply;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.assets.hindsight.experts.RecordWeights;
import org.jspecify.annotations.Nullable;

/** Weights from the experts' record in a register. */
@Path(OfStudy.PATH)
@Tag(name = "Members")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RecordWeightsResource extends OfStudy {
  record RecordSource(@Schema(description = "The register’s id.") String register) {}

  record RecordWeightsOffer(
      @Schema(description = "offered, no-better or too-short.") String verdict,
      String headline,
      List<RecordWeight> experts) {
    static RecordWeightsOffer of(RecordWeights.WeightOffer offer) {
      return new RecordWeightsOffer(
          offer.weights().verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'),
          offer.weights().inWords(),
          offer.experts().stream()
              .map(
                  each ->
                      new RecordWeight(MemberReply.of(each.expert()), each.assets(), each.weight()))
              .toList());
    }
  }

  record RecordWeight(MemberReply expert, int assets, @Nullable Double weight) {}

  @Inject private RecordWeights weights;

  @GET
  @Path("record-weights")
  @Operation(summary = "See whether the experts’ record in a register offers weights")
  public RecordWeightsOffer getRecordWeights(
      @Parameter(description = "The register’s id.", required = true)
          @QueryParam("register")
          @DefaultValue("")
          String register) {
    return RecordWeightsOffer.of(weights.offer(caller(), study(), register));
  }

  @POST
  @Path("record-weights")
  @Operation(
      summary = "Give the experts the weights that their record offers",
      description = "Refused where none are offered. The trail records their origin.")
  public RecordWeightsOffer takeRecordWeights(RecordSource body) {
    return RecordWeightsOffer.of(weights.take(caller(), study(), body.register()));
  }
}
