package org.gridpanel.method.fmea;

/**
 * What is known of one row.
 *
 * @param after only what was rated anew once the action was done
 */
record Outcome(FailureMode mode, Assessment before, Assessment after) {
  boolean isRerated() {
    return !after.ratings().isEmpty();
  }

  /** The risk as it is today, on which the row is ranked. */
  Assessment now() {
    return before.updatedBy(after);
  }

  Assessment at(Stage stage) {
    return stage == Stage.BEFORE ? before : after;
  }
}
