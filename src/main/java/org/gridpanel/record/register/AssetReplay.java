package org.gridpanel.record.register;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.history.RecordFault;

/**
 * A register's assets, folded from its trail. It keeps only each asset's tag and risk, and reads
 * the facts again when it needs them, so that a long history takes no more memory than a short one.
 */
public final class AssetReplay {
  /** Of the greatest total so far, since a sum that shrinks keeps its rounding errors. */
  public static final double TOLERANCE = 1e-9;

  /** Some assets' facts as one entry recorded them. */
  public record Batch(long since, List<Asset> assets) {}

  private record Latest(long since, String document, String tagKey, CaseRange risk) {}

  private final RegisterRecord record;
  private final List<Latest> latest = new ArrayList<>();
  private final Multiset<String> tags = HashMultiset.create();
  private final List<Long> excused = new ArrayList<>();
  private CaseRange total = CaseRange.ZERO;
  private double peak;
  private boolean comparable;

  AssetReplay(RegisterRecord record) {
    this.record = record;
    AssetScorer scorer = null;
    for (AssetChanges.AssetChange change : record.history().changes().all()) {
      if (change.basis() != null) {
        scorer = new AssetScorer(record.read(change.basis(), RiskBasis.class));
      }
      AssetScorer present = requireNonNull(scorer);
      RecordFault.reading(RecordFault.entry(change.sequence()), () -> apply(change, present));
    }
  }

  /** Every version of every asset, oldest first. */
  public void eachBatch(Consumer<Batch> action) {
    for (AssetChanges.AssetChange change : record.history().changes().all()) {
      change
          .assets()
          .forEach(hash -> action.accept(new Batch(change.sequence(), record.assets(hash))));
    }
  }

  /** Whether the facts that this entry gave the asset still hold. */
  public boolean holds(int assetId, long since) {
    return latest.get(assetId - 1).since() == since;
  }

  /** Whether the present figures were all made by this release's arithmetic. */
  public boolean isComparable() {
    return comparable;
  }

  /** The greatest total risk that the register has had. */
  public double peak() {
    return peak;
  }

  /** What a verifier should say of a sound record. */
  public List<String> notes() {
    return excused.isEmpty()
        ? List.of()
        : List.of(
            excused.stream()
                .map(String::valueOf)
                .collect(
                    Collectors.joining(
                        ", ",
                        "Another version of the engine had a part in"
                            + " the total risk of these trail entries, so"
                            + " it was not recomputed: ",
                        ".")));
  }

  private CaseRange apply(AssetChanges.AssetChange change, AssetScorer scorer) {
    // Totals are carried from entry to entry, until a new basis has every asset scored again.
    comparable =
        change.engine() == AssetChanges.ENGINE_VERSION && (comparable || change.basis() != null);
    int before = latest.size();
    int listed = 0;
    List<String> given = new ArrayList<>();
    for (String hash : change.assets()) {
      for (Asset asset : record.assets(hash)) {
        var now =
            new Latest(
                change.sequence(), hash, Names.visibleKey(asset.tag()), riskOf(asset, scorer));
        take(asset, now);
        given.add(now.tagKey());
        listed++;
      }
    }
    for (String tag : given) {
      if (tags.count(tag) > 1) {
        throw RecordFault.atEntry(
            change.sequence(), "It leaves two assets with the number “" + tag + "”.");
      }
    }
    int added = latest.size() - before;
    if (added != change.added() || listed - added != change.changed()) {
      throw RecordFault.atEntry(
          change.sequence(),
          "It counts %s new and %s changed assets, but its documents hold %s and %s."
              .formatted(change.added(), change.changed(), added, listed - added));
    }
    if (change.basis() != null) {
      rescore(change.sequence(), scorer);
    }
    checkTotal(change);
    return total;
  }

  private void take(Asset asset, Latest now) {
    int index = asset.id() - 1;
    if (index < 0 || index > latest.size()) {
      throw RecordFault.atEntry(
          now.since(),
          "It gives %s the id %s, where the next is %s."
              .formatted(asset.tag(), asset.id(), latest.size() + 1));
    }
    if (index == latest.size()) {
      latest.add(now);
    } else {
      Latest was = latest.set(index, now);
      if (was.since() == now.since()) {
        throw RecordFault.atEntry(now.since(), "It lists asset " + asset.id() + " twice.");
      }
      tags.remove(was.tagKey());
      total = total.plus(was.risk().times(-1));
    }
    tags.add(now.tagKey());
    total = total.plus(now.risk());
  }

  /** Scores the assets that the entry itself did not list. */
  private void rescore(long sequence, AssetScorer scorer) {
    List<String> documents =
        latest.stream()
            .filter(each -> each.since() < sequence)
            .map(Latest::document)
            .distinct()
            .toList();
    for (String hash : documents) {
      for (Asset asset : record.assets(hash)) {
        Latest was = latest.get(asset.id() - 1);
        if (was.document().equals(hash)) {
          latest.set(
              asset.id() - 1, new Latest(was.since(), hash, was.tagKey(), riskOf(asset, scorer)));
        }
      }
    }
    total = latest.stream().map(Latest::risk).reduce(CaseRange.ZERO, CaseRange::plus);
  }

  private void checkTotal(AssetChanges.AssetChange change) {
    peak = Math.max(peak, total.upper());
    CaseRange stated = change.risk();
    if (!comparable) {
      excused.add(change.sequence());
    } else if (!near(stated.recorded(), total.recorded())
        || !near(stated.lower(), total.lower())
        || !near(stated.upper(), total.upper())) {
      throw RecordFault.atEntry(
          change.sequence(),
          "It states a total risk of %s, but its assets give %s."
              .formatted(inWords(stated), inWords(total)));
    }
  }

  private boolean near(double stated, double due) {
    return Math.abs(stated - due) <= TOLERANCE * Math.max(1, peak);
  }

  private static CaseRange riskOf(Asset asset, AssetScorer scorer) {
    return scorer.score(asset).map(score -> score.risk(0)).orElse(CaseRange.ZERO);
  }

  private static String inWords(CaseRange risk) {
    return String.format(
        Locale.ROOT, "%.2f (%.2f to %.2f)", risk.recorded(), risk.lower(), risk.upper());
  }
}
