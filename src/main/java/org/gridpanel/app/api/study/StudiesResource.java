package org.gridpanel.app.api.study;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** The caller's studies. */
@Path("/studies")
@Tag(name = "Studies")
@Produces(APPLICATION_JSON)
@RequestScoped
public class StudiesResource {
  record NewStudy(
      String title,
      @Schema(description = "A key from /api/methods, such as ranking.") String method,
      @Schema(description = "The decision that it serves; experts see it.")
          @Nullable String question,
      @Schema(description = "Bars a result’s submitter from approving it.")
          @Nullable Boolean secondApprover,
      @Schema(description = "Lets reports name the experts.") @Nullable Boolean namesInReports,
      @Schema(description = ModelResource.CONTENT) @Nullable JsonNode model,
      @Schema(description = "One of the method’s templates, in place of a model.")
          @Nullable String template) {}

  @Inject private SignedIn signedIn;
  @Inject private Overview overview;
  @Inject private Studies studies;

  @GET
  @Operation(summary = "List your studies and where each stands, newest first")
  public PageReply<StudyCardReply> listStudies(@BeanParam PageQuery page) {
    return PageReply.of(overview.list(signedIn.caller(), page.paging())).map(StudyCardReply::of);
  }

  @POST
  @Created
  @Operation(
      summary = "Create a study, with you as its coordinator",
      description = "Without a model or a template, its model starts empty.")
  public StudyDetails createStudy(NewStudy body) {
    var settings =
        new StudySettings(
            body.title(),
            requireNonNullElse(body.question(), ""),
            requireNonNullElse(body.secondApprover(), false),
            requireNonNullElse(body.namesInReports(), false));
    return StudyDetails.of(studies.create(signedIn.caller(), settings, model(body)));
  }

  private static Model<?> model(NewStudy body) {
    JsonNode model = body.model();
    String template = body.template();
    if (model == null || model.isNull()) {
      if (Methods.byKey(body.method()) instanceof JudgesAssets) {
        throw Refusal.invalid(
            "This kind of study starts from a register’s assets:"
                + " use POST /api/registers/{id}/studies, or /plans.");
      }
      return template == null
          ? Model.empty(body.method())
          : Model.fromTemplate(body.method(), template);
    }
    if (template != null) {
      throw Refusal.invalid("Give a model or a template, not both.");
    }
    return Model.parse(body.method(), model.toString());
  }
}
