package org.gridpanel.platform.trail;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.PrePersist;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.database.BulkRow;
import org.gridpanel.platform.database.FullDisk;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SaltedText;

/** A stored link. Time, actor and action repeat the body, only so that they can be filtered. */
@Entity
@Table(name = "trail_entry")
public class TrailEntry extends BulkRow {
  private static final TypeReference<Map<String, SaltedText>> TEXTS = new TypeReference<>() {};

  @Column(name = "seq")
  private long sequence;

  @Column(name = "recorded_at")
  private Instant recordedAt;

  private String actor;
  private String action;
  private String body;
  private String hash;
  private String texts;

  protected TrailEntry() {}

  TrailEntry(
      String scopeId, long sequence, ChainLink link, Instant at, String actor, String action) {
    super(scopeId);
    this.sequence = sequence;
    recordedAt = at;
    this.actor = actor;
    this.action = action;
    body = link.body();
    hash = link.hash();
    texts = Json.write(link.texts());
  }

  public long sequence() {
    return sequence;
  }

  public ChainLink link() {
    return new ChainLink(body, hash, Json.read(texts, TEXTS));
  }

  /** Drops these texts with their salts. Their hashes stay in the body. */
  public void erase(List<String> names) {
    Map<String, SaltedText> rest = new TreeMap<>(link().texts());
    names.forEach(rest::remove);
    texts = Json.write(rest);
  }

  /** False where a filter would miss this entry. Databases round times to microseconds. */
  public boolean columnsFitBody() {
    ChainEntry entry = link().entry();
    return sequence == entry.sequence()
        && actor.equals(entry.actor())
        && action.equals(entry.action())
        && Duration.between(recordedAt, entry.at()).toMillis() == 0;
  }

  /** Every change of a scope adds an entry. */
  @PrePersist
  void requireRoom() {
    FullDisk.keepReserve();
  }
}
