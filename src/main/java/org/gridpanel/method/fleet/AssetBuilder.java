package org.gridpanel.method.fleet;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts an {@link Asset} together, which checks the facts. */
public final class AssetBuilder {
  private int id;
  private String tag;
  private String name = "";
  private String assetClass;
  private String station = "";
  private String family = "";
  private @Nullable Integer installed;
  private @Nullable LocalDate retired;
  private OwnFigures figures = OwnFigures.NONE;
  private @Nullable LocalDate inspected;
  private Map<String, Asset.Reading> readings = Map.of();
  private @Nullable GivenHealth health;
  private @Nullable GivenHealth judged;
  private @Nullable Integer mustBy;
  private @Nullable Integer notBefore;
  private Map<String, String> attributes = Map.of();
  private @Nullable AssetWork work;

  AssetBuilder(String tag, String assetClass) {
    this.tag = tag;
    this.assetClass = assetClass;
  }

  public AssetBuilder id(int value) {
    id = value;
    return this;
  }

  public AssetBuilder tag(String value) {
    tag = value;
    return this;
  }

  public AssetBuilder name(String value) {
    name = value;
    return this;
  }

  public AssetBuilder assetClass(String value) {
    assetClass = value;
    return this;
  }

  public AssetBuilder station(String value) {
    station = value;
    return this;
  }

  public AssetBuilder family(String value) {
    family = value;
    return this;
  }

  public AssetBuilder installed(@Nullable Integer value) {
    installed = value;
    return this;
  }

  public AssetBuilder retired(@Nullable LocalDate value) {
    retired = value;
    return this;
  }

  public AssetBuilder figures(OwnFigures value) {
    figures = value;
    return this;
  }

  public AssetBuilder inspected(@Nullable LocalDate value) {
    inspected = value;
    return this;
  }

  public AssetBuilder readings(Map<String, Asset.Reading> value) {
    readings = value;
    return this;
  }

  public AssetBuilder health(@Nullable GivenHealth value) {
    health = value;
    return this;
  }

  public AssetBuilder judged(@Nullable GivenHealth value) {
    judged = value;
    return this;
  }

  public AssetBuilder mustBy(@Nullable Integer value) {
    mustBy = value;
    return this;
  }

  public AssetBuilder notBefore(@Nullable Integer value) {
    notBefore = value;
    return this;
  }

  public AssetBuilder attributes(Map<String, String> value) {
    attributes = value;
    return this;
  }

  public AssetBuilder work(@Nullable AssetWork value) {
    work = value;
    return this;
  }

  public Asset build() {
    return new Asset(
        id,
        tag,
        name,
        assetClass,
        station,
        family,
        installed,
        retired,
        figures,
        inspected,
        readings,
        health,
        judged,
        mustBy,
        notBefore,
        attributes,
        work);
  }
}
