package org.gridpanel.app.api.round;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.MappingQuery;
import org.gridpanel.app.api.protocol.UploadBody;
import org.gridpanel.core.text.Messages;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.panel.offline.AnswerImports;
import org.gridpanel.panel.offline.OfflineAnswers;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Answers in spreadsheets: a coordinator's import, and an expert's own workbook. */
@Path(OfStudy.PATH)
@Tag(name = "Answers")
@Produces(APPLICATION_JSON)
@RequestScoped
public class AnswerFilesResource extends OfStudy {
  public enum OnConflict {
    REFUSE,
    WORKBOOK,
    SERVER;

    OfflineAnswers.OnConflict choice() {
      return switch (this) {
        case REFUSE -> OfflineAnswers.OnConflict.REFUSE;
        case WORKBOOK -> OfflineAnswers.OnConflict.WORKBOOK;
        case SERVER -> OfflineAnswers.OnConflict.SERVER;
      };
    }
  }

  @Inject private AccessControl gate;
  @Inject private AnswerImports imports;
  @Inject private OfflineAnswers offline;

  @POST
  @Path("rounds/{round}/answers/file")
  @Operation(
      summary = "Import answers gathered elsewhere from CSV, TSV, xlsx or xls, all or nothing",
      description =
          "The table is long, wide or a survey’s. Where it has a column `round`, only this"
              + " round’s rows are taken. The trail shows each answer as entered by you.")
  public ImportReply importAnswers(
      @PathParam("round") int round,
      @QueryParam("sheet") @Nullable String sheet,
      @Parameter(description = "Makes unknown names experts of the study and the round.")
          @QueryParam("addExperts")
          @Nullable Boolean addExperts,
      @Parameter(description = "Lets a row replace a different answer of this round.")
          @QueryParam("replace")
          @Nullable Boolean replace,
      @Parameter(
              description =
                  "Takes each expert’s latest answer of the table’s rounds, rather than"
                      + " this round’s. If left out, that is so where the rounds run across.")
          @QueryParam("latest")
          @Nullable Boolean latest,
      @Parameter(description = "Only tells what the import would do.") @QueryParam("preview")
          @Nullable Boolean preview,
      @BeanParam MappingQuery columns,
      UploadBody file) {
    // A small workbook can unpack to a great deal, so a stranger's is not opened.
    gate.require(caller(), study(), StudyPermission.MANAGE);
    Sheet table = file.sheet(sheet, AnswerSheet.ANSWERS);
    AnswerSheet answers =
        AnswerImports.read(
            table, ColumnMapping.guess(table, AnswerSheet.ANSWERS, columns.choices()));
    var options =
        new AnswerImports.Options(
            requireNonNullElse(addExperts, false), requireNonNullElse(replace, false), latest);
    return ImportReply.of(
        requireNonNullElse(preview, false)
            ? imports.preview(caller(), study(), round, answers, options)
            : imports.enter(caller(), study(), round, answers, options));
  }

  @GET
  @Path("rounds/{round}/answers/template")
  @Produces(TableWriter.XLSX_TYPE)
  @Operation(summary = "Download a table to import, with a row for each expert and question")
  public Download downloadAnswerTemplate(@PathParam("round") int round) {
    return imports.template(caller(), study(), round);
  }

  @GET
  @Path("rounds/{round}/workbook")
  @Produces(TableWriter.XLSX_TYPE)
  @Operation(summary = "Download your questions and answers, to fill in without a network")
  public Download downloadWorkbook(
      @PathParam("round") int round,
      @Parameter(hidden = true) @HeaderParam("Accept-Language") @Nullable String languages) {
    return offline.download(caller(), study(), round, Messages.accepted(languages));
  }

  @POST
  @Path("rounds/{round}/workbook")
  @Operation(summary = "Save the answers that you edited in your workbook, all or none")
  public WorkbookReply uploadWorkbook(
      @PathParam("round") int round,
      @Parameter(
              description =
                  "Which side prevails where an answer has also changed on the server since the"
                      + " download. If left out, that is refused with 409.")
          @QueryParam("onConflict")
          @Nullable OnConflict onConflict,
      UploadBody file) {
    gate.require(caller(), study(), StudyPermission.ANSWER);
    return WorkbookReply.of(
        offline.upload(
            caller(),
            study(),
            round,
            Workbook.read(file.name(), file.bytes()),
            requireNonNullElse(onConflict, OnConflict.REFUSE).choice()));
  }
}
