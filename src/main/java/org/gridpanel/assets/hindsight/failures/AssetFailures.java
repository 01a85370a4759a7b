package org.gridpanel.assets.hindsight.failures;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.FailureHistory;
import org.jspecify.annotations.Nullable;

/** Records, corrects and withdraws failures by hand, and lists them. */
@ApplicationScoped
@Transactional
public class AssetFailures {
  /** What a person says of a failure. */
  public record Facts(LocalDate day, @Nullable Double cost, String note) {
    public Facts {
      note = Text.paragraph("The note", note);
    }
  }

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private AssetStore assets;
  @Inject private FailureStore store;
  @Inject private Clock clock;

  /** The newest first, the withdrawn too. */
  public Page<FailureView> list(Caller caller, String registerId, Paging paging) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    Page<AssetFailure> page = store.page(access, paging);
    return new Page<>(views(access, page.items()), page.next());
  }

  /** The newest first, the withdrawn too. */
  public List<FailureView> ofAsset(Caller caller, String registerId, int assetId) {
    return ofAsset(gate.require(caller, registerId, RegisterPermission.READ), assetId);
  }

  public FailureView get(Caller caller, String registerId, int id) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    return view(access, store.get(access, id));
  }

  public FailureView record(Caller caller, String registerId, int assetId, Facts facts) {
    Access access = trail.begin(caller, registerId, RegisterPermission.REPORT_WORK);
    check(access, assets.asset(access, assetId), facts.day(), 0);
    return write(
        access,
        TrailEvent.of(FailureHistory.FAILURE_RECORDED),
        new FailureStore.Draft(
            null, assetId, facts.day(), facts.cost(), AssetFailure.State.RECORDED, facts.note()));
  }

  /** Changes the one that the caller saw in that version; with null, in any. */
  public FailureView correct(
      Caller caller,
      String registerId,
      int id,
      @Nullable Long version,
      Facts facts,
      String reason) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    FailureView was = open(access, id, version);
    Map<Integer, Asset> line = assets.withKin(access, List.of(was.asset()));
    Asset asset =
        AssetWork.standing(
            requireNonNull(line.get(was.asset())),
            facts.day(),
            each -> requireNonNull(line.get(each)));
    check(access, asset, facts.day(), id);
    String currency = assets.basis(access).currency();
    Function<@Nullable Double, String> money =
        cost -> cost == null ? "" : new Money(cost, currency).exact();
    List<Change> changes =
        Stream.of(
                new Change("Date", was.failure().day().toString(), facts.day().toString()),
                new Change("Cost", money.apply(was.failure().cost()), money.apply(facts.cost())))
            .filter(each -> !each.before().equals(each.after()))
            .toList();
    boolean sameNote = facts.note().equals(was.note());
    if (changes.isEmpty() && sameNote) {
      return was;
    }
    return write(
        access,
        TrailEvent.of(FailureHistory.FAILURE_CORRECTED).changes(changes).reason(why(reason)),
        new FailureStore.Draft(
            was.failure(),
            asset.id(),
            facts.day(),
            facts.cost(),
            AssetFailure.State.CORRECTED,
            sameNote ? null : facts.note()));
  }

  /** It stays in the list, and counts no more. */
  public FailureView withdraw(
      Caller caller, String registerId, int id, @Nullable Long version, String reason) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    FailureView was = open(access, id, version);
    return write(
        access,
        TrailEvent.of(FailureHistory.FAILURE_WITHDRAWN).reason(why(reason)),
        new FailureStore.Draft(
            was.failure(),
            was.asset(),
            was.failure().day(),
            was.failure().cost(),
            AssetFailure.State.WITHDRAWN,
            null));
  }

  private static String why(String reason) {
    return Text.required("The reason", reason, Text.PARAGRAPH);
  }

  private FailureView open(Access access, int id, @Nullable Long version) {
    AssetFailure failure = store.get(access, id);
    if (!failure.counts()) {
      throw Refusal.conflict("This failure has been withdrawn. If it did happen, record it again.");
    }
    if (version != null && version != failure.version()) {
      throw Refusal.conflict(
          "Nothing was saved, since this failure was changed elsewhere "
              + "in the meantime. Open it again.");
    }
    return view(access, failure);
  }

  private void check(Access access, Asset asset, LocalDate day, int except) {
    AssetFailure.checkDay(
        asset, day, AssetFailure.latestDay(assets.basis(access), LocalDate.now(clock)));
    if (ofAsset(access, asset.id()).stream()
        .map(FailureView::failure)
        .anyMatch(each -> each.counts() && each.id() != except && each.day().equals(day))) {
      throw Refusal.conflict(
          asset.tag() + " already has a failure on " + day + ". Correct that one.");
    }
  }

  private FailureView write(Access access, TrailEvent event, FailureStore.Draft draft) {
    event
        .fact("label", assets.asset(access, draft.asset()).tag())
        .fact("day", draft.day().toString());
    return view(access, store.write(access, event, List.of(draft)).get(0));
  }

  private List<FailureView> ofAsset(Access access, int assetId) {
    Set<Integer> line =
        assets.withKin(access, List.of(assets.asset(access, assetId).id())).keySet();
    return views(access, store.ofAssets(access, line)).stream()
        .filter(each -> each.asset() == assetId)
        .toList();
  }

  private FailureView view(Access access, AssetFailure failure) {
    return views(access, List.of(failure)).get(0);
  }

  private List<FailureView> views(Access access, List<AssetFailure> failures) {
    Map<Integer, Asset> known =
        assets.withKin(access, failures.stream().map(AssetFailure::asset).toList());
    IntFunction<Asset> byId = id -> requireNonNull(known.get(id));
    Map<Long, ChainLink> links = new HashMap<>();
    BiFunction<Long, String, String> text =
        (sequence, name) ->
            links
                .computeIfAbsent(sequence, any -> reader.link(access, sequence))
                .text(name)
                .orElse(Narration.ERASED);
    List<FailureView> views = new ArrayList<>();
    for (AssetFailure each : failures) {
      Asset asset = AssetWork.standing(byId.apply(each.asset()), each.day(), byId);
      views.add(
          new FailureView(
              each,
              asset.id(),
              asset.tag(),
              asset.assetClass(),
              each.noted() == 0 ? "" : text.apply(each.noted(), FailureHistory.noteOf(each.id())),
              each.state() == AssetFailure.State.RECORDED
                  ? ""
                  : text.apply(each.version(), TrailEvent.REASON)));
    }
    return views;
  }
}
