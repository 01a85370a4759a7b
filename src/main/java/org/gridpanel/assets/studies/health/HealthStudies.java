package org.gridpanel.assets.studies.health;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.StoredAsset;
import org.gridpanel.assets.studies.RegisterCopies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.health.HealthMethod;
import org.gridpanel.method.health.HealthModel;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.ModelVersion;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.register.SubjectAssets;

/** Both take someone who coordinates the register, since experts will see its facts. */
@ApplicationScoped
@Transactional
public class HealthStudies {
  /**
   * How to take the copy again.
   *
   * @param add assets by their tags, as are those to remove
   * @param moveOn whether to take the register's present year, which answers on health do not
   *     outlast
   */
  public record Refresh(List<String> add, List<String> remove, boolean moveOn)
      implements Serializable {}

  /** What came of it; {@code photosLeftOut} are those that the study has no room for. */
  public record Refreshed(ModelVersion model, int photosLeftOut) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private RegisterCopies copies;
  @Inject private StudyLinks links;
  @Inject private AssetPhotos photos;
  @Inject private Models models;
  @Inject private RoundStore rounds;

  /** Retired assets stay out. */
  public StudyView create(
      Caller caller,
      String registerId,
      StudySettings settings,
      List<Asset> assets,
      boolean byFamily,
      boolean lives,
      boolean costs) {
    Access register = gate.require(caller, registerId, RegisterPermission.MANAGE);
    RegisterCopy copy = copies.take(register, inService(assets));
    var asking = byFamily ? HealthModel.Asking.FAMILIES : HealthModel.Asking.ASSETS;
    var model =
        new Model<>(new HealthMethod(), new HealthModel(copy, asking, lives, costs, List.of()));
    StudyView study = links.create(caller, registerId, settings, model, subjects(copy));
    photos.attachTo(caller, registerId, study.id());
    return study;
  }

  /**
   * Takes the facts and photos from the register again. Answers stay, but for assets that leave or
   * were inspected since.
   *
   * @param asEdit makes the edit, with the version that was seen and the losses that were agreed
   */
  public Refreshed refresh(
      Caller caller,
      String studyId,
      Refresh wish,
      Function<UnaryOperator<Model<?>>, ModelEdit> asEdit) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    if (!(models.current(study).model().content() instanceof HealthModel present)
        || present.copy() == null) {
      throw Refusal.conflict("This is not a health review of a register’s assets.");
    }
    RegisterCopy earlier = present.copy();
    String registerId = earlier.register();
    if (!links.may(caller, registerId, RegisterPermission.MANAGE)) {
      throw Refusal.forbidden(
          "Only a coordinator of the register can take its facts into a study.");
    }
    Access register = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Set<Integer> ids =
        earlier.assets().stream()
            .map(Asset::id)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    ids.addAll(tagged(register, wish.add()));
    tagged(register, wish.remove()).forEach(ids::remove);
    HealthModel.requireRoom(ids.size());
    Map<Integer, Asset> found = Maps.uniqueIndex(store.assets(register, ids), Asset::id);
    RegisterCopy fresh =
        copies.take(
            register, inService(ids.stream().map(found::get).filter(Objects::nonNull).toList()));
    boolean anew =
        rounds.all(study).isEmpty()
            || (wish.moveOn() && fresh.basis().year() != earlier.basis().year());
    RegisterCopy next =
        RegisterCopies.apartFrom(studyId, anew ? fresh : fresh.replacing(earlier), earlier);
    boolean same = next.assets().equals(earlier.assets()) && next.basis().equals(earlier.basis());
    RegisterCopy copy = same ? earlier : next;
    ModelVersion saved =
        models.edit(
            caller,
            studyId,
            asEdit.apply(model -> new Model<>(new HealthMethod(), present.with(copy))));
    links.change(caller, studyId, registerId, before -> subjects(copy));
    return new Refreshed(saved, photos.attachTo(caller, registerId, studyId));
  }

  private List<Integer> tagged(Access register, List<String> tags) {
    HealthModel.requireRoom(tags.size());
    Map<String, Asset> found =
        Maps.uniqueIndex(
            store.tagged(register, Set.copyOf(tags)), asset -> StoredAsset.keyOf(asset.tag()));
    List<String> unknown =
        tags.stream()
            .filter(tag -> !found.containsKey(StoredAsset.keyOf(tag)))
            .map(tag -> "“" + tag + "”")
            .toList();
    if (!unknown.isEmpty()) {
      throw Refusal.invalid("The register has no asset " + Sentences.either(unknown) + ".");
    }
    return found.values().stream().map(Asset::id).toList();
  }

  /** By station, since the list's order by risk would give the register's view away. */
  private static List<Asset> inService(List<Asset> assets) {
    List<Asset> kept =
        assets.stream()
            .filter(asset -> asset.retired() == null)
            .sorted(Comparator.comparing(Asset::station).thenComparing(Asset::tag))
            .toList();
    if (kept.isEmpty()) {
      throw Refusal.invalid("A health review needs at least one asset that is in service.");
    }
    return kept;
  }

  /** Families too, whatever is asked at present, since that can change between rounds. */
  private static SubjectAssets subjects(RegisterCopy copy) {
    Map<String, List<Integer>> families = new HashMap<>();
    copy.families()
        .forEach(
            (name, members) -> {
              if (members.size() > 1) {
                families.put(copy.familyId(name), members.stream().map(Asset::id).toList());
              }
            });
    return SubjectAssets.numbered(copy.assets().stream().map(Asset::id).toList()).with(families);
  }
}
