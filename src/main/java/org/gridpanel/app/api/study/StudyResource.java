package org.gridpanel.app.api.study;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.assets.home.Drafts;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudySettings;
import org.jspecify.annotations.Nullable;

/** One study's settings. */
@Path(OfStudy.PATH)
@Tag(name = "Studies")
@Produces(APPLICATION_JSON)
@RequestScoped
public class StudyResource extends OfStudy {
  @Schema(description = "What is left out stays as it is.")
  record StudyChange(
      @Nullable String title,
      @Nullable String question,
      @Nullable Boolean secondApprover,
      @Nullable Boolean namesInReports) {}

  @Inject private Studies studies;
  @Inject private Drafts drafts;

  @GET
  @Operation(summary = "Read a study’s settings")
  public StudyDetails getStudy() {
    return StudyDetails.of(studies.get(caller(), study()));
  }

  @PATCH
  @Operation(
      summary = "Change a study’s settings",
      description = "Once a round has opened, its safeguards can only get stricter.")
  public StudyDetails changeStudy(StudyChange body) {
    UnaryOperator<StudySettings> change =
        now ->
            new StudySettings(
                requireNonNullElse(body.title(), now.title()),
                    requireNonNullElse(body.question(), now.question()),
                requireNonNullElse(body.secondApprover(), now.secondApprover()),
                    requireNonNullElse(body.namesInReports(), now.namesInReports()));
    return StudyDetails.of(studies.change(caller(), study(), change));
  }

  @DELETE
  @Operation(
      summary = "Delete a draft, with its people, files and trail",
      description = "Only while no round has opened and nothing is approved.")
  public void deleteStudy() {
    drafts.delete(caller(), study());
  }
}
