package org.gridpanel.method.fleet.edit;

import java.io.Serializable;

/**
 * A reading for which a change leaves no place.
 *
 * @param reading empty where the whole input goes, and for measured numbers
 */
public record LostReading(String assetClass, String input, String reading) implements Serializable {
  public String inWords() {
    return (reading.isEmpty() ? "" : "“" + reading + "” for ") + "“" + input + "” in " + assetClass;
  }
}
