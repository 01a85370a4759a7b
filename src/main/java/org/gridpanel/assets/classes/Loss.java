package org.gridpanel.assets.classes;

import com.google.common.collect.Multiset;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.fleet.edit.LostReading;

/** A reading that a change takes from so many assets. Their earlier facts keep it. */
public record Loss(LostReading reading, int assets) implements Serializable {
  static List<Loss> of(Multiset<LostReading> lost) {
    return lost.entrySet().stream()
        .map(each -> new Loss(each.getElement(), each.getCount()))
        .toList();
  }

  public static int total(List<Loss> losses) {
    return losses.stream().mapToInt(Loss::assets).sum();
  }

  public String inWords() {
    return (assets == 1 ? "1 asset" : assets + " assets") + " would lose this reading.";
  }
}
