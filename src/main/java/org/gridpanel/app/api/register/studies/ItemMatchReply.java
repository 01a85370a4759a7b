package org.gridpanel.app.api.register.studies;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.studies.ItemMatch;

@Schema(name = "ItemMatch")
record ItemMatchReply(
    String subjectId,
    String name,
    String group,
    MatchState state,
    @Schema(description = "The linked or matching asset, or up to five that it could be.")
        List<Candidate> assets) {
  static ItemMatchReply of(ItemMatch match) {
    MatchState state =
        switch (match.state()) {
          case AMBIGUOUS -> MatchState.AMBIGUOUS;
          case UNMATCHED -> MatchState.UNMATCHED;
          case MATCHED -> MatchState.MATCHED;
          case LINKED -> MatchState.LINKED;
        };
    return new ItemMatchReply(
        match.subjectId(),
        match.name(),
        match.group(),
        state,
        match.assets().stream().map(Candidate::of).toList());
  }

  enum MatchState {
    AMBIGUOUS,
    UNMATCHED,
    MATCHED,
    LINKED
  }

  @Schema(name = "MatchingAsset")
  record Candidate(int id, String tag, String name, String station, boolean retired) {
    static Candidate of(ItemMatch.Candidate asset) {
      return new Candidate(asset.id(), asset.tag(), asset.name(), asset.station(), asset.retired());
    }
  }
}
