package org.gridpanel.record.history;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;

/** The first thing found wrong with a record, with its place. It ends the check. */
public final class RecordFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;

  public RecordFault(String place, String cause) {
    super(place + ": " + cause);
    problem = new Problem(place, cause);
  }

  public static RecordFault atEntry(long sequence, String cause) {
    return new RecordFault(entry(sequence), cause);
  }

  public static String entry(long sequence) {
    return "Trail entry " + sequence;
  }

  public Problem problem() {
    return problem;
  }

  /** Reads something that anyone may have written, so that any failure is a fault at its place. */
  public static <T> T reading(String place, Callable<T> reader) {
    try {
      return Objects.requireNonNull(reader.call());
    } catch (RecordFault fault) {
      throw fault;
    } catch (Refusal refusal) {
      if (refusal.kind() == Refusal.Kind.NO_MEMORY) {
        throw refusal;
      }
      throw new RecordFault(place, refusal.getMessage());
    } catch (Exception malformed) {
      RecordFault fault = new RecordFault(place, "It is not JSON of the documented form.");
      fault.initCause(malformed);
      throw fault;
    }
  }
}
