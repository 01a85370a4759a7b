package org.gridpanel.method.fleet.panel;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * A part of a register, frozen in a study's model. Anybody can write one, so naming a register
 * gives no right to it.
 *
 * @param sequence the last entry of the register's trail when the copy was taken
 * @param head that entry's hash
 * @param firstNames for a family or class that was renamed since the first copy, the name that its
 *     questions' ids come from
 * @param inspectedSince by an asset's id, the day of an inspection that came after the first copy
 *     and so outdates the answers given before it
 */
public record RegisterCopy(
    String register,
    String title,
    long sequence,
    String head,
    LocalDate taken,
    RiskBasis basis,
    List<Asset> assets,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable Map<String, String> firstNames,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable Map<String, LocalDate> inspectedSince)
    implements Serializable {
  private static final String FAMILY = "family-";
  private static final String CLASS = "class-";

  public RegisterCopy {
    register = Text.requiredName("The register's id", register);
    title = Text.requiredName("The register's title", title);
    assets = List.copyOf(assets);
    firstNames = firstNames == null ? Map.of() : ImmutableSortedMap.copyOf(firstNames);
    inspectedSince = inspectedSince == null ? Map.of() : ImmutableSortedMap.copyOf(inspectedSince);
    var scorer = new AssetScorer(basis);
    Set<Integer> ids = new HashSet<>();
    for (Asset asset : assets) {
      scorer.classOf(asset);
      if (asset.id() < 1 || !ids.add(asset.id())) {
        throw Refusal.invalidAt(asset.tag(), "An asset needs an id of its own, from 1.");
      }
    }
  }

  public RegisterCopy(
      String register,
      String title,
      long sequence,
      String head,
      LocalDate taken,
      RiskBasis basis,
      List<Asset> assets) {
    this(register, title, sequence, head, taken, basis, assets, null, null);
  }

  public RegisterCopy with(RiskBasis otherBasis, List<Asset> otherAssets) {
    return new RegisterCopy(
        register,
        title,
        sequence,
        head,
        taken,
        otherBasis,
        otherAssets,
        firstNames,
        inspectedSince);
  }

  /** The members of each family, in the assets' order. */
  public Map<String, List<Asset>> families() {
    return grouped(Asset::family);
  }

  /** The assets of each class that has any. */
  public Map<String, List<Asset>> classes() {
    return grouped(Asset::assetClass);
  }

  public String familyId(String family) {
    return subjectId(FAMILY, family);
  }

  /** That of the family of the asset with this subject id, if it has one. */
  public Optional<String> familyIdOf(String subjectId) {
    return assets.stream()
        .filter(asset -> String.valueOf(asset.id()).equals(subjectId) && !asset.family().isEmpty())
        .findFirst()
        .map(asset -> familyId(asset.family()));
  }

  public String classId(String assetClass) {
    return subjectId(CLASS, assetClass);
  }

  /**
   * This fresh copy in the place of an earlier one, so that answers keep their meaning: it stays in
   * the earlier year, and a renamed family or class keeps its questions.
   */
  public RegisterCopy replacing(RegisterCopy earlier) {
    Map<String, String> names = new HashMap<>();
    follow(FAMILY, Asset::family, earlier, names);
    follow(CLASS, Asset::assetClass, earlier, names);
    return new RegisterCopy(
        register,
        title,
        sequence,
        head,
        taken,
        basis.in(earlier.basis.year()),
        assets,
        names,
        inspectionsAfter(earlier));
  }

  /** The day of an inspection that came after the asset was first copied. */
  public Optional<LocalDate> reinspection(Asset asset) {
    return Optional.ofNullable(inspectedSince).map(days -> days.get(String.valueOf(asset.id())));
  }

  /** The latest day on which anything was read of it. */
  public static LocalDate lastSeen(Asset asset) {
    return Stream.concat(
            Stream.of(asset.inspected()),
            asset.readings().values().stream().map(Asset.Reading::date))
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(LocalDate.MIN);
  }

  /** A date that moves but stays before the earlier copy is a correction, not news. */
  private Map<String, LocalDate> inspectionsAfter(RegisterCopy earlier) {
    Map<Integer, Asset> before = Maps.uniqueIndex(earlier.assets, Asset::id);
    Map<String, LocalDate> days = new HashMap<>();
    for (Asset asset : assets) {
      Asset was = before.get(asset.id());
      LocalDate seen = lastSeen(asset);
      if (was != null && seen.isAfter(lastSeen(was)) && !seen.isBefore(earlier.taken)) {
        days.put(String.valueOf(asset.id()), seen);
      } else {
        earlier.reinspection(asset).ifPresent(day -> days.put(String.valueOf(asset.id()), day));
      }
    }
    return days;
  }

  private void follow(
      String kind,
      Function<Asset, String> nameOf,
      RegisterCopy earlier,
      Map<String, String> names) {
    Map<Integer, String> present = new HashMap<>();
    assets.forEach(asset -> present.put(asset.id(), nameOf.apply(asset)));
    Map<String, List<Asset>> before = earlier.grouped(nameOf);
    Set<String> after = grouped(nameOf).keySet();
    Map<String, String> taken = new HashMap<>();
    before.forEach(
        (name, members) -> {
          List<String> now =
              members.stream()
                  .map(each -> present.get(each.id()))
                  .filter(Objects::nonNull)
                  .distinct()
                  .toList();
          if (after.contains(name)) {
            taken.put(name, earlier.firstName(kind, name));
          } else if (now.size() == 1
              && after.contains(now.get(0))
              && !before.containsKey(now.get(0))) {
            taken.putIfAbsent(now.get(0), earlier.firstName(kind, name));
          }
        });
    for (String name : after) {
      // A new group may bear the name that a renamed one has left.
      String first =
          taken.getOrDefault(name, taken.containsValue(name) ? name + "@" + sequence : name);
      if (!first.equals(name)) {
        names.put(kind + name, first);
      }
    }
  }

  private String firstName(String kind, String name) {
    return firstNames == null ? name : firstNames.getOrDefault(kind + name, name);
  }

  private String subjectId(String kind, String name) {
    return kind + Sha256.of(firstName(kind, name)).substring(0, 16);
  }

  private Map<String, List<Asset>> grouped(Function<Asset, String> nameOf) {
    return assets.stream()
        .filter(asset -> !nameOf.apply(asset).isEmpty())
        .collect(Collectors.groupingBy(nameOf, LinkedHashMap::new, Collectors.toList()));
  }
}
