package org.gridpanel.assets.studies.homecoming;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridpanel.assets.studies.RegisterCopies;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.ClassFigure;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Origin;
import org.jspecify.annotations.Nullable;

/** Holds a result's judgements against the register as it is now. It changes nothing itself. */
final class IntakePlan {
  private final Judgements judgements;
  private final String studyId;
  private final FigureSource source;
  private final Map<Integer, Asset> copied;

  private final List<Integer> healths = new ArrayList<>();
  private final List<Integer> withdrawn = new ArrayList<>();
  private final List<String> figures = new ArrayList<>();
  private final List<String> figuresLeft = new ArrayList<>();
  private final Map<Intake.Cause, List<Integer>> left = new TreeMap<>();
  private final Map<Integer, Asset> changed = new LinkedHashMap<>();
  private final RiskBasis basis;

  /**
   * Works it all out.
   *
   * @param present the judged assets, and those that earlier results of the study reached
   * @param linked the ids of the assets that a coordinator of the register tied to the study
   * @param linkedClasses the present classes of those assets
   */
  IntakePlan(
      Judgements judgements,
      Origin origin,
      RiskBasis basis,
      List<Asset> present,
      Set<Integer> linked,
      Set<String> linkedClasses) {
    this.judgements = judgements;
    this.studyId = origin.study();
    this.source = new FigureSource(FigureSource.Kind.PANEL, origin.untitled());
    this.copied = Maps.uniqueIndex(judgements.copy().assets(), Asset::id);
    judgements.healths().keySet().stream()
        .filter(id -> !linked.contains(id))
        .forEach(id -> leave(Intake.Cause.NOT_LINKED, id));
    for (Asset asset : present) {
      Asset was = copied.get(asset.id());
      if (was == null || !judgements.healths().containsKey(asset.id())) {
        withdraw(asset, was);
      } else if (linked.contains(asset.id())) {
        judge(asset, was);
      }
    }
    RiskBasis judged = basis;
    for (ClassFigure figure : ClassFigure.values()) {
      judged = judge(figure, judged, linkedClasses);
    }
    this.basis = judged;
  }

  Intake intake() {
    return new Intake(healths, withdrawn, figures, left, figuresLeft);
  }

  Map<Integer, Asset> changed() {
    return changed;
  }

  RiskBasis basis() {
    return basis;
  }

  private void judge(Asset asset, Asset was) {
    GivenHealth judged = judgements.health(was, source).orElseThrow();
    GivenHealth standing = asset.judged();
    boolean own = RegisterCopies.isJudgedBy(studyId, asset);
    if (asset.retired() != null) {
      leave(Intake.Cause.RETIRED, asset.id());
    } else if (hasNews(asset, was)
        && !(own && asset.givenHealth().equals(Optional.ofNullable(standing)))) {
      leave(Intake.Cause.INSPECTED, asset.id());
    } else if (standing != null && !own && standing.date().isAfter(judged.date())) {
      leave(Intake.Cause.JUDGED_LATER, asset.id());
    } else {
      // Dated by the register's own facts, which no model can have moved into the future.
      changed.put(
          asset.id(),
          asset.toBuilder().judged(judgements.health(asset, source).orElseThrow()).build());
      healths.add(asset.id());
    }
  }

  /** Whether the register has learnt something of its condition that the panel did not see. */
  private static boolean hasNews(Asset asset, Asset was) {
    GivenHealth given = asset.health();
    return RegisterCopy.lastSeen(asset).isAfter(RegisterCopy.lastSeen(was))
        || asset.readings().entrySet().stream()
            .anyMatch(
                each ->
                    isNewer(each.getValue(), was.readings().get(each.getKey()))
                        && !was.readings().containsValue(each.getValue()))
        || (given != null && (was.health() == null || given.date().isAfter(was.health().date())));
  }

  private static boolean isNewer(Asset.Reading reading, Asset.@Nullable Reading before) {
    return reading.date() != null
        && (before == null || before.date() == null || reading.date().isAfter(before.date()));
  }

  private void withdraw(Asset asset, @Nullable Asset was) {
    if (RegisterCopies.isJudgedBy(studyId, asset)) {
      changed.put(asset.id(), asset.toBuilder().judged(was == null ? null : was.judged()).build());
      withdrawn.add(asset.id());
    }
  }

  private RiskBasis judge(ClassFigure figure, RiskBasis present, Set<String> linkedClasses) {
    RiskBasis then = judgements.copy().basis();
    Map<String, AssetClass> before = Maps.uniqueIndex(then.classes(), AssetClass::name);
    Map<String, Judgements.Pooled> waiting = new LinkedHashMap<>(figure.in(judgements));
    List<AssetClass> classes = new ArrayList<>();
    for (AssetClass kind : present.classes()) {
      AssetClass was = before.get(kind.name());
      Judgements.Pooled pooled = waiting.get(kind.name());
      boolean own = RegisterCopies.isFrom(studyId, figure.source(kind));
      if (was == null || !then.currency().equals(present.currency())) {
        classes.add(kind);
      } else if (pooled == null) {
        classes.add(own ? figure.put(kind, figure.of(was), figure.source(was)) : kind);
      } else if (linkedClasses.contains(kind.name())
          && (own || figure.of(kind).equals(figure.of(was)))) {
        classes.add(figure.put(kind, pooled.range(), source));
        figures.add(figure.label() + " of " + kind.name());
        waiting.remove(kind.name());
      } else {
        classes.add(kind);
      }
    }
    waiting.keySet().forEach(name -> figuresLeft.add(figure.label() + " of " + name));
    return present.with(classes);
  }

  private void leave(Intake.Cause cause, int id) {
    left.computeIfAbsent(cause, none -> new ArrayList<>()).add(id);
  }
}
