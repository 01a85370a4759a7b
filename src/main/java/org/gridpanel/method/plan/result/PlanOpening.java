package org.gridpanel.method.plan.result;

import java.util.List;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanAssessment;

/**
 * What a plan spends on what, and how far the unknowns could make another plan better.
 *
 * @param settled how many jobs are their asset's best choice in both cases
 * @param starters whether it rests on starter figures that nobody has confirmed
 */
public record PlanOpening(PlanWords words, long settled, boolean starters) {
  /** The regret bound as a share of the saving, up to which a plan is firm, and fairly firm. */
  private static final double FIRM = 0.1;

  private static final double FAIRLY_FIRM = 0.5;
  private static final double MOST_DOUBT = 0.9;
  private static final String NO_RANGES =
      "No job’s saving has a range, so nothing shows how sure the plan is.";

  /** For {@code analyze plan}, which has no panel and no outlook of risk. */
  public static Opening of(PlanAssessment plan) {
    RiskBasis basis = plan.problem().basis();
    int jobs = plan.jobs().size();
    int replaced =
        (int) plan.jobs().stream().filter(job -> job.action() == JobAction.REPLACE).count();
    String action =
        jobs == 0
            ? "No job within these limits saves money against putting it off until after the plan."
            : PlanWords.action(
                basis.money(plan.spend()), plan.problem().years(), replaced, jobs - replaced);
    String cost =
        jobs == 0
            ? ""
            : "That %s %s against putting the work off until after the plan."
                .formatted(
                    plan.saving() < 0 ? "loses" : "saves", basis.money(Math.abs(plan.saving())));
    if (jobs > 0 && Figures.same(plan.savingLow(), plan.savingHigh())) {
      return new Opening(action, cost, Firmness.UNKNOWN, NO_RANGES, "");
    }
    List<String> doubted =
        plan.holding(MOST_DOUBT).stream().map(each -> each.asset().tag()).toList();
    return new Opening(
        action,
        cost,
        byRegret(plan.regretBound(), plan.saving()),
        ("Wherever each asset lies between its low and high"
                + " case, another plan saves at most %s more.")
            .formatted(basis.money(plan.regretBound()).roundedUp()),
        doubted.isEmpty()
            ? ""
            : "The best choice is most in doubt for " + Sentences.list(doubted) + ".");
  }

  Opening opening() {

    return new Opening(
            words.action(),
            words.saving() + " " + words.risk(),
            firmness(),
            reason(),
            words.advice())
        .showing("risk", "years", "year", "budget", "spend", "jobs");
  }

  private Firmness firmness() {
    PlanFigures.Summary plan = words.summary();
    if (isRangeless()) {
      return Firmness.UNKNOWN;
    }
    Firmness firmness = byRegret(words.isNothing(plan.regret()) ? 0 : plan.regret(), plan.saving());
    // The ranges say nothing of figures that were never the utility's own.
    return starters && firmness == Firmness.FIRM ? Firmness.FAIRLY_FIRM : firmness;
  }

  private static Firmness byRegret(double regret, double saving) {
    if (regret <= FIRM * Math.abs(saving)) {
      return Firmness.FIRM;
    }
    return regret <= FAIRLY_FIRM * Math.abs(saving) ? Firmness.FAIRLY_FIRM : Firmness.OPEN;
  }

  private String reason() {
    if (isRangeless()) {
      return NO_RANGES;
    }
    PlanFigures.Summary plan = words.summary();
    int jobs = plan.replaced() + plan.refurbished();
    String unless = firmness() == Firmness.OPEN ? ", but other jobs may pay more" : "";
    String pays =
        Math.min(plan.savingLow(), plan.savingHigh()) > 0
            ? "It pays in both the low and the high case" + unless + ". "
            : "";
    String best =
        settled == 0 || 2 * settled < jobs
            ? ""
            : "%d of its %s %s the best choice in either case. "
                .formatted(settled, PlanWords.count(jobs, "job"), settled == 1 ? "is" : "are");
    return pays + best + words.regret() + (plan.saving() > 0 ? boundAgainstSaving(plan) : "");
  }

  private static String boundAgainstSaving(PlanFigures.Summary plan) {
    return switch (byRegret(plan.regret(), plan.saving())) {
      case FIRM, UNKNOWN -> "";
      case FAIRLY_FIRM -> " That bound is under half of this plan’s saving.";
      case OPEN -> " That bound is over half of this plan’s saving.";
    };
  }

  private boolean isRangeless() {
    PlanFigures.Summary plan = words.summary();
    return plan.spend() > 0
        && plan.toAsk() == 0
        && words.isNothing(plan.savingHigh() - plan.savingLow());
  }
}
