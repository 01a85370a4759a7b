package org.gridpanel.assets.register;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.access.ScopeKind;

/**
 * A utility's assets, with the basis on which they are scored. Only {@link AssetLedger} changes
 * those.
 */
@Entity
@Table(name = "asset_register")
public class Register {
  public static final ScopeKind KIND = new ScopeKind("register", "registers");

  @Id private String id;
  private String title;

  @Column(name = "follows_calendar")
  private boolean followsCalendar;

  @Column(name = "figures_year")
  private int year;

  private String basis = "";
  private String summary = "";

  @Column(name = "last_asset")
  private int lastAsset;

  @Column(name = "created_at")
  private Instant createdAt;

  protected Register() {}

  Register(String id, String title, boolean followsCalendar, Instant createdAt) {
    this.id = id;
    this.title = title;
    this.followsCalendar = followsCalendar;
    this.createdAt = createdAt;
  }

  /** Only along with an entry in the trail. */
  public void change(String newTitle, boolean follows) {
    title = newTitle;
    followsCalendar = follows;
  }

  void adoptBasis(String hash, int itsYear) {
    basis = hash;
    year = itsYear;
  }

  void summarise(RegisterSummary totals) {
    summary = Json.write(totals);
  }

  /** An id is never given twice. */
  int nextAssetId() {
    return ++lastAsset;
  }

  int lastAssetId() {
    return lastAsset;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public boolean followsCalendar() {
    return followsCalendar;
  }

  /** The hash of its document. */
  public String basis() {
    return basis;
  }

  public RegisterSummary summary() {
    return Json.read(summary, RegisterSummary.class);
  }
}
