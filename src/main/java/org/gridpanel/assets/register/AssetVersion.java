package org.gridpanel.assets.register;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.platform.database.BulkRow;

/** Facts that an asset had from one trail entry on, and has no longer. Only erasure changes it. */
@Entity
@Table(name = "asset_version")
public class AssetVersion extends BulkRow {
  @Column(name = "asset_id")
  private int assetId;

  private long since;
  private String facts = "";

  protected AssetVersion() {}

  AssetVersion(String registerId, int assetId, long since, String facts) {
    super(registerId);
    this.assetId = assetId;
    this.since = since;
    this.facts = facts;
  }

  void redact(Asset rest) {
    facts = Json.write(rest);
  }

  public long since() {
    return since;
  }

  public Asset asset() {
    return Json.read(facts, Asset.class);
  }
}
