package org.gridpanel.app.web.register.studies;

import java.io.Serializable;
import org.gridpanel.assets.studies.ItemMatch;

/** One item's row in the form of links: the tag as it is stored, and as it is typed. */
public class MatchRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ItemMatch match;
  private final String stored;
  private String tag;

  MatchRow(ItemMatch match) {
    this.match = match;
    stored = match.state() == ItemMatch.State.LINKED ? match.assets().get(0).tag() : "";
    tag = stored;
  }

  void takeMatch() {
    if (match.state() == ItemMatch.State.MATCHED && tag.isBlank()) {
      tag = match.assets().get(0).tag();
    }
  }

  boolean changed() {
    return !tag.strip().equals(stored);
  }

  public String getLabel() {
    return switch (match.state()) {
      case AMBIGUOUS -> "Which one?";
      case UNMATCHED -> "No match";
      case MATCHED -> "Matches";
      case LINKED -> "Linked";
    };
  }

  public String getTone() {
    return switch (match.state()) {
      case AMBIGUOUS, UNMATCHED -> "warn";
      case MATCHED -> "info";
      case LINKED -> "ok";
    };
  }

  public ItemMatch getMatch() {
    return match;
  }

  public String getTag() {
    return tag;
  }

  public void setTag(String tag) {
    this.tag = tag;
  }
}
