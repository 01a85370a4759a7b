package org.gridpanel.core.refusal;

import java.util.List;

/** A request that cannot be met. The message is shown to the user as it stands. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why, in the terms that a door needs to choose a status or an exit code. */
  public enum Kind {
    INVALID,
    FORBIDDEN,
    NOT_FOUND,
    CONFLICT,
    TOO_LARGE,
    NO_MEMORY
  }

  private final Kind kind;
  private final List<Problem> problems;

  private Refusal(Kind kind, String message, List<Problem> problems) {
    super(message);
    this.kind = kind;
    this.problems = List.copyOf(problems);
  }

  public static Refusal invalid(String message) {
    return new Refusal(Kind.INVALID, message, List.of());
  }

  /** Input with faults at known places; there must be at least one. */
  public static Refusal invalid(List<Problem> problems) {
    int others = problems.size() - 1;
    String more = others == 0 ? "" : " (and " + others + " more)";
    return new Refusal(Kind.INVALID, problems.get(0) + more, problems);
  }

  /** One fault, at its place in the input. */
  public static Refusal invalidAt(String place, String cause) {
    return invalid(List.of(new Problem(place, cause)));
  }

  public static Refusal forbidden(String message) {
    return new Refusal(Kind.FORBIDDEN, message, List.of());
  }

  public static Refusal notFound(String message) {
    return new Refusal(Kind.NOT_FOUND, message, List.of());
  }

  /** The request is sound, but the present state does not allow it. */
  public static Refusal conflict(String message) {
    return new Refusal(Kind.CONFLICT, message, List.of());
  }

  /** The same, with each thing that stands in the way. */
  public static Refusal conflict(String message, List<Problem> problems) {
    return new Refusal(Kind.CONFLICT, message, problems);
  }

  public static Refusal tooLarge(String message) {
    return new Refusal(Kind.TOO_LARGE, message, List.of());
  }

  /** The input is sound, and a larger heap would take it. */
  public static Refusal noMemory(String message) {
    return new Refusal(Kind.NO_MEMORY, message, List.of());
  }

  public Kind kind() {
    return kind;
  }

  /** Every fault by its place; empty where the message says it all. */
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
