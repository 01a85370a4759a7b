package org.gridpanel.assets.imports;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.gridpanel.assets.register.StoredAsset;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.AssetRows;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Compares a table with a register. It is gone through once, and gives the assets that are new or
 * changed a batch at a time, so that neither is ever held whole.
 */
final class RowComparison {
  private static final int BATCH = 2000;
  private static final int SHOWN = 100;
  private static final int MOST_PROBLEMS = 1000;

  /** The register as it is before the import. */
  interface Stock {
    List<Asset> tagged(Collection<String> tags);

    List<Asset> numbered(Collection<Integer> ids);

    /** The ids of those in service, of these classes. */
    List<Integer> inService(Set<String> classes);

    /** Hears of every change as it is found. */
    void changes(@Nullable Asset before, Asset after);
  }

  private final Records records;
  private final AssetRows reader;
  private final ImportRequest request;
  private final Stock stock;
  private final LocalDate today;
  private final BitSet named = new BitSet();
  private final Set<String> classes = new HashSet<>();
  private final List<Asset> added = new ArrayList<>();
  private final List<ImportOutcome.Changed> changed = new ArrayList<>();
  private final List<Asset> missing = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> unmapped = new ArrayList<>();
  private final int lastId;
  private int addedCount;
  private int changedCount;
  private int unchanged;
  private int missingCount;
  private int leftOut;
  private int faulty;
  private int done;

  /** Assets with an id above {@code lastId} are those that this import adds. */
  RowComparison(
      Records records,
      AssetRows reader,
      ImportRequest request,
      Stock stock,
      int lastId,
      LocalDate today) {
    this.records = records;
    this.reader = reader;
    this.request = request;
    this.stock = stock;
    this.lastId = lastId;
    this.today = today;
  }

  /**
   * The assets to record. None follow a fault that bars the import, but every row is still read.
   */
  Iterator<Asset> assets(DoubleConsumer progress) {
    // Faults of the table's shape belong to no row that could be left out.
    records.refuseIfFaulty();
    Map<String, List<Integer>> rowsByTag = new LinkedHashMap<>();
    for (int at = 0; at < records.size(); at++) {
      String tag =
          records.sheet().text(records.sheetRows()[at], records.mapping().column(AssetFile.ASSET));
      rowsByTag.computeIfAbsent(StoredAsset.keyOf(tag), key -> new ArrayList<>(1)).add(at);
    }
    Iterator<Iterator<Asset>> listed =
        Iterators.transform(
            Iterators.partition(rowsByTag.entrySet().iterator(), BATCH),
            batch -> {
              progress.accept(done / (double) records.size());
              return compare(batch).iterator();
            });
    // Which are missing is known only once all rows have been read.
    Iterator<Iterator<Asset>> gone =
        Iterators.transform(List.of(this).iterator(), RowComparison::retired);
    return Iterators.filter(Iterators.concat(Iterators.concat(listed, gone)), asset -> !isBarred());
  }

  /** Refuses with every row that stands in the way. */
  void refuseIfBarred() {
    if (isBarred()) {
      throw Refusal.invalid(Stream.concat(unmapped.stream(), problems.stream()).toList());
    }
  }

  ImportOutcome outcome(String state, Portfolio before, Portfolio after, List<String> newClasses) {
    List<String> notes = new ArrayList<>(records.notes());
    if (records.otherHeaders().size() > Attribute.MAX_PER_ITEM) {
      notes.add("Only the first " + Attribute.MAX_PER_ITEM + " further columns are kept.");
    }
    return new ImportOutcome(
        state,
        new ImportOutcome.Counts(addedCount, changedCount, unchanged, missingCount, leftOut),
        before.risk(),
        after.risk(),
        after.unscored(),
        added,
        changed,
        missing,
        newClasses,
        reader.values().unknown(),
        faulty,
        problems,
        notes);
  }

  private boolean isBarred() {
    return !unmapped.isEmpty() || (faulty > 0 && !request.skipFaulty());
  }

  private List<Asset> compare(List<Map.Entry<String, List<Integer>>> batch) {
    Map<String, Asset> known =
        lastId == 0
            ? Map.of()
            : Maps.uniqueIndex(
                stock.tagged(batch.stream().map(Map.Entry::getKey).toList()),
                asset -> StoredAsset.keyOf(asset.tag()));
    List<Asset> found = new ArrayList<>();
    for (var rows : batch) {
      Asset before = known.get(rows.getKey());
      if (before != null) {
        named.set(before.id());
        // A table that still lists a replaced asset may be older than its successor.
        Optional.ofNullable(AssetWork.of(before).end())
            .ifPresent(end -> named.set(end.successor()));
      }
      Asset after = read(rows.getValue(), before);
      if (after == null) {
        continue;
      }
      classes.add(after.assetClass());
      if (after.equals(before)) {
        unchanged++;
        continue;
      }
      if (before == null) {
        show(added, after, addedCount++);
      } else {
        show(changed, new ImportOutcome.Changed(before, after), changedCount++);
      }
      stock.changes(before, after);
      found.add(after);
    }
    return found;
  }

  /** The asset after all of its rows; null if none of them counts. */
  private @Nullable Asset read(List<Integer> rows, @Nullable Asset before) {
    Asset after = null;
    int first = 0;
    for (int at : rows) {
      Row row = records.row(at);
      int asked = reader.values().asked();
      Optional<Asset> next =
          read(row, request.kind() == ImportKind.INSPECTIONS && after != null ? after : before);
      if (next.isPresent() && after != null && request.kind() == ImportKind.ASSETS) {
        row.reject(AssetFile.ASSET, "This asset is in row " + first + " too.");
      }
      if (row.isFaulty()) {
        boolean lacksMeaning = reader.values().asked() > asked;
        List<Problem> list = lacksMeaning ? unmapped : problems;
        records.takeProblems().stream()
            .limit(Math.max(0, MOST_PROBLEMS - list.size()))
            .forEach(list::add);
        faulty += lacksMeaning ? 0 : 1;
      } else if (next.isEmpty()) {
        leftOut++;
      } else {
        after = next.get();
        first = row.rowNumber();
      }
      done++;
    }
    return after;
  }

  private Optional<Asset> read(Row row, @Nullable Asset before) {
    try {
      if (request.kind() == ImportKind.ASSETS) {
        return reader.asset(row, before);
      }
      if (before != null) {
        return reader.inspected(row, before);
      }
      String tag = row.text(AssetFile.ASSET);
      if (!tag.isEmpty()) {
        row.reject(AssetFile.ASSET, "The register has no asset " + Spellings.quoted(tag) + ".");
      }
    } catch (Refusal refusal) {
      row.reject(refusal.getMessage());
    }
    return Optional.empty();
  }

  /** A table of breakers says nothing of transformers, so only its own classes can be missing. */
  private Iterator<Asset> retired() {
    if (request.kind() == ImportKind.INSPECTIONS || lastId == 0 || classes.isEmpty()) {
      return Collections.emptyIterator();
    }
    List<Integer> ids =
        stock.inService(classes).stream().filter(id -> id <= lastId && !named.get(id)).toList();
    missingCount = ids.size();
    missing.addAll(stock.numbered(ids.subList(0, Math.min(SHOWN, ids.size()))));
    if (!request.retireMissing()) {
      return Collections.emptyIterator();
    }
    return Iterators.concat(
        Iterators.transform(
            Lists.partition(ids, BATCH).iterator(),
            some -> stock.numbered(some).stream().map(this::retire).iterator()));
  }

  private Asset retire(Asset before) {
    Asset after = before.toBuilder().retired(today).build();
    stock.changes(before, after);
    return after;
  }

  private static <T> void show(List<T> shown, T one, int earlier) {
    if (earlier < SHOWN) {
      shown.add(one);
    }
  }
}
