package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.time.LocalDate;
import org.gridpanel.method.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Where a figure came from.
 *
 * @param study the approved result, for a panel's judgement or a fit
 * @param failures what a k was fitted to
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FigureSource(Kind kind, @Nullable Origin study, @Nullable Failures failures)
    implements Serializable {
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
    WORK,
    /** A k that was fitted to the register's own failures. */
    FAILURES
  }

  /** How many failures a class had from one day to another. */
  public record Failures(LocalDate from, LocalDate to, int observed) implements Serializable {
    public String inWords() {
      return "%s %s from %s to %s"
          .formatted(observed, observed == 1 ? "failure" : "failures", from, to);
    }
  }

  public FigureSource(Kind kind, @Nullable Origin study) {
    this(kind, study, null);
  }

  /** The result or the failures that it was taken from; empty where there are none. */
  public String inWords() {
    return study != null ? study.inWords() : failures != null ? failures.inWords() : "";
  }
}
