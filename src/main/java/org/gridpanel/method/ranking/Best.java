package org.gridpanel.method.ranking;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Which end of the scale ranks first. */
public enum Best {
  @JsonProperty("high")
  HIGH,
  @JsonProperty("low")
  LOW
}
