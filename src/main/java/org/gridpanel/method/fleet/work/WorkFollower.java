package org.gridpanel.method.fleet.work;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * Brings assets into line with their jobs. Following a job again changes nothing. No asset is ever
 * deleted, so the successor of a replacement that is taken back stays, marked as never installed.
 */
public final class WorkFollower {
  private static final int LONGEST_MARK = 40;

  /** The register as it is before the work. */
  public interface Stock {
    Asset asset(int id);

    Optional<Asset> tagged(String tag);

    /** The facts that it had before its present ones, the newest first. */
    List<Asset> earlier(int id);

    /** Those in service of its class and at its station, installed in that year. */
    List<Asset> newBeside(Asset asset, int year);

    int lastId();
  }

  private final RiskBasis basis;
  private final Stock stock;
  private final Map<Integer, Asset> touched = new TreeMap<>();
  private final Map<String, Integer> tags = new HashMap<>();
  private int lastId;

  public WorkFollower(RiskBasis basis, Stock stock) {
    this.basis = basis;
    this.stock = stock;
    this.lastId = stock.lastId();
  }

  /** Tells whether anything was left to follow. */
  public boolean follow(FinishedWork work) {
    Asset asset = asset(work.asset());
    if (work.isShownBy(asset)) {
      return false;
    }
    AssetWork.End end = AssetWork.of(asset).end();
    LocalDate day = work.day();
    if (work.kind() == FinishedWork.Kind.REFURBISH) {
      put(Refurbishments.follow(asset, work, basis));
    } else if (end != null && day != null && end.newTag().equals(work.newTag())) {
      move(asset, end, day);
    } else {
      if (end != null) {
        takeBack(asset, end);
      }
      if (day != null) {
        replace(asset(work.asset()), work, day);
      }
    }
    return true;
  }

  /**
   * The assets that are new or changed, in turns such that no two ever share a tag. The new ones
   * come last, with the id 0, in the order of the ids by which the others name them.
   */
  public List<List<Asset>> turns() {
    Map<Integer, Asset> left =
        new TreeMap<>(
            Maps.filterValues(
                touched,
                asset -> asset.id() <= stock.lastId() && !asset.equals(stock.asset(asset.id()))));
    List<List<Asset>> turns = new ArrayList<>();
    while (!left.isEmpty()) {
      Map<String, Integer> holders = new HashMap<>();
      left.keySet().forEach(id -> holders.put(Names.visibleKey(stock.asset(id).tag()), id));
      List<Asset> free =
          left.values().stream()
              .filter(
                  asset ->
                      holders.getOrDefault(Names.visibleKey(asset.tag()), asset.id()) == asset.id())
              .toList();
      if (free.isEmpty()) {
        throw Refusal.conflict(
            "These jobs would swap their successors’ numbers. Clear one of them first.");
      }
      free.forEach(asset -> left.remove(asset.id()));
      turns.add(free);
    }
    turns.add(
        touched.values().stream()
            .filter(asset -> asset.id() > stock.lastId())
            .map(asset -> asset.toBuilder().id(0).build())
            .toList());
    return turns;
  }

  private void replace(Asset present, FinishedWork work, LocalDate day) {
    Asset broughtIn = broughtIn(present, work.newTag(), day);
    Asset old = broughtIn == null ? beforeOverwriting(present, day) : present;
    requireInstalled(old, day);
    boolean takesTag =
        broughtIn == null && (work.newTag().isEmpty() || sameTag(work.newTag(), old.tag()));
    Integer unused = AssetWork.of(old).unused();
    Asset successor =
        broughtIn != null
            ? broughtIn
            : fresh(present, !old.equals(present), day)
                .tag(takesTag ? old.tag() : work.newTag())
                .build();
    var end =
        new AssetWork.End(
            work.job(),
            successor.id(),
            day,
            work.newTag(),
            takesTag ? old.tag() : null,
            old.retired());
    put(
        old.toBuilder()
            .tag(takesTag ? marked(old.tag(), "replaced " + day.getYear(), old.id()) : old.tag())
            .retired(day)
            .work(AssetWork.of(old).ended(end, broughtIn == null ? null : unused))
            .build());
    var start =
        new AssetWork.Start(old.id(), day, broughtIn != null, false, old.installed(), old.mustBy());
    put(successor.toBuilder().work(AssetWork.of(successor).started(start)).build());
  }

  /** The successor, where an import was quicker than the job. */
  private @Nullable Asset broughtIn(Asset old, String newTag, LocalDate day) {
    if (newTag.isEmpty()) {
      return old.retired() == null
          ? null
          : stock.newBeside(old, day.getYear()).stream()
              .map(each -> asset(each.id()))
              .filter(each -> AssetWork.of(each).start() == null)
              .min(Comparator.comparing(each -> !each.name().equals(old.name())))
              .orElse(null);
    }
    Asset holder = tagged(newTag).filter(each -> each.id() != old.id()).orElse(null);
    if (holder != null
        && (holder.retired() != null
            || AssetWork.of(holder).start() != null
            || AssetWork.of(holder).end() != null
            || requireNonNullElse(holder.installed(), day.getYear()) < day.getYear() - 1)) {
      throw Refusal.invalidAt(
          old.tag(),
          "The new number “%s” belongs to another asset, which is not new. Give another, or none."
              .formatted(newTag));
    }
    return holder;
  }

  /** An import may have written the successor's year over the old asset, under the same tag. */
  private Asset beforeOverwriting(Asset present, LocalDate day) {
    Integer year = present.installed();
    if (year == null
        || year < day.getYear() - 1
        || present.id() > stock.lastId()
        || AssetWork.of(present).start() != null) {
      return present;
    }
    return stock.earlier(present.id()).stream()
        .filter(was -> !StaleRows.isRecent(was.installed(), day))
        .findFirst()
        .map(
            was -> {
              AssetBuilder old =
                  present.toBuilder()
                      .installed(was.installed())
                      .family(was.family())
                      .attributes(was.attributes())
                      .mustBy(was.mustBy())
                      .health(was.health())
                      .judged(was.judged())
                      .inspected(was.inspected());
              AssetClass kind = new AssetScorer(basis).classOf(present);
              return old.readings(
                      Maps.filterEntries(
                          was.readings(),
                          each -> kind.knows(each.getKey(), each.getValue().value())))
                  .build();
            })
        .orElse(present);
  }

  /**
   * In the old one's place and duty. Where its facts were imported over the old one's, it keeps
   * those.
   */
  private AssetBuilder fresh(Asset old, boolean imported, LocalDate day) {
    Integer unused = AssetWork.of(old).unused();
    if (unused != null && !imported) {
      return asset(unused).toBuilder().retired(null).installed(day.getYear());
    }
    OwnFigures own = old.figures();
    AssetBuilder successor =
        Asset.builder(old.tag(), old.assetClass())
            .id(unused == null ? ++lastId : unused)
            .name(old.name())
            .station(old.station())
            .installed(day.getYear())
            // Its reliability and expected life were those of its make.
            .figures(
                new OwnFigures(
                    own.lifeFactor(),
                    null,
                    own.customers(),
                    null,
                    own.failureCost(),
                    own.costPerCustomer(),
                    own.replaceCost(),
                    own.refurbishCost()));
    return !imported
        ? successor
        : successor
            .installed(old.installed())
            .family(old.family())
            .attributes(old.attributes())
            .inspected(
                StaleRows.isAfter(old.inspected(), day.minusDays(1)) ? old.inspected() : null)
            .readings(
                Maps.filterValues(
                    old.readings(), each -> StaleRows.isAfter(each.date(), day.minusDays(1))));
  }

  private void move(Asset old, AssetWork.End end, LocalDate day) {

    requireInstalled(old, day);
    Asset successor = asset(end.successor());
    if (successor.retired() != null && successor.retired().isBefore(day)) {
      throw Refusal.invalidAt(
          old.tag(), "Its successor was retired on " + successor.retired() + ", before that day.");
    }
    String gave = end.gaveTag();
    put(
        old.toBuilder()
            .retired(day)
            .tag(gave == null ? old.tag() : marked(gave, "replaced " + day.getYear(), old.id()))
            .work(
                AssetWork.of(old)
                    .ended(
                        new AssetWork.End(
                            end.job(),
                            end.successor(),
                            day,
                            end.newTag(),
                            gave,
                            end.retiredBefore()),
                        AssetWork.of(old).unused()))
            .build());
    AssetWork.Start start = requireNonNull(AssetWork.of(successor).start());
    AssetBuilder moved =
        successor.toBuilder().work(AssetWork.of(successor).started(start.on(day, false)));
    if (!start.adopted() && Objects.equals(successor.installed(), end.day().getYear())) {
      moved.installed(day.getYear());
    }
    put(moved.build());
  }

  private void takeBack(Asset old, AssetWork.End end) {
    Asset successor = asset(end.successor());
    AssetWork its = AssetWork.of(successor);
    if (its.end() != null) {
      throw Refusal.conflict(
          "The successor of "
              + old.tag()
              + " has been replaced in its turn. Take that job back first.");
    }
    AssetWork.Start start = requireNonNull(its.start());
    put(
        start.adopted()
            ? successor.toBuilder().work(its.started(null)).build()
            : successor.toBuilder()
                .tag(marked(successor.tag(), "never installed", successor.id()))
                .retired(end.day())
                .work(its.started(start.on(end.day(), true)))
                .build());
    String gave = end.gaveTag();
    Integer unused = start.adopted() ? AssetWork.of(old).unused() : Integer.valueOf(successor.id());
    put(
        old.toBuilder()
            .tag(gave != null && tagged(gave).isEmpty() ? gave : old.tag())
            .retired(end.retiredBefore())
            .work(AssetWork.of(old).ended(null, unused))
            .build());
  }

  static void requireInstalled(Asset asset, LocalDate day) {
    AssetWork.Start start = AssetWork.of(asset).start();
    if (start != null && start.undone()) {
      throw Refusal.invalidAt(
          asset.tag(), "The job that brought it in was taken back, so it is not in service.");
    }
    if (day.getYear() < requireNonNullElse(asset.installed(), 0)
        || (start != null && day.isBefore(start.day()))) {
      throw Refusal.invalidAt(asset.tag(), day + " is before it was installed.");
    }
  }

  private String marked(String tag, String mark, int id) {
    String stem = Ascii.truncate(tag, Text.NAME - LONGEST_MARK, "…") + " (" + mark;
    return tagged(stem + ")").filter(other -> other.id() != id).isEmpty()
        ? stem + ")"
        : stem + ", id " + id + ")";
  }

  private Optional<Asset> tagged(String tag) {
    return Stream.concat(
            Stream.ofNullable(tags.get(Names.visibleKey(tag))),
            stock.tagged(tag).map(Asset::id).stream())
        .map(this::asset)
        .filter(each -> sameTag(each.tag(), tag))
        .findFirst();
  }

  private static boolean sameTag(String one, String other) {
    return Names.visibleKey(one).equals(Names.visibleKey(other));
  }

  private Asset asset(int id) {
    Asset asset = touched.get(id);
    return asset == null ? stock.asset(id) : asset;
  }

  private void put(Asset asset) {
    touched.put(asset.id(), asset);
    tags.put(Names.visibleKey(asset.tag()), asset.id());
  }
}
