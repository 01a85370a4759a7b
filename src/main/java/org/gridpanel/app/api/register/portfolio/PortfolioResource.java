package org.gridpanel.app.api.register.portfolio;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.study.ModelTablesResource.TableFormat;
import org.gridpanel.assets.portfolio.AssetDetails;
import org.gridpanel.assets.portfolio.AssetExports;
import org.gridpanel.assets.portfolio.AssetLists;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** A register's totals and assets. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PortfolioResource extends OfRegister {
  @Inject private Registers registers;
  @Inject private AssetLists lists;
  @Inject private AssetDetails details;
  @Inject private AssetExports exports;

  @Schema(name = "AssetCount")
  public record Count(int assets) {}

  @GET
  @Path("portfolio")
  @Operation(summary = "Get the total risk, the matrix of each year, and the riskiest groups")
  public PortfolioReply getPortfolio() {
    return PortfolioReply.of(registers.get(caller(), register()));
  }

  @GET
  @Path("assets")
  @Operation(summary = "List the assets of a filter, with their scores")
  public PageReply<ScoredAssetReply> listAssets(
      @BeanParam AssetFilterQuery query, @BeanParam PageQuery page) {
    RiskBasis basis = basis();
    return PageReply.of(lists.page(caller(), register(), query.filter(), page.paging()))
        .map(asset -> ScoredAssetReply.of(asset, basis));
  }

  @GET
  @Path("assets/count")
  @Operation(summary = "Count the assets of a filter")
  public Count countAssets(@BeanParam AssetFilterQuery query) {
    return new Count(lists.count(caller(), register(), query.filter()));
  }

  @GET
  @Path("assets/file")
  @Produces({"text/csv", TableWriter.XLSX_TYPE})
  @Operation(summary = "Download all the assets of a filter, in a form that imports again")
  public StreamedDownload downloadAssets(
      @BeanParam AssetFilterQuery query,
      @Parameter(description = "CSV if left out.") @QueryParam("format")
          @Nullable TableFormat format) {
    return exports.file(caller(), register(), query.filter(), format == TableFormat.XLSX);
  }

  @GET
  @Path("assets/{asset}")
  @Operation(summary = "Get an asset, with how it was scored, its forecast and its history")
  public AssetDetailReply getAsset(@PathParam("asset") int asset) {
    return AssetDetailReply.of(details.get(caller(), register(), asset), basis());
  }

  private RiskBasis basis() {
    return registers.get(caller(), register()).basis();
  }
}
