package org.gridpanel.method.fleet.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.gridpanel.core.json.Json;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.AssetRows;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.jspecify.annotations.Nullable;

/** The six worked assets in memory, with their earlier facts, under the ledger's rule on tags. */
public final class WorkedFleet implements WorkFollower.Stock {
  private final Map<Integer, List<Asset>> versions = new TreeMap<>();

  public WorkedFleet() {
    ExampleFleet.six().forEach(this::put);
  }

  /** A null day takes the job back. */
  public void replace(String job, int asset, @Nullable String day, String newTag) {
    follow(
        new FinishedWork(
            job,
            asset,
            FinishedWork.Kind.REPLACE,
            day == null ? null : LocalDate.parse(day),
            newTag));
  }

  public void refurbish(String job, int asset, @Nullable String day) {
    follow(
        new FinishedWork(
            job,
            asset,
            FinishedWork.Kind.REFURBISH,
            day == null ? null : LocalDate.parse(day),
            ""));
  }

  /** Imports a table of assets, and gives its notes. */
  public List<String> read(String csv) {
    TableLayout layout = AssetFile.layout(ExampleFleet.BASIS);
    Records records = Records.of(Workbook.ofText(csv).sheetFor(layout), layout);
    var rows =
        new AssetRows(records, ExampleFleet.BASIS, ValueMapping.NONE, LocalDate.of(2027, 12, 30));
    records
        .map(row -> rows.asset(row, tagged(row.raw("asset")).orElse(null)))
        .forEach(read -> put(read.orElseThrow()));
    return records.notes();
  }

  public void put(Asset asset) {
    Asset numbered = asset.id() == 0 ? asset.toBuilder().id(lastId() + 1).build() : asset;
    versions
        .computeIfAbsent(numbered.id(), id -> new ArrayList<>())
        .add(0, Json.read(Json.write(numbered), Asset.class));
  }

  public List<Asset> all() {
    return versions.keySet().stream().map(this::asset).toList();
  }

  @Override
  public Asset asset(int id) {
    return versions.get(id).get(0);
  }

  @Override
  public Optional<Asset> tagged(String tag) {
    return all().stream().filter(each -> each.tag().equalsIgnoreCase(tag)).findFirst();
  }

  @Override
  public List<Asset> earlier(int id) {
    return versions.get(id).stream().skip(1).toList();
  }

  @Override
  public List<Asset> newBeside(Asset asset, int year) {
    return all().stream()
        .filter(
            each ->
                each.retired() == null
                    && Objects.equals(each.installed(), year)
                    && each.assetClass().equals(asset.assetClass()))
        .toList();
  }

  @Override
  public int lastId() {
    return versions.size();
  }

  private void follow(FinishedWork work) {
    var follower = new WorkFollower(ExampleFleet.BASIS, this);
    follower.follow(work);
    for (Asset asset : Iterables.concat(follower.turns())) {
      put(asset);
      assertThat(all()).extracting(Asset::tag).doesNotHaveDuplicates();
    }
    assertThat(work.isShownBy(asset(work.asset()))).isTrue();
  }
}
