package org.gridpanel.record.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.record.replay.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * All that a decision report prints. Empty texts and lists are left out; times are printed in UTC.
 *
 * @param question what the panel was asked to help decide
 * @param number of the result within its study
 * @param round 0 where no panel was asked
 * @param recommendation null where nothing has been decided yet
 * @param provenanceTables those of its details that a file may carry
 * @param approvals submissions, approvals and rejections, oldest first
 * @param head null where no signed head covers the result yet
 */
public record ReportContent(
    String study,
    String question,
    Method method,
    int number,
    int round,
    Result result,
    @Nullable Recommendation recommendation,
    Provenance provenance,
    List<Table> provenanceTables,
    List<Panelist> panel,
    List<Dissent> dissent,
    List<Approval> approvals,
    State state,
    String resultHash,
    @Nullable SignedHead head,
    Instant printedAt) {

  /** Which result this is, such as "Result 3, round 2". */
  String origin() {
    return "Result " + number + (round == 0 ? "" : ", round " + round);
  }

  /** How far the result has come. */
  public enum State {
    DRAFT,
    WAITING,
    REJECTED,
    APPROVED,
    /** Approved once, and since replaced by a later approved result. */
    SUPERSEDED
  }

  /** How the answers became a result. */
  public record Method(String title, String purpose, List<Setting> settings) {}

  /** One setting, in words: "Pooling", "Rough numbers". */
  public record Setting(String label, String value) {}

  /**
   * What is to be done.
   *
   * @param cutInWords such as "Act on the first 10 of 60 items."
   * @param cut the line and zones for the main chart, or null without a cut line
   * @param note the submitter's
   * @param points further sentences for the first page
   * @param evidence where the result itself lists what is to be done
   * @param chances the chart of making the cut, with its own line; null without a cut line
   */
  public record Recommendation(
      String cutInWords,
      @Nullable ChartCut cut,
      List<Decision> decisions,
      String note,
      List<String> points,
      List<Table> evidence,
      @Nullable Chart chances,
      @Nullable ChartCut chancesCut) {
    public Recommendation(
        String cutInWords, @Nullable ChartCut cut, List<Decision> decisions, String note) {
      this(cutInWords, cut, decisions, note, List.of(), List.of(), null, null);
    }

    /** Whether one of several alternatives is chosen. */
    boolean choice() {
      return cut != null && cut.choice();
    }
  }

  /**
   * The decision on one item.
   *
   * @param cost null where it is not known
   * @param against whether the action, or its lack, goes against the ranking
   */
  public record Decision(
      String name,
      int rank,
      String outlook,
      String action,
      String owner,
      @Nullable LocalDate due,
      @Nullable Money cost,
      boolean against,
      String reason) {}

  /** An expert, by name or pseudonym, and how many of their answers counted. */
  public record Panelist(String name, double weight, int answers) {}

  /**
   * A reasoned answer that lies apart from the panel's.
   *
   * @param answer as typed
   * @param others the mean range of the other answers, in words
   */
  public record Dissent(
      String item, String aspect, String expert, String answer, String others, String reason) {}

  /**
   * One step of the sign-off.
   *
   * @param what such as "Submitted", "Approved" or "Rejected"
   */
  public record Approval(String who, String what, Instant when, String reason) {}

  /** The trail's latest entry at the time of signing, with the signature over it. */
  public record SignedHead(
      long sequence, String hash, Instant signedAt, String keyFingerprint, String signature) {}
}
