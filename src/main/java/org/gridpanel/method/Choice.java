package org.gridpanel.method;

import java.io.Serializable;
import java.util.List;

/** A setting of an analysis that a coordinator may switch, such as the pooling. */
public record Choice(String key, String label, String standard, List<Option> options)
    implements Serializable {
  public Choice {
    options = List.copyOf(options);
  }

  /** One way to set it, described for an engineer. */
  public record Option(String value, String label, String description) implements Serializable {}
}
