package org.gridpanel.method.health;

import java.util.List;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.model.Question;

/** What the panel's figures would do to the register, and how sure they are. */
record HealthOpening(HealthReview review) {
  Opening opening() {
    return words().showing(HealthTables.HEALTH, "changes", "asset", "register", "panel", "band");
  }

  private Opening words() {
    if (review.judgements.isEmpty()) {
      return new Opening(
          "Nobody has given a figure, so nothing changes.", "", Firmness.UNKNOWN, "", "");
    }
    List<Question> judged =
        review.questions.stream()
            .filter(
                each ->
                    review.withoutOne.containsKey(each.id())
                        || review.answered.containsKey(each.id()))
            .toList();
    List<Question> shaky = judged.stream().filter(each -> isShaky(each.id())).toList();
    Firmness firmness = Firmness.UNKNOWN;
    String reason;
    if (review.experts == 1) {
      reason = "One expert answered, so nothing shows whether others would agree.";
    } else if (judged.isEmpty()) {
      reason = "The panel judged lives or costs, and no asset’s health.";
    } else {
      int sound = judged.size() - shaky.size();
      firmness = Firmness.ofChance((double) sound / judged.size());
      reason =
          ("%d of %d health figures %s sound: three or more experts roughly agree,"
                  + " and none alone decides the band.")
              .formatted(sound, judged.size(), sound == 1 ? "is" : "are");
    }
    String change =
        shaky.isEmpty()
            ? ""
            : "More answers or an inspection could change the band of "
                + Sentences.list(shaky.stream().map(Question::subject).toList())
                + ".";
    return new Opening(action(), risk(), firmness, reason, change);
  }

  private boolean isShaky(String question) {
    return review.isDisputed(question)
        || review.hangsOnOne(question)
        || !Sentences.flag(review.pooled.count(question)).isEmpty();
  }

  private String action() {
    int all = review.outcomes.size();
    List<String> worse =
        review.outcomes.stream()
            .filter(each -> each.moved() > 0)
            .map(each -> each.asset().tag())
            .toList();
    long better = review.outcomes.stream().filter(each -> each.moved() < 0).count();
    String take =
        "Take the panel’s figures into the register"
            + (worse.isEmpty() ? "." : ", and look first at " + Sentences.list(worse) + ".");
    if (worse.size() + better == 0) {
      return take
          + " They leave "
          + (all == 1 ? "the asset in its band." : "all " + all + " assets in their bands.");
    }
    return take
        + " They move %d of %d %s to another band (%s)."
            .formatted(
                worse.size() + better,
                all,
                all == 1 ? "asset" : "assets",
                worse.isEmpty()
                    ? "for the better"
                    : better == 0
                        ? "for the worse"
                        : worse.size() + " worse, " + better + " better");
  }

  private String risk() {
    String before = money(review.risk(HealthReview.Outcome::before));
    String after = money(review.risk(HealthReview.Outcome::after));
    return before.equals(after)
        ? "The expected cost of failures stays at %s a year.".formatted(before)
        : "The expected cost of failures becomes %s a year. The register has %s."
            .formatted(after, before);
  }

  private String money(CaseRange risk) {
    return Display.EN.moneyRange(risk.lower(), risk.upper(), review.copy.basis().currency());
  }
}
