package org.gridpanel.method.assets;

import java.util.List;

/** A method whose model can be filled from a register. */
public interface StartsFromAssets<M> extends ListsAssets<M> {
  /**
   * What such a study tells, in the words of someone who has picked assets.
   *
   * @param most how many assets it can hold
   */
  record Offer(String question, String description, int most) {}

  Offer offer();

  /** Whether it makes sense for an asset of this class. */
  default boolean suits(String assetClass) {
    return true;
  }

  /** An item for each, under its id. */
  M about(List<AssetOutline> assets, String currency);
}
