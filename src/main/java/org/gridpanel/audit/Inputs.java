package org.gridpanel.audit;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that goes into a result.
 *
 * @param round the last round whose answers count, or 0 where nothing was asked
 * @param closing the sequence of the entry that closed that round, or 0
 * @param basis the sequence of the trail's last entry when the panel and its weights were taken
 * @param model the hash of the model's document
 * @param panel the hash of the document of counted answers and weights
 */
public record Inputs(
    String method,
    int round,
    long closing,
    long basis,
    String model,
    String panel,
    Map<String, String> settings)
    implements Serializable {
  public Inputs {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  public Inputs with(Map<String, String> otherSettings) {
    return new Inputs(method, round, closing, basis, model, panel, otherSettings);
  }

  /** Whether the same figures must come out, whenever the inputs were taken. */
  public boolean sameAs(Inputs other) {
    return closing == other.closing
        && model.equals(other.model)
        && panel.equals(other.panel)
        && settings.equals(other.settings);
  }
}
