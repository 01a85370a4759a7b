package org.gridpanel.method.plan.result;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.jspecify.annotations.Nullable;

/** A stored plan's tables, read as records. Ranges run from the low case to the high. */
public record PlanFigures(Result result) {
  /**
   * The plan as a whole.
   *
   * @param judged how many assets have the panel's health
   * @param saving the mean of the two cases'
   * @param bound no plan saves more
   * @param regret no plan saves more than this one and that much, whatever the truth is
   * @param steeringCost the saving that pins and bans give up; null without any
   * @param toAsk how many assets the next round would ask about
   * @param askedDoubt the doubt that those hold
   */
  public record Summary(
      String currency,
      int assets,
      int judged,
      int replaced,
      int refurbished,
      double budget,
      double spend,
      double savingLow,
      double savingHigh,
      double saving,
      double bound,
      double regret,
      double doubt,
      int steers,
      @Nullable Double steeringCost,
      int toAsk,
      double askedDoubt,
      PlanSolution.Ending ending)
      implements Serializable {
    /** Doubt below this share of the spend is not worth a round. */
    private static final double NEGLIGIBLE = 0.02;

    public boolean worthAsking() {
      return toAsk > 0 && askedDoubt >= NEGLIGIBLE * spend;
    }
  }

  /**
   * One year of the plan.
   *
   * @param price what one more unit of its budget would save
   * @param jobPrice what room for one more job would save
   */
  public record Year(
      int year,
      double budget,
      double spend,
      int jobs,
      double price,
      double jobPrice,
      double riskLow,
      double riskHigh,
      double noWorkLow,
      double noWorkHigh)
      implements Serializable {}

  /**
   * One job, with its evidence.
   *
   * @param waiting what doing it a year later would cost
   * @param demand why it must be done, whatever it saves; or empty
   * @param evidence what its health rests on
   */
  public record Job(
      int assetId,
      String asset,
      String assetClass,
      String station,
      int year,
      String action,
      double cost,
      double savingLow,
      double savingHigh,
      double saving,
      double waiting,
      String demand,
      double healthLow,
      double healthHigh,
      double riskLow,
      double riskHigh,
      String evidence)
      implements Serializable {
    public String inWords() {
      return action + " in " + year;
    }
  }

  /**
   * An asset without a job. Its risk is null if it cannot be scored.
   *
   * @param nearest the job that it came nearest to getting; empty, with no figures, if none is open
   *     to it
   * @param elsewhere what that job's share of the limits saves on other assets
   */
  public record LeftOut(
      int assetId,
      String asset,
      String assetClass,
      String station,
      @Nullable Double riskLow,
      @Nullable Double riskHigh,
      String why,
      String nearest,
      @Nullable Double cost,
      @Nullable Double saving,
      @Nullable Double elsewhere)
      implements Serializable {}

  /** An asset whose best option depends on what is not known of it. */
  public record Doubt(
      int assetId,
      String asset,
      String assetClass,
      String station,
      double doubt,
      double healthLow,
      double healthHigh,
      String planned,
      String inspected,
      String toRead)
      implements Serializable {}

  public Summary summary() {
    return RecordTables.read(result, "summary", Summary.class).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("The table “summary” is empty."));
  }

  public List<Year> years() {
    return RecordTables.read(result, "years", Year.class);
  }

  /** By year, station and asset. */
  public List<Job> jobs() {
    return RecordTables.read(result, "jobs", Job.class);
  }

  /** The riskiest first. */
  public List<LeftOut> leftOut() {
    return RecordTables.read(result, "left_out", LeftOut.class);
  }

  /** Those that the next round would ask about, the most in doubt first. */
  public List<Doubt> inspections() {
    return RecordTables.read(result, "inspections", Doubt.class);
  }

  public PlanWords words() {
    return new PlanWords(summary(), years());
  }
}
