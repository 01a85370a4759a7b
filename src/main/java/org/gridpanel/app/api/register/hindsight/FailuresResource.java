package org.gridpanel.app.api.register.hindsight;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.MappingQuery;
import org.gridpanel.app.api.protocol.OpenToTokens;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.protocol.UploadBody;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.hindsight.failures.AssetFailures;
import org.gridpanel.assets.hindsight.failures.FailureImports;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.hindsight.failures.FailureFile;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** The failures of a register's assets. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FailuresResource extends OfRegister {
  private static final String VERSION =
      "The one that you last read. If it has changed since, you get 409.";

  /** A failure to record. */
  @Schema(name = "NewAssetFailure")
  public record NewFailure(LocalDate date, @Nullable Double cost, @Nullable String note) {}

  /** All of a failure's facts, as they should be. */
  @Schema(name = "FailureCorrection")
  public record FailureCorrection(
      LocalDate date,
      @Nullable Double cost,
      @Nullable String note,
      String reason,
      @Schema(description = VERSION) @Nullable Long version) {}

  /** Why a failure is to count no more. */
  @Schema(name = "FailureWithdrawal")
  public record FailureWithdrawal(
      String reason, @Schema(description = VERSION) @Nullable Long version) {}

  /** What an import did, or would do. */
  @Schema(name = "FailureImport")
  public record FailureImport(
      boolean saved,
      int added,
      @Schema(description = "Known failures that got another cost.") int changed,
      int unchanged,
      @Schema(description = "Those that stay as a person corrected or withdrew them.") int kept,
      @Schema(description = "The place and the fault of each row that was left out.")
          List<String> leftOut,
      List<String> notes) {}

  @Inject private AccessControl gate;
  @Inject private AssetFailures failures;
  @Inject private FailureImports imports;

  @GET
  @Path("failures")
  @Operation(summary = "List a register’s failures, the withdrawn too, newest first")
  public PageReply<FailureReply> listFailures(@BeanParam PageQuery page) {
    return PageReply.of(failures.list(caller(), register(), page.paging())).map(FailureReply::of);
  }

  @GET
  @Path("assets/{asset}/failures")
  @Operation(summary = "List an asset’s failures, the withdrawn too, newest first")
  public PageReply<FailureReply> listAssetFailures(
      @PathParam("asset") int asset, @BeanParam PageQuery page) {
    return page.of(failures.ofAsset(caller(), register(), asset)).map(FailureReply::of);
  }

  @POST
  @Path("assets/{asset}/failures")
  @Created
  @OpenToTokens
  @Operation(
      summary = "Record a failure of an asset",
      description = "A second one on the same day gets 409.")
  public FailureReply recordFailure(@PathParam("asset") int asset, NewFailure body) {
    return FailureReply.of(
        failures.record(
            caller(),
            register(),
            asset,
            new AssetFailures.Facts(
                body.date(), body.cost(), requireNonNullElse(body.note(), ""))));
  }

  @PUT
  @Path("failures/{failure}")
  @Operation(summary = "Correct a failure’s date, cost and note")
  public FailureReply correctFailure(
      @Parameter(description = "The failure’s id.") @PathParam("failure") int failure,
      FailureCorrection body) {
    return FailureReply.of(
        failures.correct(
            caller(),
            register(),
            failure,
            body.version(),
            new AssetFailures.Facts(body.date(), body.cost(), requireNonNullElse(body.note(), "")),
            body.reason()));
  }

  @POST
  @Path("failures/{failure}/withdraw")
  @Operation(summary = "Withdraw a failure, so that it counts no more")
  public FailureReply withdrawFailure(
      @Parameter(description = "The failure’s id.") @PathParam("failure") int failure,
      FailureWithdrawal body) {
    return FailureReply.of(
        failures.withdraw(caller(), register(), failure, body.version(), body.reason()));
  }

  @GET
  @Path("failures/template")
  @Produces({TableWriter.XLSX_TYPE, "*/*"})
  @Operation(summary = "Download an empty table of failures")
  public Download downloadFailureTemplate() {
    gate.require(caller(), register(), RegisterPermission.MANAGE);
    return new Download(
        "Failures template.xlsx", TableWriter.XLSX_TYPE, TableWriter.template(FailureFile.LAYOUT));
  }

  @POST
  @Path("failures/file")
  @OpenToTokens
  @Operation(
      summary = "Import failures from CSV, TSV, xlsx or xls, all or nothing",
      description =
          "A failure is known by its asset and its day. The same file "
              + "changes nothing a second time.")
  public FailureImport importFailures(
      @QueryParam("sheet") @Nullable String sheet,
      @Parameter(description = "Only tells what the import would do.") @QueryParam("preview")
          @Nullable Boolean preview,
      @Parameter(description = "Leaves faulty rows out, rather than refusing the table.")
          @QueryParam("skipFaulty")
          @Nullable Boolean skipFaulty,
      @BeanParam MappingQuery columns,
      UploadBody file) {
    gate.require(caller(), register(), RegisterPermission.REPORT_WORK);
    Records records =
        Records.of(file.sheet(sheet, FailureFile.LAYOUT), FailureFile.LAYOUT, columns.choices());
    boolean saves = !Boolean.TRUE.equals(preview);
    boolean skips = Boolean.TRUE.equals(skipFaulty);
    FailureImports.Outcome done =
        saves
            ? imports.enter(caller(), register(), records, skips)
            : imports.preview(caller(), register(), records, skips);
    return new FailureImport(
        saves,
        done.added(),
        done.costed(),
        done.unchanged(),
        done.kept(),
        done.leftOut().stream().map(each -> each.place() + ": " + each.cause()).toList(),
        done.notes());
  }
}
