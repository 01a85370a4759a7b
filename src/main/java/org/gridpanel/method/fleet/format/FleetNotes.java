package org.gridpanel.method.fleet.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.RiskBasis;

/** Says what a file of assets leaves unknown, and what its totals leave out. */
public final class FleetNotes {
  private FleetNotes() {}

  public static List<String> of(Records records, RiskBasis basis, List<Asset> assets) {
    List<String> notes = new ArrayList<>();
    count(
        notes,
        assets,
        asset -> asset.retired() == null && asset.installed() == null,
        "cannot be scored, for want of a year of installation");
    count(notes, assets, asset -> asset.retired() != null, "retired, and so left out");
    count(
        notes,
        assets,
        asset -> asset.inspected() != null && asset.inspected().getYear() > basis.year(),
        "scored on readings from after " + basis.year());
    if (assets.size() < records.size()) {
      notes.add("Rows left out by --value: " + (records.size() - assets.size()) + ".");
    }
    Set<String> used = assets.stream().map(Asset::assetClass).collect(Collectors.toSet());
    List<AssetClass> classes =
        basis.classes().stream().filter(kind -> used.contains(kind.name())).toList();
    classes.stream()
        .filter(kind -> kind.inputs().isEmpty())
        .forEach(
            kind ->
                notes.add(
                    "The class “"
                        + kind.name()
                        + "” has no conditions, so its health is by age alone."));
    String absent =
        Spellings.listed(
            AssetFile.inputs(basis.with(classes)).keySet().stream()
                .filter(key -> !records.has(key)));
    if (!absent.isEmpty()) {
      notes.add(
          records.place()
              + ": there is no column "
              + absent
              + ". Missing readings widen the ranges.");
    }
    return notes;
  }

  private static void count(
      List<String> notes, List<Asset> assets, Predicate<Asset> which, String what) {
    List<String> tags = assets.stream().filter(which).map(Asset::tag).toList();
    if (!tags.isEmpty()) {
      boolean one = tags.size() == 1;
      String verb = what.startsWith("cannot") ? "" : one ? "is " : "are ";
      notes.add(
          "%s %s %s%s: %s."
              .formatted(
                  tags.size(), one ? "asset" : "assets", verb, what, Spellings.first(tags, 10)));
    }
  }
}
