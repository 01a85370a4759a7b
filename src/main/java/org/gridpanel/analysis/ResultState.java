package org.gridpanel.analysis;

/** Where a result stands. Being superseded is no state: an approved result never changes. */
public enum ResultState {
  COMPUTED,
  SUBMITTED,
  APPROVED,
  REJECTED
}
