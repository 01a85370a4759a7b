package org.gridpanel.assets.studies;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.method.fleet.Asset;

/**
 * One of a study's items, with the asset that it is or could be.
 *
 * @param assets the linked or matching one; or some of those that its name could mean
 */
public record ItemMatch(
    String subjectId, String name, String group, State state, List<Candidate> assets)
    implements Serializable {
  /** Those that need a person come first. */
  public enum State {
    AMBIGUOUS,
    UNMATCHED,
    /** Its name means one asset, to which it is not linked yet. */
    MATCHED,
    LINKED
  }

  /** As much of an asset as tells it from others. */
  public record Candidate(int id, String tag, String name, String station, boolean retired)
      implements Serializable {
    static Candidate of(Asset asset) {
      return new Candidate(
          asset.id(), asset.tag(), asset.name(), asset.station(), asset.retired() != null);
    }

    public String inWords() {
      return Stream.of(tag, name, station, retired ? "retired" : "")
          .filter(part -> !part.isEmpty())
          .distinct()
          .collect(Collectors.joining(", "));
    }
  }
}
