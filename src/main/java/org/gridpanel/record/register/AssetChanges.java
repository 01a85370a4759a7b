package org.gridpanel.record.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.jspecify.annotations.Nullable;

/** What entries of any action did to a register's assets, basis and title. */
public final class AssetChanges implements Feature {
  /** The fact that names the version of the arithmetic behind an entry's total. */
  public static final String ENGINE = "engine";

  /** Raise it with any change that alters a score, so that earlier totals are not held to it. */
  public static final int ENGINE_VERSION = 2;

  public static final String UNTITLED = "Untitled register";

  /**
   * One entry.
   *
   * @param assets the hashes of its lists of new and changed assets
   * @param basis the hash of the one that it brought in, if any
   * @param risk the total a year after it
   */
  public record AssetChange(
      long sequence,
      List<String> assets,
      @Nullable String basis,
      int added,
      int changed,
      int engine,
      CaseRange risk) {}

  private final List<AssetChange> changes = new ArrayList<>();
  private String basis = "";
  private String title = UNTITLED;
  private boolean followsCalendar;

  AssetChanges() {}

  @Override
  public List<Step> steps() {
    return List.of();
  }

  @Override
  public void observe(EntryFacts facts) {
    ChainEntry entry = facts.entry();
    if (entry.is(AssetHistory.REGISTER_CREATED) || entry.is(AssetHistory.REGISTER_CHANGED)) {
      if (entry.texts().containsKey("title")) {
        title = facts.link().text("title").orElse(UNTITLED);
      }
    }
    followsCalendar = entry.facts().path("followsCalendar").asBoolean(followsCalendar);
    String brought =
        facts.sequence() == 1 || entry.facts().has(AssetHistory.BASIS)
            ? facts.string(AssetHistory.BASIS)
            : null;
    if (brought != null || entry.facts().has(AssetHistory.ASSETS)) {
      basis = brought == null ? basis : brought;
      facts.require(facts.number(ENGINE) >= 1, "It names no version of the engine.");
      changes.add(
          new AssetChange(
              facts.sequence(),
              facts.strings(AssetHistory.ASSETS),
              brought,
              facts.number("added"),
              facts.number("changed"),
              facts.number(ENGINE),
              facts.get(AssetHistory.RISK, CaseRange.class)));
    }
  }

  /** Oldest first. */
  public List<AssetChange> all() {
    return Collections.unmodifiableList(changes);
  }

  /** The hash of the present one. */
  public String basis() {
    return basis;
  }

  public String title() {
    return title;
  }

  public boolean followsCalendar() {
    return followsCalendar;
  }

  /** With the retired. */
  public int assetCount() {
    return changes.stream().mapToInt(AssetChange::added).sum();
  }

  /** The present total a year. */
  public CaseRange risk() {
    return changes.get(changes.size() - 1).risk();
  }
}
