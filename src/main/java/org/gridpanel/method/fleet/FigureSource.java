package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import org.gridpanel.method.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Where a figure came from.
 *
 * @param study the approved result, for a panel's judgement or a fit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FigureSource(Kind kind, @Nullable Origin study) implements Serializable {
  public static final FigureSource STARTER = new FigureSource(Kind.STARTER, null);
  public static final FigureSource UTILITY = new FigureSource(Kind.UTILITY, null);
  public static final FigureSource WORK = new FigureSource(Kind.WORK, null);

  /** The names are stored. */
  public enum Kind {
    /** It came with GridPanel, and nobody has confirmed it. */
    STARTER,
    /** It was typed, imported or confirmed. */
    UTILITY,
    PANEL,
    FIT,
    /** The health that a refurbishment left. */
    WORK
  }
}
