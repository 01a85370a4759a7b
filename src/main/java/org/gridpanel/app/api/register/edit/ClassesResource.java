package org.gridpanel.app.api.register.edit;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.MappingQuery;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.protocol.UploadBody;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.study.ModelTablesResource;
import org.gridpanel.assets.classes.BasisEdits;
import org.gridpanel.assets.classes.LifeFits;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.gridpanel.method.fleet.edit.ClassTables;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** A register's classes and their conditions. */
@Path(OfRegister.PATH)
@Tag(name = "Asset classes")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ClassesResource extends OfRegister {
  private static final String CELLS =
      "As typed, by the keys of the table’s columns. `class` is the name.";

  record NewAssetClass(
      @Schema(description = CELLS) Map<String, String> cells,
      @Schema(description = "A class whose conditions and figures it starts from.")
          @Nullable String copyOf) {}

  record AssetClassChange(
      @Schema(description = CELLS) @Nullable Map<String, String> cells,
      @Schema(description = "Keys from its `starters`, to take as your own.")
          @Nullable List<String> confirmed) {}

  record InputChange(
      AssetClassReply.ClassInput input,
      @Schema(description = "The new reading for each old one that is renamed or merged.")
          @Nullable Map<String, String> moved) {}

  record ChosenFit(
      String study,
      int result,
      @Schema(description = "The fit’s class in that result.") String group) {}

  record OfferedFit(
      String study,
      String title,
      int result,
      boolean approved,
      String group,
      Interval life,
      int records,
      int failures) {}

  record ClassImport(
      @Schema(description = "What was assumed or left out in reading.") List<String> notes,
      BasisEffectReply effect) {}

  @Inject private AccessControl gate;
  @Inject private Registers registers;
  @Inject private BasisEdits edits;
  @Inject private LifeFits fits;

  @GET
  @Path("classes")
  @Operation(summary = "List the classes, with their conditions")
  public PageReply<AssetClassReply> listClasses(@BeanParam PageQuery page) {
    Map<String, Long> usage = edits.usage(caller(), register());
    return page.of(basis().classes())
        .map(kind -> AssetClassReply.of(kind, usage.getOrDefault(kind.name(), 0L)));
  }

  @POST
  @Path("classes")
  @Operation(summary = "Add a class, or a copy of one")
  public BasisEffectReply addClass(@BeanParam ChangeQuery query, NewAssetClass body) {
    String original = body.copyOf();
    return edit(
        query, now -> original == null ? now.add(body.cells()) : now.copy(original, body.cells()));
  }

  @PATCH
  @Path("classes/{class}")
  @Operation(
      summary = "Rename a class, change its figures, or confirm its starters",
      description = "Its assets follow a new name.")
  public BasisEffectReply changeClass(
      @PathParam("class") String name, @BeanParam ChangeQuery query, AssetClassChange body) {
    return edit(
        query,
        now ->
            now.change(
                name,
                requireNonNullElse(body.cells(), Map.of()),
                requireNonNullElse(body.confirmed(), List.of())));
  }

  @DELETE
  @Path("classes/{class}")
  @Operation(summary = "Remove a class that no asset has")
  public BasisEffectReply removeClass(
      @PathParam("class") String name, @BeanParam ChangeQuery query) {
    return edit(query, now -> now.remove(name));
  }

  @POST
  @Path("classes/{class}/inputs")
  @Operation(summary = "Add an input to a class")
  public BasisEffectReply addInput(
      @PathParam("class") String name,
      @BeanParam ChangeQuery query,
      AssetClassReply.ClassInput body) {
    return edit(query, now -> now.addInput(name, body.input()));
  }

  @PUT
  @Path("classes/{class}/inputs/{input}")
  @Operation(summary = "Replace an input, and take the assets’ readings along")
  public BasisEffectReply changeInput(
      @PathParam("class") String name,
      @Parameter(description = "The input’s name.") @PathParam("input") String input,
      @BeanParam ChangeQuery query,
      InputChange body) {
    return edit(
        query,
        now ->
            now.changeInput(
                name, input, body.input().input(), requireNonNullElse(body.moved(), Map.of())));
  }

  @DELETE
  @Path("classes/{class}/inputs/{input}")
  @Operation(summary = "Remove an input")
  public BasisEffectReply removeInput(
      @PathParam("class") String name,
      @Parameter(description = "The input’s name.") @PathParam("input") String input,
      @BeanParam ChangeQuery query) {
    return edit(query, now -> now.removeInput(name, input));
  }

  @GET
  @Path("ready-made-inputs")
  @Operation(summary = "List the inputs that come ready to be added, such as dissolved gases")
  public PageReply<AssetClassReply.ClassInput> listReadyMadeInputs(@BeanParam PageQuery page) {
    registers.get(caller(), register());
    return page.of(Starters.READY_MADE).map(AssetClassReply.ClassInput::of);
  }

  @GET
  @Path("fits")
  @Operation(summary = "List the lifetimes fits that a class can take its expected life from")
  public PageReply<OfferedFit> listLifeFits(@BeanParam PageQuery page) {
    return page.of(fits.offered(caller(), register()))
        .map(
            fit ->
                new OfferedFit(
                    fit.origin().study(),
                    fit.origin().title(),
                    fit.origin().result(),
                    fit.approved(),
                    fit.group(),
                    fit.life(),
                    fit.records(),
                    fit.failures()));
  }

  @PUT
  @Path("classes/{class}/fit")
  @Operation(summary = "Take a class’s expected life from a lifetimes fit")
  public BasisEffectReply takeLifeFit(
      @PathParam("class") String name, @BeanParam ChangeQuery query, ChosenFit body) {
    LifeFits.LifeFit fit =
        fits.get(caller(), register(), body.study(), body.result(), body.group());
    return edit(query, now -> now.takeLife(name, fit.life(), fit.source()));
  }

  @GET
  @Path("tables/{table}/file")
  @Produces({"text/csv", TableWriter.XLSX_TYPE})
  @Operation(summary = "Download the table `classes` or `conditions`")
  public Download downloadClassTable(
      @PathParam("table") String table,
      @Parameter(description = "CSV if left out.") @QueryParam("format")
          ModelTablesResource.@Nullable TableFormat format) {
    return ClassTables.named(table).file(basis(), format == ModelTablesResource.TableFormat.XLSX);
  }

  @POST
  @Path("tables/{table}/file")
  @Operation(
      summary = "Import the table `classes` or `conditions`, all or nothing",
      description = "Classes that the file does not name stay as they are.")
  public ClassImport importClassTable(
      @PathParam("table") String table,
      @QueryParam("sheet") @Nullable String sheet,
      @BeanParam ChangeQuery query,
      @BeanParam MappingQuery columns,
      UploadBody file) {
    gate.require(caller(), register(), RegisterPermission.MANAGE);
    ClassTables which = ClassTables.named(table);
    Records records =
        Records.of(file.sheet(sheet, which.layout()), which.layout(), columns.choices());
    BasisEffectReply effect = edit(query, now -> which.read(now.basis(), records));
    return new ClassImport(records.notes(), effect);
  }

  private RiskBasis basis() {
    return registers.get(caller(), register()).basis();
  }

  private BasisEffectReply edit(ChangeQuery query, Function<ClassEditor, BasisDraft> edit) {
    Function<RiskBasis, BasisDraft> change = edit.compose(ClassEditor::new);
    return BasisEffectReply.of(
        query.isDryRun()
            ? edits.preview(caller(), register(), change)
            : edits.save(caller(), register(), change, query.consent()),
        query);
  }
}
