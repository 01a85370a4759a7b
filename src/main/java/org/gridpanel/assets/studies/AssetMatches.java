package org.gridpanel.assets.studies;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.StoredAsset;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.ListsAssets;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.register.SubjectAssets;

/** Links the items of a study that was not made from the register: by name, or by hand. */
@ApplicationScoped
@Transactional
public class AssetMatches {
  private record Listed(Subject item, String assetName) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Models models;
  @Inject private AssetStore store;
  @Inject private StudyLinks links;

  /** A study that holds a copy of a register has its links from the start. */
  public static boolean canMatch(String method) {
    return !(Methods.byKey(method) instanceof JudgesAssets);
  }

  /** Every item in the model's order, with its link or else what its name suggests. */
  public List<ItemMatch> preview(Caller caller, String studyId, String registerId) {
    Access register = gate.require(caller, registerId, RegisterPermission.READ);
    Access study = gate.require(caller, studyId, StudyPermission.READ);
    if (links.registerOf(study).filter(other -> !other.equals(registerId)).isPresent()) {
      throw Refusal.conflict("This study is linked to another register. Unlink it there first.");
    }
    List<Listed> items = items(models.current(study).model());
    SubjectAssets linked = links.of(study);
    var matcher = new NameMatcher(items.stream().map(Listed::assetName));
    if (items.stream().anyMatch(each -> linked.of(each.item().id()).isEmpty())) {
      store.forEach(register, asset -> matcher.show(ItemMatch.Candidate.of(asset)));
    }
    Set<Integer> ids = new TreeSet<>();
    linked.bySubject().values().forEach(ids::addAll);
    Map<Integer, Asset> assets = Maps.uniqueIndex(store.assets(register, ids), Asset::id);
    List<ItemMatch> matches = new ArrayList<>();
    for (Listed each : items) {
      Subject item = each.item();
      List<ItemMatch.Candidate> own =
          linked.of(item.id()).stream()
              .map(id -> ItemMatch.Candidate.of(requireNonNull(assets.get(id))))
              .toList();
      matches.add(
          own.isEmpty()
              ? matcher.match(item, each.assetName())
              : new ItemMatch(item.id(), item.name(), item.group(), ItemMatch.State.LINKED, own));
    }
    return matches;
  }

  /**
   * Changes these items' links, all or none. The others stay.
   *
   * @param tags an asset's tag by the item's id; an empty one unlinks the item
   * @param byName whether to link, besides, each unlinked item whose name means one asset
   */
  public void link(
      Caller caller, String studyId, String registerId, Map<String, String> tags, boolean byName) {
    Access register = gate.require(caller, registerId, RegisterPermission.MANAGE);
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    Map<String, List<Integer>> changes = new HashMap<>();
    if (byName) {
      preview(caller, studyId, registerId).stream()
          .filter(match -> match.state() == ItemMatch.State.MATCHED)
          .forEach(match -> changes.put(match.subjectId(), List.of(match.assets().get(0).id())));
    }
    Map<String, Listed> items =
        Maps.uniqueIndex(items(models.current(study).model()), each -> each.item().id());
    Map<String, Integer> ids = new HashMap<>();
    store
        .tagged(register, tags.values())
        .forEach(asset -> ids.put(StoredAsset.keyOf(asset.tag()), asset.id()));
    List<Problem> problems = new ArrayList<>();
    tags.forEach(
        (subjectId, tag) -> {
          Listed listed = items.get(subjectId);
          Integer id = ids.get(StoredAsset.keyOf(tag));
          if (listed == null) {
            problems.add(
                new Problem(Spellings.quoted(subjectId), "The study has no item with this id."));
          } else if (id == null && !tag.isBlank()) {
            problems.add(
                new Problem(
                    listed.item().name(),
                    "No asset has the number " + Spellings.quoted(tag) + "."));
          } else {
            changes.put(subjectId, id == null ? List.of() : List.of(id));
          }
        });
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
    links.change(caller, studyId, registerId, now -> now.with(changes));
  }

  private static <M> List<Listed> items(Model<M> model) {
    if (!canMatch(model.method().key())) {
      throw Refusal.conflict("This kind of study takes its assets from the register as they are.");
    }
    if (model.method() instanceof ListsAssets<M> lister) {
      return lister.items(model.content()).stream()
          .map(item -> new Listed(item, lister.assetName(item)))
          .toList();
    }
    Map<String, Listed> asked = new LinkedHashMap<>();
    for (Question question : model.questions()) {
      var item = new Subject(question.subjectId(), question.subject(), question.group(), null);
      asked.putIfAbsent(item.id(), new Listed(item, item.name()));
    }
    return List.copyOf(asked.values());
  }
}
