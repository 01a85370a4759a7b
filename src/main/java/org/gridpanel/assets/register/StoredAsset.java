package org.gridpanel.assets.register;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Optional;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.platform.database.BulkRow;
import org.jspecify.annotations.Nullable;

/**
 * An asset as it is now. Its facts are JSON; the other columns repeat them and their score, so that
 * the database can sort, filter and search. Those of the score are null where it has none.
 */
@Entity
@Table(name = "asset")
@SuppressWarnings("UnusedVariable") // Queries read them
public class StoredAsset extends BulkRow {
  @Column(name = "asset_id")
  private int assetId;

  /** The trail entry from which its facts hold. */
  private long since;

  private String facts = "";
  private String tag = "";

  @Column(name = "tag_key")
  private String tagKey = "";

  private String name = "";

  @Column(name = "asset_class")
  private String assetClass = "";

  private String station = "";
  private String family = "";

  /** Its tag, name, station and family as {@link Names#visibleKey} gives them. */
  private String words = "";

  private @Nullable Integer installed;
  private @Nullable LocalDate inspected;
  private boolean retired;
  private @Nullable Double health;

  @Column(name = "health_lower")
  private @Nullable Double healthLower;

  @Column(name = "health_upper")
  private @Nullable Double healthUpper;

  private @Nullable Integer criticality;
  private @Nullable Double failures;
  private @Nullable Double risk;

  @Column(name = "risk_lower")
  private @Nullable Double riskLower;

  @Column(name = "risk_upper")
  private @Nullable Double riskUpper;

  @Column(name = "long_term_risk")
  private @Nullable Double longTermRisk;

  // The years until it is in each band or a worse one, which give its band in any coming year.
  private @Nullable Integer until2;
  private @Nullable Integer until3;
  private @Nullable Integer until4;
  private @Nullable Integer until5;
  private boolean incomplete;

  @Column(name = "out_of_date")
  private boolean outOfDate;

  protected StoredAsset() {}

  StoredAsset(String registerId, int assetId) {
    super(registerId);
    this.assetId = assetId;
  }

  /** No two assets of a register share one. */
  public static String keyOf(String tag) {
    return Names.visibleKey(tag);
  }

  void describe(Asset asset, String json, long sequence) {
    since = sequence;
    facts = json;
    tag = asset.tag();
    tagKey = keyOf(tag);
    name = asset.name();
    assetClass = asset.assetClass();
    station = asset.station();
    family = asset.family();
    words = Names.visibleKey(String.join(" ", tag, name, station, family));
    installed = asset.installed();
    inspected = asset.inspected();
    retired = asset.retired() != null;
  }

  void rate(Optional<AssetScore> score, double rate) {
    Optional<CaseRange> healths = score.map(each -> each.health(0));
    health = healths.map(CaseRange::recorded).orElse(null);
    healthLower = healths.map(CaseRange::lower).orElse(null);
    healthUpper = healths.map(CaseRange::upper).orElse(null);
    Optional<CaseRange> risks = score.map(each -> each.risk(0));
    risk = risks.map(CaseRange::recorded).orElse(null);
    riskLower = risks.map(CaseRange::lower).orElse(null);
    riskUpper = risks.map(CaseRange::upper).orElse(null);
    criticality = score.map(AssetScore::criticality).orElse(null);
    failures = score.map(each -> each.recorded().failures(0)).orElse(null);
    longTermRisk = score.map(each -> each.recorded().longTermRisk(rate)).orElse(null);
    until2 = score.map(each -> each.yearsUntil(2)).orElse(null);
    until3 = score.map(each -> each.yearsUntil(3)).orElse(null);
    until4 = score.map(each -> each.yearsUntil(4)).orElse(null);
    until5 = score.map(each -> each.yearsUntil(5)).orElse(null);
    incomplete = score.filter(AssetScore::isIncomplete).isPresent();
    outOfDate = score.filter(AssetScore::isOutOfDate).isPresent();
  }

  /** Its present facts, to be kept once others take their place. */
  AssetVersion version() {
    return new AssetVersion(scopeId(), assetId, since, facts);
  }

  public int assetId() {
    return assetId;
  }

  public long since() {
    return since;
  }

  public Asset asset() {
    return Json.read(facts, Asset.class);
  }
}
