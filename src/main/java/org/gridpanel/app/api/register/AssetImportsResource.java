package org.gridpanel.app.api.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.LargeUpload;
import org.gridpanel.app.api.protocol.MappingQuery;
import org.gridpanel.app.api.protocol.OpenToTokens;
import org.gridpanel.assets.imports.AssetImports;
import org.gridpanel.assets.imports.ImportKind;
import org.gridpanel.assets.imports.ImportMemory;
import org.gridpanel.assets.imports.ImportRequest;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.io.workbook.SheetBuilder;
import org.gridpanel.io.workbook.SheetSource;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Assets and inspections on their way into a register. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AssetImportsResource extends OfRegister {
  /** One reading of one asset. */
  @Schema(
      name = "NewReading",
      description = "`reading` is a reading’s name, a measured number or n/a.")
  public record NewReading(String asset, LocalDate inspected, String input, String reading) {}

  /** Readings to record. */
  @Schema(name = "NewReadings")
  public record NewReadings(List<NewReading> readings) {}

  /** One thing that imports remember. */
  @Schema(name = "RememberedChoice")
  public record Remembered(String key, String what, String meaning) {}

  /** All that imports remember. */
  @Schema(name = "ImportMapping")
  public record MappingReply(List<Remembered> items) {
    static MappingReply of(ImportMemory memory) {
      return new MappingReply(
          memory.items().stream()
              .map(item -> new Remembered(item.key(), item.what(), item.meaning()))
              .toList());
    }
  }

  @Inject private AccessControl gate;
  @Inject private Registers registers;
  @Inject private AssetImports imports;

  @POST
  @Path("assets/file")
  @Operation(
      summary = "Import assets from CSV, TSV, xlsx or xls, all or nothing",
      description =
          "Assets are matched by their number. Nothing is deleted, and the same"
              + " file changes nothing a second time.")
  public AssetImportReply importAssets(
      @QueryParam("sheet") @Nullable String sheet,
      @Parameter(
              description = "Retires the assets that the table lacks, of the classes that it has.")
          @QueryParam("retireMissing")
          @Nullable Boolean retireMissing,
      @BeanParam ImportQuery query,
      @BeanParam MappingQuery columns,
      LargeUpload file) {
    return fromFile(
        file,
        sheet,
        query,
        query.request(ImportKind.ASSETS, columns.choices(), Boolean.TRUE.equals(retireMissing)));
  }

  @POST
  @OpenToTokens
  @Path("inspections/file")
  @Operation(
      summary = "Import inspections from a table, all or nothing",
      description =
          "It has a column for each input, or a row for each reading. An older"
              + " reading never replaces a newer one.")
  public AssetImportReply importInspections(
      @QueryParam("sheet") @Nullable String sheet,
      @BeanParam ImportQuery query,
      @BeanParam MappingQuery columns,
      LargeUpload file) {
    return fromFile(
        file, sheet, query, query.request(ImportKind.INSPECTIONS, columns.choices(), false));
  }

  @POST
  @OpenToTokens
  @Path("inspections")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Record readings, all or nothing",
      description = "Messages count the readings as rows, from 1.")
  public AssetImportReply recordReadings(@BeanParam ImportQuery query, NewReadings body) {
    RiskBasis basis = basis();
    if (body.readings().isEmpty()) {
      throw Refusal.invalid("Give at least one reading.");
    }
    var table =
        new SheetBuilder(
            new SheetSource("readings", "", false, '\t', List.of()), AssetImports.LIMITS, 0);
    int row = 0;
    for (NewReading each : body.readings()) {
      table.startRow(++row);
      table.add(0, each.asset(), false);
      table.add(1, each.inspected().toString(), false);
      table.add(2, each.input(), false);
      table.add(3, each.reading(), true);
    }
    ReadOptions columns =
        ReadOptions.of(
            List.of("input=column C", "reading=column D"), List.of(), List.of(), null, null, "0");
    return run(table.build(), basis, query, query.request(ImportKind.INSPECTIONS, columns, false));
  }

  @GET
  @Path("assets/template")
  @Produces(TableWriter.XLSX_TYPE)
  @Operation(summary = "Download a table of assets to fill in")
  public Download downloadAssetTemplate() {
    return ImportKind.ASSETS.template(basis());
  }

  @GET
  @Path("inspections/template")
  @Produces(TableWriter.XLSX_TYPE)
  @Operation(summary = "Download a table of inspections to fill in")
  public Download downloadInspectionTemplate() {
    return ImportKind.INSPECTIONS.template(basis());
  }

  @GET
  @Path("import-mapping")
  @Operation(summary = "List the columns, values and scales that imports remember")
  public MappingReply getImportMapping() {
    return MappingReply.of(imports.memory(caller(), register()));
  }

  @DELETE
  @Path("import-mapping")
  @Operation(summary = "Forget a mapping, so that the next import asks again")
  public MappingReply forgetImportMapping(
      @Parameter(description = "The item to forget. If left out, all are.") @QueryParam("key")
          @Nullable String key) {
    return MappingReply.of(imports.forget(caller(), register(), key));
  }

  private AssetImportReply fromFile(
      LargeUpload file, @Nullable String sheet, ImportQuery query, ImportRequest request) {
    RiskBasis basis = basis();
    Workbook workbook = file.workbook(AssetImports.LIMITS);
    return run(
        sheet == null ? workbook.sheetFor(request.kind().layout(basis)) : workbook.sheet(sheet),
        basis,
        query,
        request);
  }

  private AssetImportReply run(
      Sheet table, RiskBasis basis, ImportQuery query, ImportRequest request) {
    return AssetImportReply.of(
        query.isPreview()
            ? imports.preview(caller(), register(), table, request)
            : imports.enter(caller(), register(), table, request),
        basis);
  }

  /** Passes the gate, so that a stranger's file is never opened. */
  private RiskBasis basis() {
    return registers
        .view(gate.require(caller(), register(), RegisterPermission.REPORT_WORK))
        .basis();
  }
}
