package org.gridpanel.assets.studies;

import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.portfolio.AssetFinder;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.assets.StartsFromAssets;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.health.HealthModel;
import org.gridpanel.method.tables.ModelTable;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.register.SubjectAssets;

/** Starts a study about chosen assets of a register, with their facts, photos and links. */
@ApplicationScoped
@Transactional
public class StudyStarts {
  public static final String HEALTH = "health";

  private static final StartsFromAssets.Offer HEALTH_OFFER =
      new StartsFromAssets.Offer(
          "What condition are they really in?",
          "Experts judge health on a card with facts, readings and photos. Once"
              + " approved, their"
              + " range becomes the asset’s health.",
          HealthModel.MOST_ASSETS);

  /**
   * What a study of health asks.
   *
   * @param lives whether each class's expected life is asked too
   * @param costs the same for the cost of a failure
   */
  public record Asking(boolean byFamily, boolean lives, boolean costs) {}

  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private AssetFinder finder;
  @Inject private StudyLinks links;
  @Inject private HealthStudies healthStudies;
  @Inject private AssetPhotos photos;

  /** The kinds of study that suit these assets, by the method's key. */
  public Map<String, StartsFromAssets.Offer> offers(
      Caller caller, String registerId, AssetFilter filter) {
    Access register = gate.require(caller, registerId, RegisterPermission.MANAGE);
    List<String> classes =
        store.basis(register).classes().stream()
            .map(AssetClass::name)
            .filter(name -> filter.assetClass().isEmpty() || Names.same(name, filter.assetClass()))
            .filter(name -> finder.count(register, filter.with("class", name)) > 0)
            .toList();
    Map<String, StartsFromAssets.Offer> offers = new LinkedHashMap<>();
    offers.put(HEALTH, HEALTH_OFFER);
    for (Method<?> method : Methods.all()) {
      if (method instanceof StartsFromAssets<?> role && classes.stream().allMatch(role::suits)) {
        offers.put(method.key(), role.offer());
      }
    }
    return offers;
  }

  public StudyView start(
      Caller caller,
      String registerId,
      AssetFilter filter,
      String method,
      StudySettings settings,
      Asking asking) {
    Access register = gate.require(caller, registerId, RegisterPermission.MANAGE);
    if (method.equals(HEALTH)) {
      List<Asset> assets = assets(register, filter, HEALTH_OFFER);
      return healthStudies.create(
          caller, registerId, settings, assets, asking.byFamily(), asking.lives(), asking.costs());
    }
    if (Methods.byKey(method) instanceof PlansWork) {
      throw Refusal.invalid("A plan needs years and budgets. Start it among the register’s plans.");
    }
    if (!(Methods.byKey(method) instanceof StartsFromAssets<?> role)) {
      throw Refusal.invalid(
          "A register cannot fill this kind of study. Create it, and then link its"
              + " items by name.");
    }
    List<Asset> assets = assets(register, filter, role.offer());
    SubjectAssets subjects = SubjectAssets.numbered(Lists.transform(assets, Asset::id));
    StudyView study =
        links.create(
            caller, registerId, settings, model(role, store.basis(register), assets), subjects);
    photos.attachTo(caller, registerId, study.id());
    return study;
  }

  /** In the order of their tags: one by risk would give the computed figures away. */
  private List<Asset> assets(Access register, AssetFilter filter, StartsFromAssets.Offer offer) {
    int count = finder.count(register, filter);
    if (count == 0) {
      throw Refusal.invalid("No asset matches, so there is nothing to study.");
    }
    if (count > offer.most()) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "This kind of study holds at most %,d assets, and these are %,d. Narrow"
                  + " the list.",
              offer.most(),
              count));
    }
    return finder.all(register, filter.with("sort", AssetFilter.Sort.ASSET).with("order", "asc"));
  }

  static <M> Model<M> model(StartsFromAssets<M> method, RiskBasis basis, List<Asset> assets) {
    var outlines =
        new AssetOutlines(
            basis,
            method.tables().stream()
                .filter(ModelTable::keepsAttributes)
                .map(ModelTable::layout)
                .toList());
    return new Model<>(
        method, method.about(assets.stream().map(outlines::of).toList(), basis.currency()));
  }
}
