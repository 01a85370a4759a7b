package org.gridpanel.record.job;

import java.util.regex.Pattern;
import org.gridpanel.core.json.Sha256;

/**
 * A job as its study's trail tells it.
 *
 * @param number its place among the study's jobs, from 1
 * @param id public and lasting, also when another study takes the job over
 * @param result the latest approved result that calls for it
 * @param slot its action's place among those on its row of the model, or {@link #NO_SLOT}
 * @param passedTo the study that has taken it over, or empty
 */
public record RecordedJob(
    int number,
    String id,
    int result,
    String subjectId,
    String subject,
    String action,
    WorkKind kind,
    int slot,
    String passedTo,
    JobStatus status) {
  public static final int NO_SLOT = -1;

  private static final String DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final int ID_DIGITS = 11;
  private static final Pattern ID = Pattern.compile("J[" + DIGITS + "]{" + ID_DIGITS + "}");

  /** J and 55 bits of a hash, in Crockford's digits. The J keeps it text in a spreadsheet. */
  public static String idOf(String studyId, int number) {
    long bits = Long.parseUnsignedLong(Sha256.of(studyId + " job " + number).substring(0, 16), 16);
    StringBuilder id = new StringBuilder("J");
    for (int digit = 0; digit < ID_DIGITS; digit++) {
      id.append(DIGITS.charAt((int) ((bits >>> (5 * digit)) & 31)));
    }
    return id.toString();
  }

  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  public boolean passedOn() {
    return !passedTo.isEmpty();
  }

  public RecordedJob with(JobStatus next) {
    return new RecordedJob(
        number, id, result, subjectId, subject, action, kind, slot, passedTo, next);
  }

  public RecordedJob under(String otherId) {
    return new RecordedJob(
        number, otherId, result, subjectId, subject, action, kind, slot, passedTo, status);
  }

  public RecordedJob passTo(String studyId) {
    return new RecordedJob(
        number, id, result, subjectId, subject, action, kind, slot, studyId, status);
  }

  RecordedJob offItsRow() {
    return new RecordedJob(
        number, id, result, subjectId, subject, action, kind, NO_SLOT, passedTo, status);
  }
}
