package org.gridpanel.assets.studies;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.panel.ClassFigure;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.ChainLink;

/** Freezes parts of registers for studies. */
@ApplicationScoped
public class RegisterCopies {
  @Inject private AssetStore store;
  @Inject private Trail trail;
  @Inject private Clock clock;

  /** Takes the register's lock, so a study that exists must have been locked before. */
  public RegisterCopy take(Access register, List<Asset> assets) {
    ChainLink.Head head = trail.lock(register.scopeId());
    return new RegisterCopy(
        register.scopeId(),
        store.register(register).title(),
        head.sequence(),
        head.hash(),
        LocalDate.now(clock),
        store.basis(register),
        assets);
  }

  /**
   * A fresh copy without what this very study has sent home, so that its panel is still compared
   * with what the register had before.
   */
  public static RegisterCopy apartFrom(String studyId, RegisterCopy fresh, RegisterCopy earlier) {
    Map<Integer, Asset> assets = Maps.uniqueIndex(earlier.assets(), Asset::id);
    Map<String, AssetClass> classes = Maps.uniqueIndex(earlier.basis().classes(), AssetClass::name);
    List<AssetClass> kinds = new ArrayList<>();
    for (AssetClass kind : fresh.basis().classes()) {
      AssetClass restored = kind;
      for (ClassFigure figure : ClassFigure.values()) {
        if (isFrom(studyId, figure.source(kind))) {
          AssetClass was = classes.getOrDefault(kind.name(), kind);
          restored = figure.put(restored, figure.of(was), figure.source(was));
        }
      }
      kinds.add(restored);
    }
    return fresh.with(
        fresh.basis().with(kinds),
        fresh.assets().stream()
            .map(
                asset -> {
                  Asset was = assets.get(asset.id());
                  return isJudgedBy(studyId, asset)
                      ? asset.toBuilder().judged(was == null ? null : was.judged()).build()
                      : asset;
                })
            .toList());
  }

  public static boolean isJudgedBy(String studyId, Asset asset) {
    return asset.judged() != null && isFrom(studyId, asset.judged().source());
  }

  public static boolean isFrom(String studyId, FigureSource source) {
    return source.study() != null && source.study().study().equals(studyId);
  }
}
