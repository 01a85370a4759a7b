package org.gridpanel.assets.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.AssetRows;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;
import org.jspecify.annotations.Nullable;

/**
 * Previews and makes imports. One is whole or absent, deletes nothing, and changes nothing a second
 * time.
 */
@ApplicationScoped
@Transactional
public class AssetImports {
  /** With more, an import holds the register’s lock for seconds. */
  private static final int MANY_ROWS = 2000;

  /**
   * Room for a full register, with its header and some inspections more than one for each asset.
   */
  public static final FileLimits LIMITS =
      new FileLimits(100L << 20, 600L << 20, 1_000_000, 4096, 20_000_000, 32_767);

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Clock clock;

  /**
   * A table with all that is known of how to read it, on the basis that the import leaves behind.
   */
  private record Reading(
      Records records, RiskBasis basis, ValueMapping values, List<String> newClasses) {}

  /** Values without a meaning and faulty rows are reported, not refused. */
  public ImportOutcome preview(
      Caller caller, String registerId, Sheet sheet, ImportRequest request) {
    return preview(gate.require(caller, registerId, needed(request)), sheet, request, done -> {});
  }

  public ImportOutcome enter(Caller caller, String registerId, Sheet sheet, ImportRequest request) {
    if (sheet.rowCount() > MANY_ROWS) {
      gate.require(caller, registerId, needed(request));
      trail.lockForLong(registerId);
    }
    return enter(trail.begin(caller, registerId, needed(request)), sheet, request, done -> {});
  }

  public ImportMemory memory(Caller caller, String registerId) {
    return memory(gate.require(caller, registerId, RegisterPermission.MANAGE));
  }

  /**
   * The next import asks about it again; assets stay as they are. With no key, all is forgotten.
   */
  public ImportMemory forget(Caller caller, String registerId, @Nullable String key) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    ImportMemory rest = key == null ? ImportMemory.EMPTY : memory(access).without(key);
    database.merge(new StoredMemory(registerId, rest));
    return rest;
  }

  ImportOutcome preview(
      Access access, Sheet sheet, ImportRequest request, DoubleConsumer progress) {
    String state = state(access);
    Reading reading = read(access, sheet, request);
    Portfolio before = store.register(access).summary().portfolio();
    var tally = new PortfolioTally(new AssetScorer(reading.basis()), before);
    RowComparison plan = plan(access, reading, request, tally);
    plan.assets(progress).forEachRemaining(asset -> {});
    Portfolio after = tally.portfolio();
    if (after.scored() + after.unscored() + after.retired() > AssetLedger.MOST_ASSETS) {
      throw FileLimits.passed(sheet.place(), AssetLedger.MOST_ASSETS, "assets in a register");
    }
    return plan.outcome(state, before, after, reading.newClasses());
  }

  /** The caller holds the register's lock. */
  ImportOutcome enter(Access access, Sheet sheet, ImportRequest request, DoubleConsumer progress) {
    if (request.state() != null && !request.state().equals(state(access))) {
      throw Refusal.conflict(
          "The register has changed since the preview, so nothing was imported."
              + " Check the preview again.");
    }
    Reading reading = read(access, sheet, request);
    Portfolio before = store.register(access).summary().portfolio();
    if (!reading.newClasses().isEmpty()) {
      ledger.rebase(
          access,
          TrailEvent.of(AssetHistory.CLASSES_COPIED).fact("count", reading.newClasses().size()),
          reading.basis(),
          UnaryOperator.identity());
    }
    RowComparison plan = plan(access, reading, request, null);
    Iterator<Asset> assets = plan.assets(progress);
    if (assets.hasNext()) {
      TrailAction action =
          request.kind() == ImportKind.ASSETS
              ? AssetHistory.ASSETS_IMPORTED
              : AssetHistory.INSPECTIONS_IMPORTED;
      ledger.record(
          access, TrailEvent.of(action).text("file", sheet.source().file()), once(assets));
    }
    plan.refuseIfBarred();
    ImportMemory learnt =
        memory(access)
            .learning(request.kind(), sheet, reading.records().mapping(), reading.values());
    database.merge(new StoredMemory(access.scopeId(), learnt));
    return plan.outcome(
        state(access), before, store.register(access).summary().portfolio(), reading.newClasses());
  }

  private static RegisterPermission needed(ImportRequest request) {
    return request.kind() == ImportKind.INSPECTIONS
        ? RegisterPermission.REPORT_WORK
        : RegisterPermission.MANAGE;
  }

  private static Iterable<Asset> once(Iterator<Asset> assets) {
    return () -> assets;
  }

  private Reading read(Access access, Sheet sheet, ImportRequest request) {
    RiskBasis basis = store.basis(access);
    TableLayout layout = request.kind().layout(basis);
    ImportMemory memory = memory(access);
    ReadOptions choices = memory.columnsFor(request.kind(), sheet, layout, request.columns());
    ColumnMapping mapping = AssetColumns.guess(sheet, layout, basis, choices);
    Records records = Records.of(sheet, layout, mapping);
    if (request.kind() == ImportKind.INSPECTIONS) {
      requireReadings(records);
    }
    ValueMapping said = memory.valuesFor(sheet, mapping, request.values());
    List<AssetClass> classes = new ArrayList<>(basis.classes());
    List<ValueMapping.Rule> rules = new ArrayList<>();
    for (ValueMapping.Rule rule : said.rules()) {
      if (request.kind() == ImportKind.ASSETS
          && rule.term().field().equals(AssetFile.CLASS)
          && rule.meaning().startsWith(ImportRequest.COPY_OF)) {
        if (classes.stream().noneMatch(kind -> Names.same(kind.name(), rule.term().value()))) {
          classes.add(
              copy(
                  basis,
                  rule.meaning().substring(ImportRequest.COPY_OF.length()),
                  rule.term().value()));
        }
      } else {
        rules.add(rule);
      }
    }
    return new Reading(
        records,
        basis.with(classes),
        new ValueMapping(rules, said.scale()),
        classes.stream().skip(basis.classes().size()).map(AssetClass::name).toList());
  }

  private static void requireReadings(Records records) {
    if (records.has(AssetFile.INPUT) != records.has(AssetFile.READING)) {
      String lacking = records.has(AssetFile.INPUT) ? AssetFile.READING : AssetFile.INPUT;
      records.require(List.of(records.layout().field(lacking)));
    }
    if (records.mapping().columns().keySet().stream()
        .allMatch(key -> records.layout().field(key).required())) {
      throw Refusal.invalidAt(
          records.place(),
          "No column holds readings. Give one for each input, or “input” and" + " “reading”.");
    }
  }

  /** Nobody has confirmed that the figures suit the new class, so they count as starters. */
  private static AssetClass copy(RiskBasis basis, String original, String name) {
    AssetClass from =
        basis.classes().stream()
            .filter(kind -> Names.same(kind.name(), original))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "There is no class " + Spellings.quoted(original) + " to copy."));
    return new AssetClass(
        name,
        from.expectedLife(),
        from.k(),
        from.failureCost(),
        from.costPerCustomer(),
        from.replaceCost(),
        from.refurbishCost(),
        from.refurbishedHealth(),
        from.inspectEvery(),
        from.combine(),
        from.inputs(),
        Starters.classes().get(0).sources());
  }

  /** A preview keeps its own tally; for an import the ledger does. */
  private RowComparison plan(
      Access access, Reading reading, ImportRequest request, @Nullable PortfolioTally tally) {
    LocalDate today = LocalDate.now(clock);
    var stock =
        new RowComparison.Stock() {
          @Override
          public List<Asset> tagged(Collection<String> tags) {
            return store.tagged(access, tags);
          }

          @Override
          public List<Asset> numbered(Collection<Integer> ids) {
            return store.assets(access, ids);
          }

          @Override
          public List<Integer> inService(Set<String> classes) {
            return database
                .createQuery(
                    "select a.assetId from StoredAsset a where a.scopeId = :scope and"
                        + " a.retired = false"
                        + " and a.assetClass in :classes order by a.assetId",
                    Integer.class)
                .setParameter("scope", access.scopeId())
                .setParameter("classes", classes)
                .getResultList();
          }

          @Override
          public void changes(@Nullable Asset before, Asset after) {
            if (tally != null) {
              Optional.ofNullable(before).ifPresent(tally::remove);
              tally.add(after);
            }
          }
        };
    var rows = new AssetRows(reading.records(), reading.basis(), reading.values(), today);
    return new RowComparison(
        reading.records(), rows, request, stock, greatest(access, "assetId").intValue(), today);
  }

  /** A new member or a linked study does not outdate a preview. */
  private String state(Access access) {
    return greatest(access, "since") + "-" + store.register(access).basis().substring(0, 16);
  }

  private Number greatest(Access access, String column) {
    return database
        .createQuery(
            "select coalesce(max(a." + column + "), 0) from StoredAsset a where a.scopeId = :scope",
            Number.class)
        .setParameter("scope", access.scopeId())
        .getSingleResult();
  }

  private ImportMemory memory(Access access) {
    StoredMemory stored = database.find(StoredMemory.class, access.scopeId());
    return stored == null ? ImportMemory.EMPTY : stored.memory();
  }
}
