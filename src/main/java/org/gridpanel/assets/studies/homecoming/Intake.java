package org.gridpanel.assets.studies.homecoming;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridpanel.method.analysis.Sentences;

/**
 * What a register took of an approved result. Its trail holds this.
 *
 * @param healths the ids of the assets that took the panel's health
 * @param withdrawn those that lost the health of an earlier result, which this one does not renew
 * @param figures the classes' figures that were taken, such as "Expected life of Breaker"
 * @param left the ids of the judged assets that did not take it, by cause
 * @param figuresLeft those that the register has changed or dropped since the copy
 */
public record Intake(
    List<Integer> healths,
    List<Integer> withdrawn,
    List<String> figures,
    Map<Cause, List<Integer>> left,
    List<String> figuresLeft)
    implements Serializable {
  /** Why an asset keeps what it has. The names are stored. */
  public enum Cause {
    INSPECTED("inspected or given a health since the copy, and that goes first"),
    JUDGED_LATER("judged by another panel, on later facts"),
    RETIRED("retired since the copy"),
    NOT_LINKED("not linked to this study in the register");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** {@code tags} gives an asset's tag by its id. */
  List<String> inWords(Function<Integer, String> tags) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        healths.isEmpty()
            ? "No asset took a health from the panel."
            : "The panel’s range is now the health of %d %s: %s."
                .formatted(
                    healths.size(),
                    healths.size() == 1 ? "asset" : "assets",
                    named(healths, tags)));
    if (!figures.isEmpty()) {
      sentences.add("Taken for the whole class: " + Sentences.list(figures) + ".");
    }
    if (!withdrawn.isEmpty()) {
      sentences.add(
          "An earlier result’s health was withdrawn from " + named(withdrawn, tags) + ".");
    }
    new TreeMap<>(left)
        .forEach(
            (cause, ids) ->
                sentences.add("Not taken for " + named(ids, tags) + ": " + cause.words() + "."));
    if (!figuresLeft.isEmpty()) {
      sentences.add(
          "Not taken, since the register has changed it after the copy: "
              + Sentences.list(figuresLeft)
              + ".");
    }
    return sentences;
  }

  private static String named(List<Integer> ids, Function<Integer, String> tags) {
    return Sentences.list(ids.stream().map(tags).toList());
  }
}
