package org.gridpanel.app.api.register.handover;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.LargeUpload;
import org.gridpanel.app.api.protocol.MappingQuery;
import org.gridpanel.app.api.protocol.OpenToTokens;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.work.handover.HandoverTerms;
import org.gridpanel.assets.work.handover.Handovers;
import org.gridpanel.assets.work.handover.WorkColumn;
import org.gridpanel.assets.work.handover.WorkExports;
import org.gridpanel.assets.work.handover.WorkImportRequest;
import org.gridpanel.assets.work.handover.WorkImports;
import org.gridpanel.assets.work.handover.WorkOrderTable;
import org.gridpanel.assets.work.handover.WorkSystem;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.jspecify.annotations.Nullable;

/** Jobs on their way to another system and back. */
@Path(OfRegister.PATH)
@Tag(name = "Handover")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class HandoverResource extends OfRegister {
  /** Jobs in the order of their last changes. */
  @Schema(name = "JobChanges", description = "Keep `cursor` for the next call, now or later.")
  public record ChangesReply(List<HandedJobReply> items, String cursor, boolean more) {}

  /** What a work system says of one job. */
  @Schema(name = "WorkResult", description = "What is left out stays as it is.")
  public record WorkResult(
      @Nullable String job,
      @Nullable String workOrder,
      @Nullable String asset,
      @Nullable String state,
      @Nullable LocalDate due,
      @Nullable LocalDate doneOn,
      @Nullable Double actualCost,
      @Nullable String currency,
      @Nullable String newTag,
      @Nullable String reason) {
    Map<String, String> cells() {
      Map<WorkColumn, @Nullable Object> values = new EnumMap<>(WorkColumn.class);
      values.put(WorkColumn.JOB, job);
      values.put(WorkColumn.WORK_ORDER, workOrder);
      values.put(WorkColumn.ASSET, asset);
      values.put(WorkColumn.STATE, state);
      values.put(WorkColumn.DUE, due);
      values.put(WorkColumn.DONE_ON, doneOn);
      values.put(WorkColumn.ACTUAL_COST, actualCost == null ? null : Numbers.exact(actualCost));
      values.put(WorkColumn.CURRENCY, currency);
      values.put(WorkColumn.NEW_TAG, newTag);
      values.put(WorkColumn.REASON, reason);
      Map<String, String> cells = new HashMap<>();
      values.forEach((column, value) -> cells.put(column.key(), Objects.toString(value, "")));
      return cells;
    }
  }

  /** Results to record. */
  @Schema(name = "WorkResults")
  public record WorkResults(List<WorkResult> results) {}

  /** What the work system calls things. */
  @Schema(name = "HandoverTerms", description = "`meanings` and `headers` were told to imports.")
  public record TermsReply(
      Map<String, String> columns,
      Map<String, String> states,
      Map<String, String> meanings,
      Map<String, String> headers) {
    static TermsReply of(HandoverTerms terms) {
      return new TermsReply(terms.columns(), terms.states(), terms.meanings(), terms.headers());
    }
  }

  record HandoverTermsChange(
      @Schema(description = "`plain`, `maximo` or `sap`, to start from that set.")
          @Nullable String system,
      @Schema(description = "Headers by column. An empty one leaves it out.")
          @Nullable Map<String, String> columns,
      @Schema(description = "Words by state.") @Nullable Map<String, String> states) {}

  @Inject private Handovers handovers;
  @Inject private WorkExports exports;
  @Inject private WorkImports imports;

  @GET
  @OpenToTokens
  @Path("handover/file")
  @Produces({"text/csv", TableWriter.XLSX_TYPE})
  @Operation(summary = "Download a register’s jobs, one to a row, under its own column names")
  public StreamedDownload exportRegisterJobs(@BeanParam ExportQuery query) {
    return exports.ofRegister(
        caller(), register(), query.filter(), query.system(), query.isWorkbook());
  }

  @GET
  @OpenToTokens
  @Path("handover/changes")
  @Operation(
      summary = "List the jobs that are new or have changed since a cursor",
      description =
          "Without a cursor it lists them all. Each comes as it now stands, and comes"
              + " again only after another change.")
  public ChangesReply listJobChanges(@BeanParam PageQuery page) {
    Handovers.Changes changes = handovers.changes(caller(), register(), page.paging());
    return new ChangesReply(
        changes.jobs().stream().map(HandedJobReply::of).toList(),
        Long.toString(changes.cursor()),
        changes.more());
  }

  @POST
  @OpenToTokens
  @Path("handover/file")
  @Operation(
      summary = "Import work orders from CSV, TSV, xlsx or xls, all or nothing",
      description = "The same file changes nothing a second time.")
  public WorkImportReply importWorkOrders(
      @QueryParam("sheet") @Nullable String sheet,
      @BeanParam WorkImportQuery query,
      @BeanParam MappingQuery columns,
      LargeUpload file) {
    TableLayout layout = WorkOrderTable.layout(imports.terms(caller(), register()));
    Workbook workbook = file.workbook(FileLimits.UPLOAD);
    return run(
        sheet == null ? workbook.sheetFor(layout) : workbook.sheet(sheet),
        query,
        columns.choices());
  }

  @POST
  @OpenToTokens
  @Path("handover/results")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Record what became of jobs, all or nothing",
      description = "The rules are those of a file. Messages count the results as rows, from 1.")
  public WorkImportReply recordWorkResults(@BeanParam WorkImportQuery query, WorkResults body) {
    WorkOrderTable.Listed table =
        WorkOrderTable.listed("results", body.results().stream().map(WorkResult::cells).toList());
    return run(table.sheet(), query, table.columns());
  }

  @GET
  @OpenToTokens
  @Path("handover/terms")
  @Operation(summary = "Read a register’s column names and state words")
  public TermsReply getHandoverTerms() {
    return TermsReply.of(handovers.terms(caller(), register()));
  }

  @PATCH
  @Path("handover/terms")
  @Operation(summary = "Change a register’s column names and state words")
  public TermsReply changeHandoverTerms(HandoverTermsChange body) {
    return TermsReply.of(
        handovers.rename(
            caller(),
            register(),
            body.system() == null ? null : WorkSystem.named(body.system()),
            Objects.requireNonNullElse(body.columns(), Map.of()),
            Objects.requireNonNullElse(body.states(), Map.of())));
  }

  @DELETE
  @Path("handover/terms/remembered")
  @Operation(summary = "Forget what imports of work orders were told about words and headers")
  public TermsReply forgetHandoverMeanings() {
    return TermsReply.of(handovers.forget(caller(), register()));
  }

  private WorkImportReply run(Sheet table, WorkImportQuery query, ReadOptions columns) {
    WorkImportRequest request = query.request(columns);
    return WorkImportReply.of(
        query.isPreview()
            ? imports.preview(caller(), register(), table, request)
            : imports.enter(caller(), register(), table, request));
  }
}
