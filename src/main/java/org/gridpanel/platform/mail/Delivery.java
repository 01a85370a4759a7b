package org.gridpanel.platform.mail;

/**
 * What came of handing a letter to the mail server.
 *
 * @param problem for the coordinator to read; empty if it was accepted
 */
public record Delivery(Outcome outcome, String problem) {
  /** An outage is worth another try; a refusal is the server's last word. */
  enum Outcome {
    ACCEPTED,
    OUTAGE,
    /** It may have arrived, so another try may make a copy. */
    UNCONFIRMED,
    REFUSED
  }

  /** A server may quote the link that it objects to, and the problem is stored. */
  public Delivery {
    problem = problem.replaceAll("token=[\\w-]+", "token=…");
  }

  public static final Delivery ACCEPTED = new Delivery(Outcome.ACCEPTED, "");

  public static Delivery outage(String problem) {
    return new Delivery(Outcome.OUTAGE, problem);
  }

  static Delivery unconfirmed(String problem) {
    return new Delivery(Outcome.UNCONFIRMED, problem);
  }

  static Delivery refused(String problem) {
    return new Delivery(Outcome.REFUSED, problem);
  }
}
