package org.gridpanel.method.model;

import java.io.Serializable;

/**
 * The result of another study that a figure was taken from.
 *
 * @param hash of that result's snapshot
 */
public record Origin(String study, String title, int result, String hash) implements Serializable {
  public String inWords() {
    return "result " + result + (title.isEmpty() ? " of a study" : " of “" + title + "”");
  }

  public Origin titled(String other) {
    return new Origin(study, other, result, hash);
  }

  /**
   * As a register keeps it: its readers may be strangers to the study, which may erase its title.
   */
  public Origin untitled() {
    return titled("");
  }
}
