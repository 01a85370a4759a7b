package org.gridpanel.assets.portfolio;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/** The list of assets as a file: all the rows of a filter, in its order. */
@ApplicationScoped
@Transactional
public class AssetExports {
  private static final int BATCH = 2000;

  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private AssetFinder finder;

  /** The rows are read as it is sent, a batch to a transaction, so a slow reader holds nothing. */
  public StreamedDownload file(
      Caller caller, String registerId, AssetFilter filter, boolean workbook) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    RiskBasis basis = store.basis(access);
    var scorer = new AssetScorer(basis);
    int ahead = filter.yearsAhead(basis);
    FluentIterable<Asset> assets =
        FluentIterable.from(Lists.partition(finder.ids(access, filter), BATCH))
            .transformAndConcat(ids -> finder.inOrder(access, ids));
    return new StreamedDownload(
        store.register(access).title() + " assets " + basis.year() + (workbook ? ".xlsx" : ".csv"),
        workbook ? TableWriter.XLSX_TYPE : "text/csv; charset=UTF-8",
        out -> {
          Set<String> attributes = new TreeSet<>();
          assets.forEach(asset -> attributes.addAll(asset.attributes().keySet()));
          var columns = new ExportColumns(basis, ahead, attributes);
          Iterable<List<@Nullable Object>> rows =
              assets.transform(asset -> columns.cells(ScoredAsset.of(asset, scorer)));
          if (workbook) {
            TableWriter.streamXlsx("Register", columns.headers(), rows, out);
          } else {
            TableWriter.streamCsv(columns.headers(), rows, out);
          }
        });
  }
}
