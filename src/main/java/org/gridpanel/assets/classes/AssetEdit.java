package org.gridpanel.assets.classes;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.edit.AssetCells;
import org.gridpanel.method.fleet.edit.AssetEditor;
import org.jspecify.annotations.Nullable;

/** A change to one asset, applied to the facts that are found under the register's lock. */
public record AssetEdit(
    int assetId, boolean inspection, BiFunction<AssetEditor, @Nullable Asset, Asset> change) {
  public static AssetEdit adding(Map<String, String> cells) {
    return new AssetEdit(0, false, (editor, none) -> editor.add(cells));
  }

  /** The function is given the asset's present cells, and gives those to type over them. */
  public static AssetEdit changing(int assetId, UnaryOperator<Map<String, String>> cells) {
    return new AssetEdit(
        known(assetId),
        false,
        (editor, asset) ->
            editor.change(
                requireNonNull(asset),
                cells.apply(AssetCells.of(asset, editor.basis().currency()))));
  }

  public static AssetEdit inspecting(int assetId, LocalDate day, Map<String, String> readings) {
    return new AssetEdit(
        known(assetId),
        true,
        (editor, asset) -> editor.inspect(requireNonNull(asset), day, readings));
  }

  private static int known(int assetId) {
    if (assetId < 1) {
      throw Refusal.notFound("The register has no such asset.");
    }
    return assetId;
  }
}
